#include "runtime/evaluator/engine.hpp"

#include <bit>
#include <limits>

#include "runtime/evaluator/margins.hpp"

namespace amplgen {
namespace {

constexpr double not_computed = std::numeric_limits<double>::quiet_NaN();

/// No result is better than the double that it is rounded to. What is not a number is as bad as can be.
double relative_error(double error, double scale) {
  const double ratio = error == 0 && std::isfinite(scale) ? 0 : error / scale;
  return std::isfinite(ratio) && std::isfinite(scale) ? std::max(ratio, epsilon<double> / 2)
                                                      : std::numeric_limits<double>::infinity();
}

/// Whether a sum of terms is zero: it is lost in its error, and that is below 1e-24 of the amplitudes that cancel,
/// which takes more than double precision. `power` is 2 for a square and 1 for an interference.
bool cancels_to_zero(double sum, double error, double uncancelled, int power) {
  return std::abs(sum) <= error && std::isfinite(uncancelled) && error <= (power == 2 ? 1e-48 : 1e-24) * uncancelled;
}

constexpr Result exact_zero{0, 0, 0, 0, epsilon<double> / 2};

LegChoices mirrored_choices(LegChoices choices) {
  for (LegChoice& choice : choices) {
    choice.mirrored = true;
    if (choice.helicity) choice.helicity = -*choice.helicity;
  }
  return choices;
}

}  // namespace

template <class Real>
Engine<Real>::Engine(const Setup& setup)
    : setup_(setup),
      plan_(*setup.plan),
      values_(setup.program->formulas),
      trees_(plan_, setup.program->kernels.of<Real>(InstructionSet::portable), values_, kinematics_) {
  if constexpr (std::is_same_v<Real, double>) lanes_ = make_lane_algebra(setup, values_);
  if (lanes_) kept_points_ = Buffer<Kinematics<Real>>(lanes_->width());
  if (setup.plan->order == Order::loop_induced) {
    loop_square_.emplace(setup, values_, kinematics_, trees_, lanes_.get());
  } else if (setup.plan->order != Order::lo) {
    loops_.emplace(setup, values_, kinematics_, trees_);
  }
}

template <class Real>
const Values<Real>& Engine<Real>::values() {
  if (inputs_version_ != setup_.inputs_version) {
    values_.update(setup_.inputs);
    inputs_version_ = setup_.inputs_version;
  }
  return values_;
}

template <class Real>
bool Engine<Real>::is_mirror_real() const {
  // The couplings of mirror-symmetric vertices are real unless a width enters them, through the mass of a particle at
  // that vertex. That particle is external and has no width, or it propagates.
  const auto is_real = [&](Index mass) { return values_.squared_masses()[mass].im == 0.0; };
  const auto has_one_phase = [&](const auto& term) {
    return values_[term.coupling].re == 0.0 || values_[term.coupling].im == 0.0;
  };
  return plan_.halved && std::ranges::all_of(plan_.currents, is_real, &program::Current::mass) &&
         std::ranges::all_of(plan_.loops,
                             [&](const program::Loop& loop) {
                               return std::ranges::all_of(loop.denominators, is_real, &program::Denominator::mass);
                             }) &&
         std::ranges::all_of(plan_.productions, has_one_phase) &&
         std::ranges::all_of(plan_.born_terms, has_one_phase) && std::ranges::all_of(plan_.steps, has_one_phase);
}

template <class Real>
void Engine<Real>::reserve(bool mirror_real) {
  mirror_real_ = mirror_real;
  if (loops_) loops_->reserve(mirror_real);
}

template <class Real>
template <class Change>
void Engine<Real>::change_vectors(const Change& change) {
  for (FourVector<Real>& p : std::span(kinematics_.momentum).first(std::size_t{1} << plan_.legs.size())) p = change(p);
  for (std::optional<FourVector<Real>>& vector : kinematics_.polarisation) {
    if (vector) vector = change(*vector);
  }
}

template <class Real>
void Engine<Real>::mirror_point() {
  change_vectors([](const FourVector<Real>& p) { return mirror_image(p); });
}

template <class Real>
void Engine<Real>::copy_point(const Kinematics<Real>& from, Kinematics<Real>& to) const {
  to.legs = from.legs;
  std::copy_n(from.momentum.begin(), 1U << from.legs, to.momentum.begin());
  std::copy_n(from.invariant.begin(), 1U << from.legs, to.invariant.begin());
}

template <class Real>
typename Engine<Real>::Passes Engine<Real>::passes_for(const LegChoices& choices) const {
  if (!plan_.halved || loop_square_) return {};
  if (choices[0].helicity) {
    bool covered = true;
    for (Index leg = 0; leg < plan_.legs.size(); ++leg) {
      covered = covered && covers_helicity(plan_, leg, kinematics_.momentum[1U << leg][0] > 0.0,
                                           choices[leg].helicity.value_or(0));
    }
    return {covered, !covered, false};
  }
  for (Index leg = 0; leg < plan_.legs.size(); ++leg) {
    if (choices[leg].vector && plan_.legs[leg].summed < plan_.legs[leg].states) return {};
  }
  return {true, !mirror_real_, mirror_real_};
}

template <class Real>
typename Engine<Real>::Sums Engine<Real>::sum_passes(const LegChoices& choices, Depth depth, double mu) {
  const Passes passes = passes_for(choices);
  Sums sums;
  const auto pass = [&](const LegChoices& states) {
    trees_.compute_currents(states, depth != Depth::loops);
    const bool with_error = depth == Depth::born_with_error || depth == Depth::loops;
    trees_.compute_born(with_error);
    BornSquares<Real> squares{};
    trees_.write_squares(squares, depth >= Depth::correlations);
    const double uncancelled = with_error ? trees_.uncancelled_square() : 0.0;
    book(setup_.profile, Profile::trees);
    sums.add(squares, uncancelled,
             depth == Depth::loops ? loops_->interference(Real(mu) * mu, passes.doubled) : Integrated<Real>{});
  };
  if (passes.direct) pass(choices);
  if (passes.mirrored) {
    mirror_point();
    pass(mirrored_choices(choices));
    mirror_point();
  }
  return sums;
}

/// Where no poles are known, a second evaluation with the axes exchanged samples the rounding errors in their place.
template <class Real>
typename Engine<Real>::Sums Engine<Real>::sum_loops(const LegChoices& choices, double mu) {
  Sums sums = sum_passes(choices, Depth::loops, mu);
  if (!setup_.plan->drops_diagrams) return sums;
  const auto turn_axes = [&](int by) {
    change_vectors([by](FourVector<Real> p) {
      std::rotate(p.begin() + 1, p.begin() + 1 + by, p.end());
      return p;
    });
  };
  turn_axes(1);
  Series<Real> difference = sum_passes(choices, Depth::loops, mu).loop.value;
  turn_axes(2);
  difference -= sums.loop.value;
  sums.scatter =
      magnitude(difference.finite.re) + magnitude(difference.single_pole.re) + magnitude(difference.double_pole.re);
  return sums;
}

/// What the sums of the passes are multiplied by.
template <class Real>
Real Engine<Real>::average(const LegChoices& choices) const {
  return Real(passes_for(choices).doubled ? 2.0 : 1.0) / setup_.divisor;
}

template <class Real>
CorrelatedBorn<Real> Engine<Real>::correlated(const BornSquares<Real>& squares, const Real& factor) const {
  CorrelatedBorn<Real> result;
  result.born = factor * squares[0];
  for (std::size_t i = 0, next = 1; i < plan_.legs.size(); ++i) {
    if (plan_.legs[i].colours == 1) continue;
    result.charges[i][i] = result.born * values_[plan_.legs[i].casimir].re;
    for (std::size_t j = 0; j < i; ++j) {
      if (plan_.legs[j].colours != 1) result.charges[i][j] = result.charges[j][i] = factor * squares[next++];
    }
  }
  return result;
}

template <class Real>
CorrelatedBorn<Real> Engine<Real>::born(const LegChoices& choices, bool with_correlations) {
  const Sums sums = sum_passes(choices, with_correlations ? Depth::correlations : Depth::born, 0);
  return correlated(sums.squares, average(choices));
}

template <class Real>
Result Engine<Real>::evaluate(const PointCall& call) {
  book(setup_.profile, Profile::kinematics);
  if (loop_square_) return loop_induced(call);
  const LegChoices& choices = *call.point.choices;
  const Real factor = average(choices);
  if (loops_) return with_virtual(sum_loops(choices, call.mu), factor, call.mu, call.least_scale);
  const Sums sums = sum_passes(choices, Depth::born_with_error, call.mu);
  const BornError error = born_error(sums, factor, call.least_scale);
  return {error.vanishes ? 0.0 : real_cast<double>(factor * sums.squares[0]), not_computed, not_computed, not_computed,
          error.vanishes ? exact_zero.accuracy : error.relative};
}

/// An amplitude is off by the rounding of its largest terms. A square multiplies that by the amplitude itself, and an
/// interference by the other amplitude, however small their product is.
template <class Real>
typename Engine<Real>::BornError Engine<Real>::born_error(const Sums& sums, const Real& factor,
                                                          double least_scale) const {
  const bool is_square = std::ranges::all_of(plan_.born_products, [](const auto& p) { return p.left == p.right; });
  const double born = magnitude(factor * sums.squares[0]);
  const double scale = std::max(born, least_scale);
  const double uncancelled = std::max(scale, sums.uncancelled_born * magnitude(factor));
  const double rounding = tree_margin * epsilon<Real> * sensitivity();
  const double error =
      rounding * (is_square ? std::sqrt(scale) * std::sqrt(uncancelled) + rounding * uncancelled : uncancelled);
  return {relative_error(error, scale), cancels_to_zero(born, error, uncancelled, is_square ? 2 : 1)};
}

template <>
void Engine<double>::evaluate_in_lanes(std::span<const double> mu, std::span<Result> results) {
  book(setup_.profile, Profile::kinematics);
  const Passes passes = passes_for(setup_.choices);
  std::array<Sums, most_lanes> sums;
  const auto pass = [&](const LegChoices& states, bool mirrored) {
    const auto recall = [&](std::size_t lane) {
      copy_point(kept_points_[lane], kinematics_);
      if (mirrored) mirror_point();
    };
    for (std::size_t lane = 0; lane < mu.size(); ++lane) {
      recall(lane);
      lanes_->set_lane(lane, kinematics_, states);
    }
    lanes_->compute_trees();
    lanes_->compute_interference(passes.doubled, setup_.profile);
    for (std::size_t lane = 0; lane < mu.size(); ++lane) {
      recall(lane);
      BornSquares<double> squares;
      const double uncancelled = lanes_->read(lane, squares);
      sums[lane].add(squares, uncancelled, loops_->interference(mu[lane] * mu[lane], passes.doubled, *lanes_, lane));
    }
  };
  if (passes.direct) pass(setup_.choices, false);
  if (passes.mirrored) pass(mirrored_choices(setup_.choices), true);
  for (std::size_t lane = 0; lane < mu.size(); ++lane) {
    copy_point(kept_points_[lane], kinematics_);
    results[lane] = with_virtual(sums[lane], average(setup_.choices), mu[lane], 0);
  }
  book(setup_.profile, Profile::estimate);
}

/// How much the rounding of momentum components is magnified in the numerators of the trees: by the inverse of the
/// smallest angle between legs, and by the closeness of a resonance.
template <class Real>
double Engine<Real>::sensitivity() const {
  double angles = 1;
  double resonances = 1;
  for (const program::Current& current : plan_.currents) {
    const Complex<Real>& squared_mass = values_.squared_masses()[current.mass];
    const double inverse = 1 / magnitude(kinematics_.invariant[current.legs] - squared_mass);
    const double energy = magnitude(kinematics_.momentum[current.legs][0]);
    angles = std::max(angles, energy * energy * inverse);
    resonances = std::max(resonances, magnitude(squared_mass) * inverse);
  }
  return std::sqrt(angles) + resonances;
}

template <class Real>
Result Engine<Real>::with_virtual(const Sums& sums, const Real& factor, double mu, double least_scale) const {
  const BornError tree_error = born_error(sums, factor, least_scale);
  if (tree_error.vanishes && std::isfinite(magnitude(sums.loop.value.finite) + sums.loop.error)) return exact_zero;
  const CorrelatedBorn<Real> born = correlated(sums.squares, factor);
  const Real& coupling = values_[plan_.loop_factor].re;
  Series<Real> total = (factor + factor) * sums.loop.value;
  if (plan_.born_constant != no_index) total += born.born * values_.constant(plan_.born_constant, Real(mu) * mu);
  Result result{real_cast<double>(born.born), real_cast<double>(total.finite.re),
                real_cast<double>(total.single_pole.re), real_cast<double>(total.double_pole.re)};

  // The poles pass through the same numerators and reduction as the finite part, and are known, so their errors are a
  // sample of its error.
  const Poles<Real> known = plan_.order == Order::nlo ? i_operator_poles(partons(mu), born) : Poles<Real>();
  const double pole_error = setup_.plan->drops_diagrams
                                ? 2 * magnitude(factor) * sums.scatter
                                : magnitude(total.single_pole.re + coupling * known.single_pole) +
                                      magnitude(total.double_pole.re + coupling * known.double_pole);
  const double scale = error_scale(result, least_scale);
  const double loop_error = sums.loop.error * (2 * magnitude(factor));
  result.accuracy =
      relative_error(reduction_margin * loop_error + pole_margin * pole_error, scale) + tree_error.relative;
  return result;
}

template <class Real>
Result Engine<Real>::loop_induced(const PointCall& call) {
  const auto [square, error, uncancelled, squares] =
      loop_square_->sum(*call.point.choices, Real(call.mu) * call.mu, mirror_real_, call.correlations != nullptr);
  const bool vanishes = cancels_to_zero(magnitude(square.finite.re), error, uncancelled, 2);
  if (call.correlations != nullptr) {
    const CorrelatedBorn<Real> found = correlated(squares, Real(vanishes ? 0.0 : 1.0) / setup_.divisor);
    for (std::size_t i = 0; i < plan_.legs.size(); ++i) {
      std::ranges::transform(found.charges[i], call.correlations->charges[i].begin(),
                             [](const Real& x) { return real_cast<double>(x); });
    }
  }
  if (vanishes) return exact_zero;
  const auto averaged = [&](const Complex<Real>& sum) { return real_cast<double>(sum.re / setup_.divisor); };
  const double scale = std::max(averaged(square.finite), call.least_scale);
  return {0, averaged(square.finite), averaged(square.single_pole), averaged(square.double_pole),
          relative_error(error / setup_.divisor + tree_margin * epsilon<Real> * sensitivity() * scale, scale)};
}

template class Engine<double>;
template class Engine<dd_real>;
template class Engine<qd_real>;

}  // namespace amplgen
