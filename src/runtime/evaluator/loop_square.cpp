#include "runtime/evaluator/loop_square.hpp"

#include <utility>

#include "runtime/evaluator/margins.hpp"
#include "runtime/integrals/tensor/ring.hpp"

namespace amplgen {
namespace {

/// A leg that is given a polarisation vector has only that state.
Index open_states(const program::Plan& plan, const LegChoices& choices, std::size_t leg) {
  return choices[leg].helicity || choices[leg].vector ? 1 : plan.legs[leg].states;
}

}  // namespace

template <class Real>
LoopSquare<Real>::LoopSquare(const Setup& setup, const Values<Real>& values, const Kinematics<Real>& kinematics,
                             Trees<Real>& trees, LaneAlgebra* lanes)
    : setup_(setup),
      plan_(*setup.plan),
      values_(values),
      kinematics_(kinematics),
      trees_(trees),
      lanes_(lanes),
      numerators_(plan_, setup.program->kernels.for_loops<Real>(setup.instruction_set), values, kinematics, trees),
      integrals_(make_tensor_integrals<Real>(setup.reduction, setup.route)),
      tensor_sizes_(plan_.loops.size()),
      amplitudes_(most_lanes * plan_.sectors * plan_.basis_size) {}

/// With `paired`, the first leg with two states has the helicity +1.
template <class Real>
LegChoices LoopSquare<Real>::configuration(LegChoices choices, std::size_t number, bool paired) const {
  for (std::size_t leg = 0; leg < plan_.legs.size(); ++leg) {
    const Index states = open_states(plan_, choices, leg);
    if (states == 2 && std::exchange(paired, false)) {
      choices[leg].helicity = 1;
      continue;
    }
    if (states > 1) choices[leg].helicity = std::array{1, -1, 0}[number % states];
    number /= states;
  }
  return choices;
}

/// Takes the amplitudes of one sector.
template <class Real>
void LoopSquare<Real>::add_square(std::span<const LoopAmplitude<Real>> amplitudes, bool conjugate, Sum& sum) const {
  double squared_error = 0;
  Series<Real> square;
  for (std::size_t a = 0; a < amplitudes.size(); ++a) {
    const Series<Real> x = amplitudes[a].value(conjugate);
    const Index* matrix_row = plan_.colour_matrices.data() + a * (a + 1) / 2;
    for (std::size_t b = 0; b <= a; ++b) {
      const Series<Real> y = amplitudes[b].value(conjugate);
      Series<Real> product = conj(x.finite) * y + conj(y.finite) * x;
      product.finite = conj(x.finite) * y.finite;
      square += (values_.rational(matrix_row[b]) * (a == b ? 1.0 : 2.0)) * product;
    }
    const double error =
        reduction_margin * epsilon<Real> * std::sqrt(amplitudes[a].variance + amplitudes[a].uncancelled) +
        pole_margin * (magnitude(x.single_pole) + magnitude(x.double_pole));
    squared_error += magnitude(values_.rational(matrix_row[a])) * error * error;
    sum.uncancelled += magnitude(values_.rational(matrix_row[a])) * amplitudes[a].uncancelled;
  }
  sum.value += square;
  sum.error += 2 * std::sqrt(magnitude(square.finite.re)) * std::sqrt(squared_error) + squared_error;
}

template <class Real>
void LoopSquare<Real>::add_correlations(std::span<const LoopAmplitude<Real>> amplitudes, bool conjugate,
                                        Sum& sum) const {
  const std::size_t triangle = amplitudes.size() * (amplitudes.size() + 1) / 2;
  for (std::size_t a = 0, entry = 0; a < amplitudes.size(); ++a) {
    const Complex<Real> x = amplitudes[a].value(conjugate).finite;
    for (std::size_t b = 0; b <= a; ++b, ++entry) {
      const Real product = (conj(x) * amplitudes[b].value(conjugate).finite).re * (a == b ? 1.0 : 2.0);
      for (std::size_t matrix = 0; matrix * triangle < plan_.colour_matrices.size(); ++matrix) {
        sum.squares[matrix] += values_.rational(plan_.colour_matrices[matrix * triangle + entry]) * product;
      }
    }
  }
}

template <class Real>
void LoopSquare<Real>::measure_tensors(std::span<const TensorEntry<Real>> entries) {
  const TensorEntry<Real>* entry = entries.data();
  for (std::size_t number = 0; number < plan_.loops.size(); ++number) {
    const program::Loop& loop = plan_.loops[number];
    double squared_scale = 0;
    for (const program::Denominator& denominator : loop.denominators) {
      squared_scale = std::max({squared_scale, magnitude(values_.squared_masses()[denominator.mass]),
                                std::pow(largest_component(kinematics_.momentum[denominator.legs]), 2)});
    }
    double size = 0;
    for (int degree = 0, c = 0; degree <= static_cast<int>(loop.rank); ++degree) {
      size *= squared_scale;
      for (; c < monomial_counts[degree]; ++c) size += squared_magnitude(entry++->value.finite);
      tensor_sizes_[number][degree] = size;
    }
  }
}

template <class Real>
typename LoopSquare<Real>::Sum LoopSquare<Real>::sum(const LegChoices& choices, const Real& mu2, bool mirror_real,
                                                     bool with_correlations) {
  integrals_->set_point(kinematics_, values_.squared_masses(), mu2);
  book(setup_.profile, Profile::integrals);
  const LoopTensors<Real> tensors{integrals_->compute(), tensor_sizes_};
  measure_tensors(tensors.entries);
  book(setup_.profile, Profile::reduction);

  bool paired = false;
  std::size_t configurations = 1;
  for (std::size_t leg = 0; leg < plan_.legs.size(); ++leg) {
    const Index states = open_states(plan_, choices, leg);
    if (!mirror_real || states != 2 || std::exchange(paired, true)) configurations *= states;
  }
  const std::size_t basis = plan_.basis_size;
  const std::size_t each = plan_.sectors * basis;
  const auto compute_one = [&](std::size_t number) {
    trees_.compute_currents(configuration(choices, number, paired), false);
    trees_.compute_born();
    book(setup_.profile, Profile::trees);
    for (std::size_t k = 0; k < each; ++k) amplitudes_[k] = numerators_.amplitude(k / basis, k % basis, tensors);
  };
  const auto compute_in_lanes = [&]([[maybe_unused]] std::size_t first, [[maybe_unused]] std::size_t count) {
    if constexpr (std::is_same_v<Real, double>) {
      for (std::size_t lane = 0; lane < count; ++lane) {
        lanes_->set_lane(lane, kinematics_, configuration(choices, first + lane, paired));
      }
      lanes_->compute_trees();
      book(setup_.profile, Profile::trees);
      for (std::size_t k = 0; k < each; ++k) {
        const auto amplitudes = lanes_->amplitudes(k / basis, k % basis, tensors);
        for (std::size_t lane = 0; lane < count; ++lane) amplitudes_[lane * each + k] = amplitudes[lane];
      }
    }
  };

  Sum total;
  for (std::size_t first = 0, count = 0; first < configurations; first += count) {
    count = lanes_ == nullptr ? 1 : lanes_->share_of(configurations - first);
    if (count == 1) {
      compute_one(first);
    } else {
      compute_in_lanes(first, count);
    }
    book(setup_.profile, Profile::numerators);
    for (std::size_t k = 0; k < count * each; k += basis) {
      for (int conjugate = 0; conjugate <= (paired ? 1 : 0); ++conjugate) {
        add_square(std::span(amplitudes_).subspan(k, basis), conjugate != 0, total);
        if (with_correlations) add_correlations(std::span(amplitudes_).subspan(k, basis), conjugate != 0, total);
      }
    }
  }
  return total;
}

template class LoopSquare<double>;
template class LoopSquare<dd_real>;
template class LoopSquare<qd_real>;

}  // namespace amplgen
