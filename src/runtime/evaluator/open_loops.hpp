// The memory of the loop kernels, in their two layouts: with the index at the cut in the SIMD lanes, or with points.
#pragma once

#include <algorithm>
#include <cstring>
#include <vector>

#include "amplgen/internal/monomials.hpp"
#include "runtime/evaluator/buffer.hpp"
#include "runtime/evaluator/pack.hpp"
#include "runtime/kinematics/kinematics.hpp"
#include "runtime/program/program.hpp"

namespace amplgen {

inline constexpr auto monomial_counts = [] {
  std::array<int, max_rank + 1> counts{};
  for (int rank = 0; rank <= max_rank; ++rank) counts[rank] = monomial_count(rank);
  return counts;
}();

/// The number of components, over all helicities and monomials, in one column of the open loop that a step clears.
inline std::size_t entries_cleared(const program::Step& step) {
  return std::size_t{step.remaining_helicities} * monomial_counts[step.rank_out] * step.clears;
}

/// One open loop for each level.
template <class Entry>
using Levels = std::array<Buffer<Entry>, max_legs + 1>;

template <class Entry>
Levels<Entry> levels_for(const program::Plan& plan, std::size_t columns) {
  std::array<std::size_t, max_legs + 1> sizes{};
  for (const program::Step& step : plan.steps) sizes[step.level] = std::max(sizes[step.level], entries_cleared(step));
  Levels<Entry> levels;
  for (std::size_t level = 0; level < sizes.size(); ++level) levels[level] = Buffer<Entry>(columns * sizes[level] + 1);
  return levels;
}

/// What a step takes from outside the loop.
template <class Real>
struct StepInput {
  Index kernel;
  const Attached<Real>& attached;
  const Real* offset;
  const Complex<Shared<Real>>& mass;
  std::span<const Complex<Real>> seeds;  ///< empty, unless the step starts a loop
};

template <class Real>
class OpenLoops {
 public:
  using Kernels = program::KernelSet<Real>;

  OpenLoops(const program::Plan& plan, const Kernels& kernels, std::size_t /*helicities*/)
      : kernels_(kernels), levels_(levels_for<Row>(plan, 1)) {}

  /// Writes the trace of the open loop that `take_steps()` builds by calling `take`.
  template <class Steps>
  void trace(Index /*number*/, const program::Trace& trace, const Steps& take_steps, Complex<Real>* out) {
    take_steps();
    kernels_.trace(level(0), static_cast<int>(trace.dimension), monomial_counts[trace.rank], out);
  }

  void take(const program::Step& step, const StepInput<Real>& input) {
    if (step.clears != 0) std::memset(level(step.level), 0, entries_cleared(step) * sizeof(Row));
    kernels_.steps[input.kernel]({input.attached, input.offset, input.mass, input.seeds.data(), level(step.level + 1),
                                  level(step.level), monomial_counts[step.rank_in], monomial_counts[step.rank_out],
                                  step.remaining_helicities});
  }

 private:
  struct alignas(64) Row {
    std::array<double, sizeof(Real)> words;
  };

  double* level(std::size_t number) { return levels_[number][0].words.data(); }

  const Kernels& kernels_;
  Levels<Row> levels_;
};

template <int Width>
class OpenLoops<Pack<Width>> {
 public:
  using Real = Pack<Width>;
  using Kernels = program::KernelSet<Real>;

  OpenLoops(const program::Plan& plan, const Kernels& kernels, std::size_t helicities)
      : kernels_(kernels),
        levels_(levels_for<Complex<Real>>(plan, 4)),
        helicities_(helicities),
        units_(helicities * (1 + 4 + 9 + 16), Complex<Real>(0.0)) {
    // The columns are independent, so a large loop takes them one by one, which keeps it in a nearer cache.
    constexpr std::size_t most_bytes = 48 << 10;
    Index next = 0;
    by_column_.reserve(plan.traces.size());
    for (const program::Trace& trace : plan.traces) {
      std::size_t largest = 0;
      for (; next < trace.end; ++next) {
        if (plan.steps[next].level > 0) largest = std::max(largest, entries_cleared(plan.steps[next]));
      }
      by_column_.push_back(largest * trace.dimension * sizeof(Complex<Real>) > most_bytes);
    }
  }

  template <class Steps>
  void trace(Index number, const program::Trace& trace, const Steps& take_steps, Complex<Real>* out) {
    const int monomials = monomial_counts[trace.rank];
    dimension_ = static_cast<int>(trace.dimension);
    columns_ = by_column_[number] ? 1 : dimension_;
    std::fill_n(out, monomials, Complex<Real>(0.0));
    for (first_column_ = 0; first_column_ < dimension_; first_column_ += columns_) {
      take_steps();
      const Complex<Real>* diagonal = levels_[0].data();
      for (int column = 0; column < columns_; ++column) {
        for (int c = 0; c < monomials; ++c) out[c] += *diagonal++;
      }
    }
  }

  void take(const program::Step& step, const StepInput<Real>& input) {
    const bool is_last = step.level == 0;
    if (step.clears != 0) {
      const std::size_t entries = is_last ? monomial_counts[step.rank_out] : entries_cleared(step);
      std::memset(static_cast<void*>(levels_[step.level].data()), 0, columns_ * entries * sizeof(Complex<Real>));
    }
    kernels_.steps[input.kernel]({input.attached, input.offset, spread<Real>(input.mass),
                                  input.seeds.empty() ? levels_[step.level + 1].data() : seeded_unit(input.seeds),
                                  levels_[step.level].data(), monomial_counts[step.rank_in],
                                  monomial_counts[step.rank_out], step.remaining_helicities, first_column_, columns_,
                                  is_last});
  }

 private:
  /// The present columns of the unit matrix, times each seed. Each dimension has its own, whose zeros stay.
  const Complex<Real>* seeded_unit(std::span<const Complex<Real>> seeds) {
    const std::size_t before = (dimension_ - 1) * dimension_ * (2 * dimension_ - 1) / 6;
    Complex<Real>* const first = &units_[helicities_ * (before + first_column_ * dimension_)];
    Complex<Real>* components = first;
    for (int column = first_column_; column < first_column_ + columns_; ++column) {
      for (const Complex<Real>& seed : seeds) {
        components[column] = seed;
        components += dimension_;
      }
    }
    return first;
  }

  const Kernels& kernels_;
  Levels<Complex<Real>> levels_;
  std::size_t helicities_;
  std::vector<Complex<Real>> units_;
  std::vector<bool> by_column_;
  int dimension_ = 0;
  int first_column_ = 0;
  int columns_ = 0;
};

}  // namespace amplgen
