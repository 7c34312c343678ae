#include "montecarlo/events/local_k.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "montecarlo/events/channel_match.hpp"
#include "montecarlo/events/on_shell.hpp"
#include "montecarlo/pdf/running.hpp"
#include "runtime/loading/library.hpp"
#include "text/input_error.hpp"

namespace amplgen {
namespace {

constexpr double reference_z_mass = 91.1876;

/// Whether the particle is near enough to the leg's mass shell to be put on it.
bool mass_fits(const LheParticle& particle, const Leg& leg) {
  constexpr double heaviest_light_mass = 6;  // GeV: generators give the b quark up to about 5
  const double rounding = 2e-5 * particle.momentum[0] * particle.momentum[0];  // of a file with six digits
  const double actual = squared_mass(particle.momentum);
  const double spread = particle.status == 2 ? 0.25 : 1e-3;
  const double least = (1 - spread) * leg.mass;
  const double most = leg.mass == 0 ? heaviest_light_mass : (1 + spread) * leg.mass;
  return actual >= least * least - rounding && actual <= most * most + rounding;
}

LocalK without_k(Verdict verdict, std::string detail = "") {
  LocalK k;
  k.verdict = verdict;
  k.detail = std::move(detail);
  return k;
}

LocalK with_wrong_mass(const LheParticle& particle, const Leg& leg) {
  const double actual = squared_mass(particle.momentum);
  if (!(actual > -1e-3 * particle.momentum[0] * particle.momentum[0])) return without_k(Verdict::momenta);
  if (particle.status == 2) return without_k(Verdict::mass, "the resonance " + leg.name + " is far off its mass shell");
  return without_k(Verdict::mass, fmt::format("{} has {:.4g} GeV, but {:.6g} GeV in the library", leg.name,
                                              std::sqrt(std::max(actual, 0.0)), leg.mass));
}

}  // namespace

LocalKFactor::LocalKFactor(const Library& library, LocalKSettings settings)
    : library_(library), channels_(read_channels(library)), settings_(std::move(settings)) {}

Evaluator& LocalKFactor::evaluator_of(std::size_t channel) {
  const auto [entry, is_new] = evaluators_.try_emplace(channel, library_, channel);
  if (is_new && settings_.prepare) settings_.prepare(entry->second);
  return entry->second;
}

std::optional<std::vector<double>> LocalKFactor::choose_couplings(const LheEvent& event, const Evaluator& evaluator,
                                                                  LocalK& k) const {
  const auto run = [&](double alpha_s, double from, double to) {
    if (!settings_.coupling) return two_loop_step(alpha_s, from, to, evaluator.light_flavours());
    return alpha_s * (*settings_.coupling)(to) / (*settings_.coupling)(from);
  };
  k.scale = settings_.scale.value_or(event.scale);
  if (!(k.scale > 1e-6 && k.scale < 1e12)) return std::nullopt;
  const auto usable_or_nan = [](const auto& alpha_s) -> double {
    try {
      const double value = alpha_s();
      return value > 0 && value < 2 ? value : NAN;
    } catch (const InputError&) {
      return NAN;
    }
  };
  k.alpha_s_assumed = !settings_.alpha_s && !settings_.coupling && event.alpha_s <= 0;
  k.alpha_s = usable_or_nan([&] {
    if (k.alpha_s_assumed) return run(evaluator.get("alpha_s"), reference_z_mass, k.scale);
    return settings_.alpha_s ? *settings_.alpha_s : settings_.coupling ? (*settings_.coupling)(k.scale) : event.alpha_s;
  });
  if (std::isnan(k.alpha_s)) return std::nullopt;
  std::vector<double> varied;
  varied.reserve(settings_.scale_factors.size());
  for (const double factor : settings_.scale_factors) {
    varied.push_back(usable_or_nan([&] { return run(k.alpha_s, k.scale, factor * k.scale); }));
  }
  return varied;
}

LocalK LocalKFactor::operator()(const LheEvent& event) {
  const std::optional<ChannelMatch> match = match_channel(channels_, event);
  if (!match) return without_k(Verdict::no_channel, process_line(event));
  Evaluator& evaluator = evaluator_of(match->channel);
  const std::vector<Leg> legs = evaluator.legs();

  LocalK k;
  std::vector<Momentum> momenta;
  for (const LheParticle& particle : in_order_of(legs, match->particles)) {
    const Leg& leg = legs[momenta.size()];
    if (!mass_fits(particle, leg)) return with_wrong_mass(particle, leg);
    k.masses_removed = k.masses_removed || (leg.mass == 0 && particle.mass > 0.01);
    k.decays_ignored = k.decays_ignored || particle.status == 2;
    momenta.push_back(particle.momentum);
  }
  const std::optional<std::vector<Momentum>> point = on_shell_point(std::move(momenta), legs);
  if (!point) return without_k(Verdict::momenta);
  const std::optional<std::vector<double>> varied_alpha_s = choose_couplings(event, evaluator, k);
  if (!varied_alpha_s) return without_k(Verdict::scale);

  // K is linear in alpha_s, so the evaluator keeps its own value.
  const double own_alpha_s = evaluator.get("alpha_s");
  const Result result = evaluator.evaluate(*point, k.scale);
  if (result.status == Status::invalid) return without_k(Verdict::momenta);
  if (result.born == 0) return without_k(Verdict::no_born, evaluator.process());
  if (result.status == Status::unstable) return without_k(Verdict::unstable);
  const IOperator i = evaluator.i_operator(*point, k.scale);
  if (!std::isfinite(i.finite)) return without_k(Verdict::no_i_operator, evaluator.process());
  const auto k_at = [&](double factor, double alpha_s) {
    const double log = 2 * std::log(factor);
    const double loop = evaluator.rescale(result, k.scale, own_alpha_s, factor * k.scale, own_alpha_s).finite;
    return (loop + i.finite + log * (i.single_pole + log / 2 * i.double_pole)) / result.born * alpha_s / own_alpha_s;
  };
  k.k = k_at(1, k.alpha_s);
  if (!std::isfinite(k.k * event.weight)) return without_k(Verdict::unstable);
  k.accuracy = result.accuracy;
  for (std::size_t v = 0; v < varied_alpha_s->size(); ++v) {
    const double alpha_s = (*varied_alpha_s)[v];
    if (std::isnan(alpha_s)) {
      k.scale_kept = true;
      k.variations.push_back({1, 1 + k.k});
      continue;
    }
    const double born = std::pow(alpha_s / k.alpha_s, evaluator.alpha_s_power());
    k.variations.push_back({born, born * (1 + k_at(settings_.scale_factors[v], alpha_s))});
  }
  return k;
}

}  // namespace amplgen
