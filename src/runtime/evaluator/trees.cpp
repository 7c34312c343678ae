#include "runtime/evaluator/trees.hpp"

#include "runtime/kinematics/wavefunctions.hpp"

namespace amplgen {
namespace {

using abi1::Index;

std::size_t helicities_of(const abi1::Plan& plan) {
  std::size_t count = 1;
  for (const abi1::Leg& leg : plan.legs) count *= leg.summed;
  return count;
}

/// The physical helicity of a wave function's state.
int helicity_of(const abi1::Leg& leg, const abi1::Wavefunction& entry, bool incoming, Index state) {
  if (leg.kind == abi1::Leg::scalar) return 0;
  if (entry.chirality == abi1::Wavefunction::both) return std::array{1, -1, 0}[state];
  const bool is_fermion = incoming == (leg.kind == abi1::Leg::spinor);
  return is_fermion == (entry.chirality == abi1::Wavefunction::right) ? 1 : -1;
}

}  // namespace

bool covers_helicity(const abi1::Plan& plan, Index leg, bool incoming, int helicity) {
  for (const abi1::Wavefunction& entry : plan.wavefunctions) {
    for (Index state = 0; entry.leg == leg && state < plan.legs[leg].summed; ++state) {
      if (helicity_of(plan.legs[leg], entry, incoming, state) == helicity) return true;
    }
  }
  return false;
}

template <class Real>
Trees<Real>::Trees(const abi1::Plan& plan, abi1::TreeKernels<Real> kernels, const Values<Real>& values,
                   const Kinematics<Real>& kinematics)
    : plan_(plan),
      kernels_(kernels),
      values_(values),
      kinematics_(kinematics),
      currents_(std::size_t{4} * plan.current_size),
      closed_(helicities_of(plan)),
      amplitudes_(helicities() * plan.sectors * plan.basis_size),
      products_(plan.basis_size * (plan.basis_size + 1) / 2),
      term_sizes_(std::size_t{plan.sectors} * plan.basis_size) {
  attached_.reserve(plan.junctions.size());
  for (const abi1::Junction& junction : plan.junctions) {
    attached_.push_back({{}, {}, plan.maps.data() + junction.helicity_map, static_cast<int>(junction.helicities)});
    for (int slot = 0; slot < 4; ++slot) {
      attached_.back().currents[slot] = currents_.data() + std::size_t{4} * junction.current[slot];
      attached_.back().momenta[slot] = kinematics.momentum[junction.legs[slot]].data();
    }
  }
}

template <class Real>
void Trees<Real>::set_wavefunction(const abi1::Wavefunction& entry, const LegChoice& choice) {
  const abi1::Leg& leg = plan_.legs[entry.leg];
  const FourVector<Real>& p = kinematics_.momentum[1U << entry.leg];
  const Wavefunctions<Real> functions(p, values_.mass(leg.mass).re);
  for (Index state = 0; state < leg.summed; ++state) {
    const bool state_is_free = leg.summed < leg.states && choice.helicity;
    const int helicity = state_is_free ? *choice.helicity : helicity_of(leg, entry, p[0] > 0.0, state);
    Wave<Real> wave{};
    if (choice.vector) {
      for (int mu = 0; mu < 4 && state == 0; ++mu) wave[mu] = Real((*choice.vector)[mu]);
    } else if (helicity != choice.helicity.value_or(helicity)) {
      continue;
    } else if (leg.kind == abi1::Leg::scalar) {
      wave[0] = Real(1.0);
    } else if (leg.kind == abi1::Leg::vector) {
      wave = functions.vector(helicity);
      for (int mu = 0; mu < 4 && choice.gauge_shift != 0.0; ++mu) wave[mu] += choice.gauge_shift * p[mu] / p[0];
    } else {
      const bool barred = leg.kind == abi1::Leg::barred_spinor;
      wave = barred ? functions.barred_spinor(helicity) : functions.spinor(helicity);
      if (entry.chirality == (barred ? abi1::Wavefunction::left : abi1::Wavefunction::right)) wave = {wave[2], wave[3]};
    }
    std::ranges::copy(wave, currents_.begin() + 4 * (entry.current + state));
  }
}

template <class Real>
void Trees<Real>::compute_currents(const LegChoices& choices, bool born_only) {
  std::ranges::fill(currents_, Complex<Real>{});
  for (const abi1::Wavefunction& entry : plan_.wavefunctions) set_wavefunction(entry, choices[entry.leg]);
  Index next = 0;
  for (const abi1::Current& current : plan_.currents.first(born_only ? plan_.born_currents : plan_.currents.size())) {
    const Complex<Real>& squared_mass = values_.squared_masses()[current.mass];
    const Real& invariant = kinematics_.invariant[current.legs];
    const bool massless = current.mass == 0;
    const Complex<Real> propagator = massless ? Complex<Real>(1.0 / invariant) : Real(1.0) / (invariant - squared_mass);
    const Complex<Real> inverse_squared_mass = massless ? Complex<Real>{} : Real(1.0) / squared_mass;
    for (; next < current.end; ++next) {
      const abi1::Production& production = plan_.productions[next];
      const abi1::Junction& junction = plan_.junctions[production.junction];
      kernels_[junction.kernel]({attached_[production.junction], values_[production.coupling] * propagator,
                                 values_.mass(current.mass), inverse_squared_mass,
                                 currents_.data() + std::size_t{4} * current.current});
    }
  }
}

template <class Real>
std::span<const Complex<Real>> Trees<Real>::closed(Index junction, const Complex<Real>& factor) {
  std::ranges::fill(closed_, Complex<Real>{});
  const abi1::Junction& entry = plan_.junctions[junction];
  kernels_[entry.kernel]({attached_[junction], factor, {}, {}, closed_.data()});
  return closed_;
}

template <class Real>
void Trees<Real>::compute_born() {
  std::ranges::fill(amplitudes_, Complex<Real>{});
  std::ranges::fill(term_sizes_, 0.0);
  for (const abi1::BornTerm& term : plan_.born_terms) {
    const std::span<const Complex<Real>> value = closed(term.junction, values_[term.coupling]);
    double size = 0;
    for (const Complex<Real>& z : value) size += norm(complex_cast<double>(z));
    for (Index k = plan_.rows[term.row]; k < plan_.rows[term.row + 1]; ++k) {
      const abi1::RowEntry& entry = plan_.row_entries[k];
      const Real& weight = values_.rational(entry.rational);
      const std::span<Complex<Real>> sum = amplitudes(term.sector, entry.basis);
      for (std::size_t h = 0; h < sum.size(); ++h) sum[h] += value[h] * weight;
      term_sizes_[term.sector * plan_.basis_size + entry.basis] += size * magnitude(weight) * magnitude(weight);
    }
  }
}

template <class Real>
void Trees<Real>::add_squares(std::span<Real> sums) {
  // The matrices are real and symmetric, so they meet only the real, symmetric part of the products.
  std::ranges::fill(products_, Real(0.0));
  for (const abi1::BornProduct& product : plan_.born_products) {
    const bool is_square = product.left == product.right;
    for (Index a = 0; a < plan_.basis_size; ++a) {
      const std::span<const Complex<Real>> left = amplitudes(product.left, a);
      for (Index b = 0; b < (is_square ? a + 1 : plan_.basis_size); ++b) {
        const std::span<const Complex<Real>> right = amplitudes(product.right, b);
        Real sum = 0.0;
        for (std::size_t h = 0; h < left.size(); ++h) sum += left[h].re * right[h].re + left[h].im * right[h].im;
        const Index row = std::max(a, b);
        products_[row * (row + 1) / 2 + std::min(a, b)] += is_square && a != b ? sum + sum : sum;
      }
    }
  }
  const Index* entry = plan_.colour_matrices.data();
  for (Real& sum : sums) {
    for (const Real& product : products_) sum += values_.rational(*entry++) * product;
  }
}

template <class Real>
double Trees<Real>::uncancelled_square() const {
  double sum = 0;
  for (const abi1::BornProduct& product : plan_.born_products) {
    for (Index b = 0; b < plan_.basis_size; ++b) {
      const double left = term_sizes_[product.left * plan_.basis_size + b];
      const double right = term_sizes_[product.right * plan_.basis_size + b];
      sum += magnitude(values_.rational(plan_.colour_matrices[b * (b + 3) / 2])) * std::sqrt(left) * std::sqrt(right);
    }
  }
  return sum;
}

template class Trees<double>;
template class Trees<dd_real>;
template class Trees<qd_real>;

}  // namespace amplgen
