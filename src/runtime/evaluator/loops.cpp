#include "runtime/evaluator/loops.hpp"

#include <cstring>

#include "amplgen/internal/monomials.hpp"

namespace amplgen {
namespace {

using abi1::Index;

constexpr auto monomial_counts = [] {
  std::array<int, max_rank + 1> counts{};
  for (int rank = 0; rank <= max_rank; ++rank) counts[rank] = monomial_count(rank);
  return counts;
}();

/// The size of the open loop that a first step clears, in blocks of 64 bytes.
template <class Real>
std::size_t blocks_cleared(const abi1::Step& step) {
  return std::size_t{step.remaining_helicities} * monomial_counts[step.rank_out] * step.clears * (sizeof(Real) / 8);
}

template <class Real>
void add_to(Real& sum, const Complex<Real>& term) {
  sum += term.re;
}

template <class Real>
void add_to(Complex<Real>& sum, const Complex<Real>& term) {
  sum += term;
}

}  // namespace

std::shared_ptr<const ReductionPlan> reduction_of(const abi1::Plan& plan) {
  std::vector<Denominators> loops;
  for (const abi1::Loop& loop : plan.loops) {
    loops.push_back({static_cast<int>(loop.count), static_cast<int>(loop.rank), loop.legs, loop.mass});
  }
  std::vector<std::uint8_t> leg_masses;
  for (const abi1::Leg& leg : plan.legs) leg_masses.push_back(static_cast<std::uint8_t>(leg.mass));
  return plan_reduction(loops, leg_masses);
}

template <class Real>
Loops<Real>::Loops(const abi1::Plan& plan, const abi1::LoopKernels<Real>& kernels, const Values<Real>& values,
                   const Kinematics<Real>& kinematics, Trees<Real>& trees,
                   std::shared_ptr<const ReductionPlan> reduction)
    : plan_(plan),
      kernels_(kernels),
      values_(values),
      kinematics_(kinematics),
      trees_(trees),
      reduction_(std::move(reduction)),
      colour_sums_(plan.colour_sums.size() * trees.helicities()),
      seeds_(trees.helicities()),
      traced_(monomial_count(max_rank)),
      by_mass_(values.squared_masses().size()) {
  std::array<std::size_t, max_legs + 1> sizes{};
  for (const abi1::Step& step : plan.steps) sizes[step.level] = std::max(sizes[step.level], blocks_cleared<Real>(step));
  std::size_t total = 1;
  for (const std::size_t size : sizes) total += size;
  open_loops_ = std::make_unique_for_overwrite<Block[]>(total);  // NOLINT(modernize-avoid-c-arrays)
  for (std::size_t level = 0, start = 0; level < sizes.size(); start += sizes[level++]) {
    level_[level] = open_loops_[start].words.data();
  }
}

template <class Real>
void Loops<Real>::use_real_numerators(bool real) {
  real_ = real;
  if (real && !real_reducer_) real_reducer_.emplace(reduction_);
  if (!real && !complex_reducer_) complex_reducer_.emplace(reduction_);
}

template <class Real>
void Loops<Real>::set_point(const Real& mu2) {
  mu2_ = mu2;
  if (real_) {
    real_reducer_->set_point(kinematics_, values_.squared_masses(), mu2_);
  } else {
    complex_reducer_->set_point(kinematics_, values_.squared_masses(), mu2_);
  }
  book(profile, Profile::integrals);
}

template <class Real>
Integrated<Real> Loops<Real>::interference(Index sector) {
  sum_colours();
  const Integrated<Real> loops = real_ ? integrate(*real_reducer_, sector) : integrate(*complex_reducer_, sector);
  book(profile, Profile::reduction);
  const Integrated<Real> rest = counterterms();
  book(profile, Profile::counterterms);
  return {loops.value + rest.value, loops.error + rest.error};
}

template <class Real>
void Loops<Real>::sum_colours() {
  const std::size_t helicities = trees_.helicities();
  Complex<Real>* sum = colour_sums_.data();
  for (const abi1::ColourSum& colour_sum : plan_.colour_sums) {
    const abi1::RowEntry* first = plan_.row_entries.data() + plan_.rows[colour_sum.row];
    const abi1::RowEntry* last = plan_.row_entries.data() + plan_.rows[colour_sum.row + 1];
    const Complex<Real>* amplitudes = trees_.amplitudes(colour_sum.sector, 0).data();
    std::fill_n(sum, helicities, Complex<Real>{});
    for (const abi1::RowEntry* entry = first; entry != last; ++entry) {
      const Real weight = values_.rational(entry->rational);
      const Complex<Real>* amplitude = amplitudes + entry->basis * helicities;
      for (std::size_t h = 0; h < helicities; ++h) sum[h] += amplitude[h] * weight;
    }
    for (std::size_t h = 0; h < helicities; ++h, ++sum) *sum = conj(*sum);
  }
}

template <class Real>
inline void Loops<Real>::take_step(const abi1::Step& step) {
  if (step.clears != 0) std::memset(level_[step.level], 0, blocks_cleared<Real>(step) * sizeof(Block));
  const bool starts = step.colour_sum != abi1::none;
  if (starts) {
    const Complex<Real>* colour_sum = colour_sums_.data() + step.colour_sum * seeds_.size();
    const std::uint16_t* helicity = plan_.maps.data() + step.permutation;
    const Complex<Real> coupling = values_[step.coupling];
    for (Complex<Real>& seed : seeds_) seed = coupling * colour_sum[*helicity++];
  }
  const abi1::Junction& junction = plan_.junctions[step.junction];
  kernels_.step[junction.kernel]({trees_.attached(step.junction), kinematics_.momentum[step.offset].data(),
                                  values_.mass(step.mass), starts ? seeds_.data() : nullptr, level_[step.level + 1],
                                  level_[step.level], monomial_counts[step.rank_in], monomial_counts[step.rank_out],
                                  step.remaining_helicities});
}

template <class Real>
template <class Coefficient>
Integrated<Real> Loops<Real>::integrate(Reducer<Real, Coefficient>& reducer, Index sector) {
  for (std::size_t loop = 0; loop < plan_.loops.size(); ++loop)
    std::ranges::fill(reducer.numerator(loop), Coefficient{});
  Index next = 0;
  for (const abi1::Trace& trace : plan_.traces) {
    for (; trace.sector == sector && next < trace.end; ++next) take_step(plan_.steps[next]);
    next = trace.end;
    if (trace.sector != sector) continue;
    kernels_.trace(level_[0], static_cast<int>(trace.dimension), monomial_counts[trace.rank], traced_.data());
    Coefficient* numerator = reducer.numerator(trace.loop).data();
    for (int degree = 0, c = 0; degree <= static_cast<int>(trace.rank); ++degree) {
      const bool flips = trace.reflected != 0 && degree % 2 == 1;
      for (; c < monomial_counts[degree]; ++c) add_to(numerator[c], flips ? -traced_[c] : traced_[c]);
    }
  }
  book(profile, Profile::numerators);
  return reducer.integrate();
}

template <class Real>
Integrated<Real> Loops<Real>::counterterms() {
  std::ranges::fill(by_mass_, Complex<Real>{});
  double size = 0;
  Index junction = abi1::none;
  std::span<const Complex<Real>> value;
  for (const abi1::Counterterm& term : plan_.counterterms) {
    if (term.junction != junction) value = trees_.closed(junction = term.junction, Real(1.0));
    const Complex<Real>* colour_sum = colour_sums_.data() + term.colour_sum * value.size();
    Complex<Real> sum{};
    for (std::size_t h = 0; h < value.size(); ++h) sum += value[h] * colour_sum[h];
    sum *= values_[term.coupling];
    by_mass_[term.mass] += sum;
    if (term.mass == 0) size += magnitude(sum);
  }
  Integrated<Real> result{{{}, {}, by_mass_[0]}, epsilon<Real> * size};
  for (Index mass = 1; mass < by_mass_.size(); ++mass) {
    if (!is_zero(by_mass_[mass]))
      result.value -= (by_mass_[mass] * (alpha_s / (3.0 * pi<Real>()))) * on_shell_factor(mass);
  }
  return result;
}

template <class Real>
Series<Real> Loops<Real>::on_shell_factor(Index mass) const {
  const Complex<Real>& m = values_.mass(mass);
  return {{}, Real(3.0), Real(3.0) * complex_log(mu2_ / (m * m)) + Real(4.0)};
}

template class Loops<double>;
template class Loops<dd_real>;
template class Loops<qd_real>;

}  // namespace amplgen
