#include "montecarlo/integration/sampler.hpp"

#include <algorithm>
#include <map>
#include <utility>

namespace amplgen::mc {
namespace {

/// (hbar c)^2 in pb GeV^2, from the exact values of the SI.
constexpr double picobarn_gev2 = 3.893793721e8;

double hard_scale_of(const ChannelGroup& group, const RunSettings& settings, double masses) {
  const Cuts& cuts = settings.cuts;
  double scale = no_limit;
  for (const Species& leg : std::span(group.legs).subspan(group.incoming)) {
    const double durham = leg.is_parton() ? std::sqrt(cuts.y_cut) * settings.energy : 0.0;
    for (const double cut : {cuts.acceptance_of(leg).pt_min, durham, leg.is_lepton() ? cuts.lepton_mass_min : 0.0}) {
      if (cut > 0) scale = std::min(scale, cut);
    }
  }
  if (scale < no_limit) return scale;
  if (masses > 0) return masses;
  return settings.pdf ? settings.energy / 1000 : settings.energy / 2;
}

std::vector<double> shape_of(const ChannelGroup& group) {
  std::vector<double> shape;
  for (const Species& leg : group.legs) shape.push_back(leg.is_parton() && !leg.is_gluon() ? 0 : leg.pdg);
  for (const Propagator& line : group.propagators) shape.insert(shape.end(), {1.0 * line.legs, line.mass, line.width});
  return shape;
}

}  // namespace

Sampler::Sampler(std::vector<const ChannelGroup*> groups, const RunSettings& settings, bool subtracted)
    : settings_(settings), groups_(std::move(groups)), choice_(vegas_.add_choice(groups_.size())) {
  std::map<std::vector<double>, std::size_t> shapes;
  for (const ChannelGroup* group : groups_) {
    double masses = 0;
    for (const Species& leg : std::span(group->legs).subspan(group->incoming)) masses += leg.mass;
    const Branchings::Hints hints{hard_scale_of(*group, settings, masses), subtracted};
    const auto [shape, is_new] = shapes.try_emplace(shape_of(*group), branchings_.size());
    if (is_new) branchings_.emplace_back(group->legs, group->incoming, group->propagators, hints, vegas_);
    spaces_.push_back({shape->second, square(masses), vegas_.add_grid(), {vegas_.add_grid(), vegas_.add_grid()}});
  }
}

Draw Sampler::choose_group(Dice& dice) const {
  Draw draw;
  draw.number = vegas_.choose(choice_, dice);
  draw.group = groups_[draw.number];
  const bool is_open = spaces_[draw.number].threshold < square(settings_.energy);
  draw.weight = is_open ? 1 / vegas_.probability(choice_, draw.number) : 0.0;
  return draw;
}

void Sampler::add_point(double s, Draw& draw, Dice& dice) const {
  const std::vector<Species>& legs = draw.group->legs;
  draw.weight *= branchings_of(draw).point(s, vegas_, dice, std::span(draw.all).first(legs.size()));
  draw.weight *=
      draw.group->incoming == 1 ? 1 / (2 * legs[0].mass) : picobarn_gev2 / (4 * draw.all[0][3] * std::sqrt(s));
  if (!std::isfinite(draw.weight)) draw.weight = 0;
}

Draw Sampler::draw(Dice& dice) const {
  Draw draw = choose_group(dice);
  if (draw.weight == 0) return draw;
  const Space& space = spaces_[draw.number];
  const double most = square(settings_.energy);
  double s = most;
  if (settings_.pdf) {
    // dx1 dx2 / (x1 x2) = ds dy / s. A single outgoing particle fixes s.
    s = space.threshold;
    if (draw.outgoing().size() > 1) {
      s = branchings_of(draw).total_mass().draw(most, vegas_, dice);
      draw.weight /= branchings_of(draw).total_mass().density(s, most, vegas_);
    }
    const double range = std::log(most / s);
    const double u = vegas_.draw(space.rapidity, dice);
    draw.x = {std::exp(-range * u), std::exp(-range * (1 - u))};
    draw.weight *= range / (s * vegas_.density(space.rapidity, u));
  }
  add_point(s, draw, dice);
  return draw;
}

Sampler::Fraction Sampler::fraction(const Draw& draw, std::size_t side, Dice& dice) const {
  // x = least^(u^2): the square tames the logarithms of 1 - x.
  const Vegas::Grid grid = spaces_[draw.number].fractions[side];
  const double u = vegas_.draw(grid, dice);
  const double range = -std::log(draw.x[side]);
  const double x = std::min(std::exp(-range * u * u), 1 - 1e-12);
  return {x, 2 * u * range * x / vegas_.density(grid, u)};
}

Sampler::Pair Sampler::pair(Dice& dice) const {
  Pair pair{choose_group(dice), {}, {}, 0};
  pair.full = pair.reduced;
  if (pair.full.weight == 0) return pair;
  const MassMapping& total = branchings_of(pair.full).total_mass();
  const double most = square(settings_.energy);
  const double s = std::min(total.draw(most, vegas_, dice), most * (1 - 1e-12));
  pair.fraction = {s / most, 1 / (most * total.density(s, most, vegas_))};
  pair.least = total.threshold() / most;
  Dice same{dice.random, {}};
  add_point(most, pair.full, same);
  add_point(s, pair.reduced, dice);
  return pair;
}

}  // namespace amplgen::mc
