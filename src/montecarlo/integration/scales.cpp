#include "montecarlo/integration/scales.hpp"

#include <algorithm>

namespace amplgen::mc {

Scales::Scales(const RunSettings& settings, const Channels& channels)
    : settings_(settings),
      start_value_(channels.alpha_s()),
      coupling_(settings.pdf ? settings.pdf->alpha_s()
                             : StrongCoupling::two_loop(start_value_, settings.alpha_s_scale, channels.flavours())),
      densities_(settings.variations.size()) {
  for (const ScaleFactors& factors : settings.variations) {
    first_with_mu_f_.push_back(
        std::ranges::find(settings.variations, factors.factorisation, &ScaleFactors::factorisation) -
        settings.variations.begin());
  }
}

void Scales::set(double central, const std::array<double, 2>& x, std::size_t variations) {
  const bool same_scales = central == central_ && variations == alpha_s_.size();
  if (same_scales && x == x_) return;
  central_ = central;
  x_ = x;
  alpha_s_.resize(variations);
  extrapolates_ = false;
  for (std::size_t v = 0; v < variations; ++v) {
    if (!same_scales) alpha_s_[v] = coupling_at(v);
    if (!settings_.pdf || first_with_mu_f_[v] != v) continue;
    for (std::size_t side = 0; side < 2; ++side) {
      densities_[v][side] = densities_at(x[side], v, side);
      extrapolates_ = extrapolates_ || !settings_.pdf->covers(x[side], mu_f(v));
    }
  }
}

double Scales::coupling_at(std::size_t v) const {
  try {
    return !settings_.pdf && mu_r(v) == settings_.alpha_s_scale ? start_value_ : coupling_(mu_r(v));
  } catch (const InputError&) {
    if (v == 0) throw;
    return NAN;
  }
}

PartonDensities Scales::densities_at(double x, std::size_t v, std::size_t side) const {
  PartonDensities found;
  try {
    found = settings_.pdf.value().xf(x, mu_f(v));
  } catch (const InputError&) {
    if (v == 0) throw;
    found.values.fill(NAN);
  }
  return side == 1 && settings_.antiproton ? found.conjugate() : found;
}

double Scales::coupling_factor(std::size_t v, int power) const {
  double factor = 1;
  for (int k = 0; k < power; ++k) factor *= alpha_s_[v] / start_value_;
  return factor;
}

double Scales::luminosity(std::size_t v, const Reaction& reaction) const {
  return settings_.pdf ? densities(v, 0)[reaction.legs[0]] * densities(v, 1)[reaction.legs[1]] : 1.0;
}

double Scales::luminosity(std::size_t v, const ChannelGroup& group) const {
  double sum = 0;
  for (const Member& member : group.members) sum += luminosity(v, member.reaction);
  return sum;
}

}  // namespace amplgen::mc
