// Computes the loop numerators and counterterms of a plan, contracted with the conjugate amplitudes of its trees.
#pragma once

#include <utility>
#include <vector>

#include "runtime/evaluator/open_loops.hpp"
#include "runtime/evaluator/trees.hpp"
#include "runtime/integrals/tensor/tensor_entry.hpp"

namespace amplgen {

/// The sums of the counterterms, by the renormalisation constant that they are to be multiplied with. Entry 0 holds the
/// rational terms.
template <class Real>
struct CountertermSums {
  std::vector<Complex<Real>> by_constant;
  Size<Real> rational_size = 0.0;  ///< the sum of the magnitudes of the rational terms
};

/// One entry for each coefficient of each loop.
inline std::size_t coefficient_count(const program::Plan& plan) {
  std::size_t count = 0;
  for (const program::Loop& loop : plan.loops) count += monomial_counts[loop.rank];
  return count;
}

/// How many a loop-induced plan goes through; with `paired`, one of each two that are opposite.
inline std::size_t helicity_configurations(const program::Plan& plan, bool paired) {
  std::size_t count = 1;
  for (const program::Leg& leg : plan.legs) count *= leg.states;
  return paired ? count / 2 : count;
}

inline std::span<const program::RowEntry> row_of(const program::Plan& plan, const program::ColourSum& sum) {
  return std::span(plan.row_entries).subspan(plan.rows[sum.row], plan.rows[sum.row + 1] - plan.rows[sum.row]);
}

inline std::span<const program::Step> steps_of(const program::Plan& plan, Index trace) {
  return std::span(plan.steps).first(plan.traces[trace].end).subspan(trace == 0 ? 0 : plan.traces[trace - 1].end);
}

/// Whether a step starts a diagram that has a part along this vector of the colour basis.
inline bool starts_along(const program::Plan& plan, const program::Step& step, Index basis) {
  return step.colour_sum != no_index &&
         std::ranges::count(row_of(plan, plan.colour_sums[step.colour_sum]), basis, &program::RowEntry::basis) > 0;
}

/// Whether a trace has such a diagram.
inline bool reaches(const program::Plan& plan, Index trace, Index basis) {
  return std::ranges::any_of(steps_of(plan, trace),
                             [&](const program::Step& step) { return starts_along(plan, step, basis); });
}

/// Calls `take` with the steps of a trace that such diagrams pass through; if `basis` is `none`, with all.
template <class Take>
void for_steps_along(const program::Plan& plan, Index trace, Index basis, const Take& take) {
  if (basis == no_index) {
    for (const program::Step& step : steps_of(plan, trace)) take(step);
    return;
  }
  // An open loop that still waits to be cleared is zero. The first step into it that is taken does that.
  std::array<std::uint8_t, max_legs + 1> waiting{};
  for (program::Step step : steps_of(plan, trace)) {
    if (step.clears != 0) waiting[step.level] = step.clears;
    if (step.colour_sum == no_index ? waiting[step.level + 1] != 0 : !starts_along(plan, step, basis)) continue;
    step.clears = std::exchange(waiting[step.level], 0);
    take(step);
  }
}

/// A loop amplitude, as the integrals over the real and the imaginary part of its numerators, with the variance of its
/// rounding error as in TensorEntry.
template <class Real>
struct LoopAmplitude {
  Series<Real> of_real_part;
  Series<Real> of_imaginary_part;
  Size<Real> variance = 0.0;
  /// What its square would be if nothing cancelled, neither among the diagrams nor within their numerators.
  Size<Real> uncancelled = 0.0;

