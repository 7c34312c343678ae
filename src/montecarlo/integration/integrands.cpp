#include "montecarlo/integration/integrands.hpp"

#include <algorithm>
#include <map>

namespace amplgen::mc {
namespace {

/// Where 2 pi.pj / s is smaller for a splitting, rounding spoils the difference of the real emission and its dipoles.
/// What this leaves out is of the order of the cut times its logarithm.
constexpr double technical_cut = 1e-9;

}  // namespace

Integrands::Integrands(const RunSettings& settings, const Channels& channels)
    : settings_(settings),
      channels_(channels),
      amplitudes_(channels.table()),
      selection_(settings.cuts),
      scales_(settings, channels),
      weights_(settings.variations.size()) {}

bool Integrands::admit(const FinalState& state, std::span<const Momentum> outgoing, const Draw& draw, Tally& tally) {
  if (draw.weight == 0 || !selection_.accept(state, outgoing, draw.boost())) return false;
  scales_.set(settings_.scale.of(selection_.event()), draw.x, tally.variations());
  if (scales_.extrapolates()) tally.mark(Tally::extrapolated);
  return true;
}

void Integrands::book(const Draw& draw, double amplitude, Tally& tally) {
  for (std::size_t v = 0; v < tally.variations(); ++v) {
    weights_[v] = draw.weight * amplitude * scales_.coupling_factor(v, draw.group->alpha_s_power) *
                  scales_.luminosity(v, *draw.group);
  }
  tally.add_event(selection_.event(), weights_);
}

template <class Factor>
void Integrands::book_correction(const Draw& draw, const Factor& factor, Tally& tally) {
  for (std::size_t v = 0; v < tally.variations(); ++v) {
    weights_[v] = draw.weight * factor(v) * scales_.coupling_factor(v, draw.group->alpha_s_power) * scales_.alpha_s(v) /
                  (2 * std::numbers::pi);
  }
  tally.add_event(selection_.event(), weights_);
}

void Integrands::add(Part part, const Sampler& sampler, const PointRange& range, Tally& tally,
                     std::vector<double>* training) {
  Dice dice{Random(0, 0), {}};
  for (std::uint64_t index = range.first; index < range.end; ++index) {
    dice.random = Random(range.sequence, index);
    dice.trail.clear();
    if (part == Part::lo) {
      add_born(sampler.draw(dice), tally);
    } else if (part == Part::real) {
      add_real(sampler.draw(dice), tally);
    } else if (settings_.pdf) {
      add_proton_collinear(sampler, dice, tally);
    } else {
      add_parton_collinear(sampler, dice, tally);
    }
    const double weight = tally.end_point();
    if (training != nullptr) Vegas::Training::record(weight, dice, *training);
  }
}

void Integrands::add_born(const Draw& draw, Tally& tally) {
  const ChannelGroup& group = *draw.group;
  if (!admit(group.state, draw.outgoing(), draw, tally)) return;
  if (!channels_.starts_at_one_loop()) return book(draw, amplitudes_.born(group.amplitude, draw.momenta()), tally);
  const Result result = amplitudes_.evaluator(group.amplitude)
                            .evaluate(amplitudes_.arranged(group.amplitude, draw.momenta()), scales_.mu_r(0));
  if (result.status == Status::unstable) tally.mark(Tally::unstable);
  book(draw, result.finite, tally);
}

void Integrands::add_with_loops(const Sampler& sampler, const PointRange& range, const LoopSampling& sampling,
                                LoopTallies& tallies) {
  struct Batch {
    std::vector<Draw> draws;
    std::vector<double> weights;
    std::vector<Momentum> momenta;
    std::vector<double> mu;
  };
  std::map<std::size_t, Batch> batches;  // by amplitude
  for (std::uint64_t index = range.first; index < range.end; ++index) {
    Dice dice{Random(range.sequence, index), {}};
    const Draw draw = sampler.draw(dice);
    const ChannelGroup& group = *draw.group;
    if (!admit(group.state, draw.outgoing(), draw, tallies.born)) {
      for (Tally* tally : {&tallies.born, &tallies.loop, &tallies.both}) tally->end_point();
      continue;
    }
    const double born = amplitudes_.born(group.amplitude, draw.momenta());
    book(draw, born, tallies.born);
    const double weight = std::abs(tallies.born.end_point());
    if (weight <= sampling.threshold * dice.random.uniform()) {
      book_with_loop(draw, born, sampling.usual_ratio, tallies);
      continue;
    }
    Batch& batch = batches[group.amplitude.amplitude];
    batch.draws.push_back(draw);
    batch.weights.push_back(weight);
    for (const Momentum& p : amplitudes_.arranged(group.amplitude, draw.momenta())) batch.momenta.push_back(p);
    batch.mu.push_back(scales_.mu_r(0));
  }

  for (const auto& entry : batches) {
    const Batch& batch = entry.second;
    Evaluator& evaluator = amplitudes_.evaluator(batch.draws[0].group->amplitude);
    std::vector<Result> results(batch.draws.size());
    evaluator.evaluate(std::span(batch.momenta), batch.mu, results);
    for (std::size_t i = 0; i < results.size(); ++i) {
      const Draw& draw = batch.draws[i];
      const std::size_t legs = draw.group->legs.size();
      const IOperator integrated = evaluator.i_operator(std::span(batch.momenta).subspan(i * legs, legs), batch.mu[i]);
      const double ratio =
          (results[i].finite + integrated.finite) * 2 * std::numbers::pi / (channels_.alpha_s() * results[i].born);
      const double rarity = std::max(1.0, sampling.threshold / batch.weights[i]);
      if (results[i].status == Status::unstable) {
        for (Tally* tally : {&tallies.loop, &tallies.both}) tally->mark(Tally::unstable);
      } else if (std::isfinite(ratio)) {
        tallies.ratios += rarity * batch.weights[i] * ratio;
        tallies.weights += rarity * batch.weights[i];
      }
      admit(draw.group->state, draw.outgoing(), draw, tallies.loop);
      book_with_loop(draw, results[i].born, sampling.usual_ratio + rarity * (ratio - sampling.usual_ratio), tallies);
    }
  }
}

void Integrands::book_with_loop(const Draw& draw, double born, double ratio, LoopTallies& tallies) {
  const ChannelGroup& group = *draw.group;
  const Evaluator& evaluator = amplitudes_.evaluator(group.amplitude);
  const double alpha_s = channels_.alpha_s();
  const double coupling = alpha_s / (2 * std::numbers::pi);
  // The poles cancel against those of I, so the sum moves with the scale as a correction without poles does.
  const Result sum{born, coupling * born * (ratio + i_operator_shift(group.legs, scheme())), 0, 0, 0, Status::ok};
  const auto factor = [&](std::size_t v) {
    const Result moved = evaluator.rescale(sum, scales_.mu_r(0), alpha_s, scales_.mu_r(v), alpha_s);
    return moved.finite / coupling * scales_.luminosity(v, group);
  };
  book_correction(draw, factor, tallies.loop);
  tallies.both.add_event(selection_.event(), weights_);
  book(draw, born, tallies.both);
  if (scales_.extrapolates()) tallies.loop.mark(Tally::extrapolated);
  tallies.loop.end_point();
  tallies.both.end_point();
}

void Integrands::add_real(const Draw& draw, Tally& tally) {
  if (draw.weight == 0) return;
  const ChannelGroup& group = *draw.group;
  const std::span<const Momentum> momenta = draw.momenta();
  const double s = square(momenta[0][0] + (group.incoming == 2 ? momenta[1][0] : 0.0));
  for (const SplittingDipoles& term : group.splittings) {
    if (2 * dot(momenta[term.splitting.emitter], momenta[term.splitting.emitted]) < technical_cut * s) return;
  }
  if (admit(group.state, draw.outgoing(), draw, tally)) book(draw, amplitudes_.born(group.amplitude, momenta), tally);
  group.for_each_dipole(
      momenta, settings_.dipole_alpha, [&](const SplittingDipoles& term, std::size_t k, const Dipole& dipole) {
        if (!admit(term.state, std::span(dipole.momenta).subspan(group.incoming, draw.outgoing().size() - 1), draw,
                   tally))
          return;
        book(draw, -group.dipole_value(term, k, dipole, channels_.alpha_s(), amplitudes_), tally);
      });
}

void Integrands::add_proton_collinear(const Sampler& sampler, Dice& dice, Tally& tally) {
  const Draw draw = sampler.draw(dice);
  const ChannelGroup& group = *draw.group;
  if (!admit(group.state, draw.outgoing(), draw, tally)) return;
  const auto correlations = amplitudes_.colour_correlated(group.amplitude, draw.momenta());
  std::vector<double> sums(tally.variations());
  for (std::size_t side = 0; side < 2; ++side) {
    const CollinearOperator kernel(group.legs, draw.momenta(), correlations, side, scheme());
    const Sampler::Fraction z = sampler.fraction(draw, side, dice);
    const CollinearOperator::Term same = kernel.same_flavour(z.x);
    const CollinearOperator::Term other = kernel.other_flavour(z.x);
    const CollinearOperator::Term at_one = kernel.at_one(z.x);
    const CollinearOperator::Term endpoint = kernel.endpoint(draw.x[side]);
    for (std::size_t v = 0; v < sums.size(); ++v) {
      if (scales_.first_with_mu_f(v) != v) continue;
      const double mu = scales_.mu_f(v);
      const PartonDensities parents = scales_.densities_at(draw.x[side] / z.x, v, side);
      const double local = endpoint.at(mu) - z.weight * at_one.at(mu);
      const double from_same = z.weight * same.at(mu);
      const double from_other = z.weight * other.at(mu);
      for (const Member& member : group.members) {
        const int own = member.reaction.legs[side];
        double folded = 0;
        for (const int parent : member.parents[side]) {
          folded += parent == own ? from_same * parents[own] + local * scales_.densities(v, side)[own]
                                  : from_other * parents[parent];
        }
        sums[v] += folded * scales_.densities(v, 1 - side)[member.reaction.legs[1 - side]];
      }
    }
  }
  book_correction(
      draw, [&](std::size_t v) { return sums[scales_.first_with_mu_f(v)]; }, tally);
}

/// The densities are delta functions here, so the Born is needed at two energies.
void Integrands::add_parton_collinear(const Sampler& sampler, Dice& dice, Tally& tally) {
  const Sampler::Pair pair = sampler.pair(dice);
  const ChannelGroup& group = *pair.full.group;
  const Sampler::Fraction z = pair.fraction;
  const auto kernel_at = [&](const Draw& draw, std::size_t side) {
    return CollinearOperator(group.legs, draw.momenta(), amplitudes_.colour_correlated(group.amplitude, draw.momenta()),
                             side, scheme());
  };
  for (std::size_t side = 0; side < 2; ++side) {
    double same = 0;
    double other = 0;
    for (const Member& member : group.members) {
      for (const int parent : member.parents[side]) ++(parent == member.reaction.legs[side] ? same : other);
    }
    if (same + other == 0) continue;
    Draw reduced = pair.reduced;
    reduced.x[side] = z.x;
    if (admit(group.state, reduced.outgoing(), reduced, tally)) {
      const CollinearOperator kernel = kernel_at(reduced, side);
      const auto factor = [&](std::size_t v) {
        const double mu = scales_.mu_f(v);
        return z.weight * (same * kernel.same_flavour(z.x).at(mu) + other * kernel.other_flavour(z.x).at(mu));
      };
      book_correction(reduced, factor, tally);
    }
    if (same > 0 && admit(group.state, pair.full.outgoing(), pair.full, tally)) {
      const CollinearOperator kernel = kernel_at(pair.full, side);
      const auto factor = [&](std::size_t v) {
        const double mu = scales_.mu_f(v);
        return same * (kernel.endpoint(pair.least).at(mu) - z.weight * kernel.at_one(z.x).at(mu));
      };
      book_correction(pair.full, factor, tally);
    }
  }
}

}  // namespace amplgen::mc