  /// With `conjugate`, that of the conjugate numerators.
  [[nodiscard]] Series<Real> value(bool conjugate) const {
    return of_real_part + Complex<Real>(0.0, conjugate ? -1.0 : 1.0) * of_imaginary_part;
  }
};

/// The tensor integrals of a loop-induced process at one point.
template <class Real>
struct LoopTensors {
  std::span<const TensorEntry<Real>> entries;  ///< laid out as the numerators are
  /// By loop and rank r: the squared size of the integral over a numerator whose terms of degree d have the size
  /// E^(r - d), where E is the largest momentum or mass in the loop.
  std::span<const std::array<double, max_rank + 1>> sizes;
};

/// `Real` may be a pack.
template <class Real>
class Numerators {
 public:
  Numerators(const program::Plan& plan, const typename OpenLoops<Real>::Kernels& kernels,
             const Values<Shared<Real>>& values, const Kinematics<Real>& kinematics, Trees<Real>& trees)
      : plan_(plan),
        values_(values),
        kinematics_(kinematics),
        trees_(trees),
        open_loops_(plan, kernels, trees.helicities()),
        colour_sums_(plan.colour_sums.size() * trees.helicities()),
        seeds_(trees.helicities()),
        traced_(monomial_count(max_rank)),
        first_coefficient_(plan.loops.size()),
        counterterms_{std::vector<Complex<Real>>(values.constant_count())} {
    for (std::size_t loop = 1; loop < plan.loops.size(); ++loop) {
      first_coefficient_[loop] = first_coefficient_[loop - 1] + monomial_counts[plan.loops[loop - 1].rank];
    }
  }

  /// Writes the numerators of all loops, one after another, or with `Coefficient` = Real their real parts.
  template <class Coefficient>
  void write(std::span<Coefficient> numerators) {
    sum_colours();
    std::ranges::fill(numerators, Coefficient(0.0));
    for (Index number = 0; number < plan_.traces.size(); ++number) {
      Coefficient* sum = &numerators[first_coefficient_[plan_.traces[number].loop]];
      for (const Complex<Real>& term : traced(number)) {
        if constexpr (std::is_same_v<Coefficient, Real>) {
          *sum++ += term.re;
        } else {
          *sum++ += term;
        }
      }
    }
  }

  /// Call it after `write`.
  const CountertermSums<Real>& counterterms() {
    std::ranges::fill(counterterms_.by_constant, Complex<Real>(0.0));
    counterterms_.rational_size = 0.0;
    Index junction = no_index;
    std::span<const Complex<Real>> value;
    for (const program::Counterterm& term : plan_.counterterms) {
      if (term.junction != junction) value = trees_.closed(junction = term.junction, Real(1.0));
      const Complex<Real>* colour_sum = colour_sums_.data() + term.colour_sum * value.size();
      Complex<Real> sum(0.0);
      for (std::size_t h = 0; h < value.size(); ++h) sum += value[h] * colour_sum[h];
      sum *= spread<Real>(values_[term.coupling]);
      counterterms_.by_constant[term.constant] += sum;
      if (term.constant == 0) counterterms_.rational_size += magnitude(sum);
    }
    return counterterms_;
  }

  /// Of a loop-induced plan: the amplitude of one vector of the colour basis, rational terms included. It is the
  /// interference with trees that are 1 there and 0 elsewhere.
  LoopAmplitude<Real> amplitude(Index sector, Index basis, const LoopTensors<Shared<Real>>& tensors) {
    trees_.amplitudes(sector, basis)[0] = Real(1.0);
    sum_colours();
    trees_.amplitudes(sector, basis)[0] = Real(0.0);
    const CountertermSums<Real>& rational = counterterms();
    const Complex<Real> zero(0.0);
    LoopAmplitude<Real> sum{{zero, zero, rational.by_constant[0].re},
                            {zero, zero, rational.by_constant[0].im},
                            rational.rational_size * rational.rational_size,
                            rational.rational_size * rational.rational_size};
    for (Index number = 0; number < plan_.traces.size(); ++number) {
      const program::Trace& trace = plan_.traces[number];
      if (trace.sector != sector || !reaches(plan_, number, basis)) continue;
      sum.uncancelled += uncancelled_factors(number, basis) * tensors.sizes[trace.loop][trace.rank];
      const TensorEntry<Shared<Real>>* entry = &tensors.entries[first_coefficient_[trace.loop]];
      for (const Complex<Real>& term : traced(number, basis)) {
        const Series<Real> tensor{spread<Real>(entry->value.double_pole), spread<Real>(entry->value.single_pole),
                                  spread<Real>(entry->value.finite)};
        sum.of_real_part += term.re * tensor;
        sum.of_imaginary_part += term.im * tensor;
        const Size<Real> size = magnitude(term);
        sum.variance += size * size * entry++->variance;
      }
    }
    return sum;
  }

 private:
  void sum_colours() {
    const std::size_t helicities = trees_.helicities();
    Complex<Real>* sum = colour_sums_.data();
    for (const program::ColourSum& colour_sum : plan_.colour_sums) {
      const Complex<Real>* amplitudes = trees_.amplitudes(colour_sum.sector, 0).data();
      std::fill_n(sum, helicities, Complex<Real>(0.0));
      for (const program::RowEntry& entry : row_of(plan_, colour_sum)) {
        const Real weight = values_.rational(entry.rational);
        const Complex<Real>* amplitude = amplitudes + entry.basis * helicities;
        for (std::size_t h = 0; h < helicities; ++h) sum[h] += amplitude[h] * weight;
      }
      for (std::size_t h = 0; h < helicities; ++h, ++sum) sum->im = -sum->im;
    }
  }

  /// The sum over a trace's diagrams of the squared product of their couplings and currents.
  [[nodiscard]] Size<Real> uncancelled_factors(Index number, Index basis) const {
    std::array<Size<Real>, max_legs + 1> sizes{};
    for_steps_along(plan_, number, basis, [&](const program::Step& step) {
      if (step.clears != 0) sizes[step.level] = 0.0;
      const Size<Real> before = step.colour_sum == no_index ? sizes[step.level + 1]
                                                            : squared_magnitude(values_[step.coupling]) *
                                                                  squared_magnitude(colour_sums_[step.colour_sum]);
      sizes[step.level] += before * trees_.squared_size(step.junction);
    });
    return sizes[0];
  }

  void take_step(const program::Step& step) {
    std::span<const Complex<Real>> seeds;
    if (step.colour_sum != no_index) {
      const Complex<Real>* colour_sum = colour_sums_.data() + step.colour_sum * seeds_.size();
      const std::uint16_t* helicity = plan_.maps.data() + step.permutation;
      const Complex<Real> coupling = spread<Real>(values_[step.coupling]);
      for (Complex<Real>& seed : seeds_) seed = coupling * colour_sum[*helicity++];
      seeds = seeds_;
    }
    open_loops_.take(step, {plan_.junctions[step.junction].kernel, trees_.attached(step.junction),
                            kinematics_.momentum[step.offset].data(), values_.mass(step.mass), seeds});
  }

  /// The polynomial that a trace adds to the numerator of its loop. It is valid until the next call.
  std::span<const Complex<Real>> traced(Index number, Index basis = no_index) {
    const program::Trace& trace = plan_.traces[number];
    const auto take_steps = [&] {
      for_steps_along(plan_, number, basis, [&](const program::Step& step) { take_step(step); });
    };
    open_loops_.trace(number, trace, take_steps, traced_.data());
    for (Index degree = 1; trace.reflected && degree <= trace.rank; degree += 2) {
      for (int c = monomial_counts[degree - 1]; c < monomial_counts[degree]; ++c) traced_[c] = -traced_[c];
    }
    return std::span(traced_).first(monomial_counts[trace.rank]);
  }

  const program::Plan& plan_;
  const Values<Shared<Real>>& values_;
  const Kinematics<Real>& kinematics_;
  Trees<Real>& trees_;
  OpenLoops<Real> open_loops_;
  Buffer<Complex<Real>> colour_sums_;
  Buffer<Complex<Real>> seeds_;
  Buffer<Complex<Real>> traced_;
  std::vector<std::size_t> first_coefficient_;
  CountertermSums<Real> counterterms_;
};

}  // namespace amplgen
