// Computes the currents and Born amplitudes of a plan.
#pragma once

#include <vector>

#include "runtime/evaluator/buffer.hpp"
#include "runtime/evaluator/external_states.hpp"
#include "runtime/evaluator/pack.hpp"

namespace amplgen {

/// Sums over colours and helicities with the colour matrix, and then with Ti.Tj for each coloured pair.
template <class Real>
using BornSquares = std::array<Real, 1 + max_legs*(max_legs - 1) / 2>;

/// `Real` may be a pack.
template <class Real>
class Trees {
 public:
  Trees(const program::Plan& plan, const program::KernelSet<Real>& kernels, const Values<Shared<Real>>& values,
        const Kinematics<Real>& kinematics)
      : plan_(plan),
        kernels_(kernels.trees),
        values_(values),
        kinematics_(kinematics),
        currents_(std::size_t{4} * plan.current_size),
        closed_(helicities_of(plan)),
        amplitudes_(helicities() * plan.sectors * plan.basis_size),
        products_(plan.basis_size * (plan.basis_size + 1) / 2),
        term_sizes_(std::size_t{plan.sectors} * plan.basis_size) {
    for (const program::Junction& junction : plan.junctions) attach(junction);
  }

  /// Where a wave function or a current is stored.
  Complex<Real>* current(Index position) { return currents_.data() + std::size_t{4} * position; }

  /// Computes the wave functions, and the currents of the Born or all of them.
  void compute_currents(const LegChoices& choices, bool born_only) {
    for (const program::Wavefunction& entry : plan_.wavefunctions) {
      write_wavefunction(plan_, entry, choices[entry.leg], values_, kinematics_, current(entry.current));
    }
    propagate(born_only);
  }

  /// The same from wave functions that are in place.
  void propagate(bool born_only) {
    const Complex<Real> zero(0.0);
    Index next = 0;
    for (const program::Current& entry :
         std::span(plan_.currents).first(born_only ? plan_.born_currents : plan_.currents.size())) {
      const Complex<Real> squared_mass = spread<Real>(values_.squared_masses()[entry.mass]);
      const Real& invariant = kinematics_.invariant[entry.legs];
      const bool massless = entry.mass == 0;
      const Complex<Real> propagator =
          massless ? Complex<Real>(1.0 / invariant) : Real(1.0) / (invariant - squared_mass);
      const Complex<Real> inverse_squared_mass = massless ? zero : Real(1.0) / squared_mass;
      std::fill_n(current(entry.current), 4 * entry.blocks, zero);
      for (; next < entry.end; ++next) {
        const program::Production& production = plan_.productions[next];
        kernels_[plan_.junctions[production.junction].kernel](
            {attached(production.junction), spread<Real>(values_[production.coupling]) * propagator,
             spread<Real>(values_.mass(entry.mass)), inverse_squared_mass, current(entry.current)});
      }
    }
  }

  /// `with_sizes` prepares `uncancelled_square`.
  void compute_born(bool with_sizes = false) {
    std::ranges::fill(amplitudes_, Complex<Real>(0.0));
    std::ranges::fill(term_sizes_, Size<Real>(0.0));
    for (const program::BornTerm& term : plan_.born_terms) {
      const std::span<const Complex<Real>> value = closed(term.junction, spread<Real>(values_[term.coupling]));
      const Size<Real> size = with_sizes ? squared_length(value) : 0.0;
      for (Index k = plan_.rows[term.row]; k < plan_.rows[term.row + 1]; ++k) {
        const program::RowEntry& entry = plan_.row_entries[k];
        const Shared<Real> weight = values_.rational(entry.rational);
        const std::span<Complex<Real>> sum = amplitudes(term.sector, entry.basis);
        for (std::size_t h = 0; h < sum.size(); ++h) sum[h] += value[h] * Real(weight);
        term_sizes_[term.sector * plan_.basis_size + entry.basis] += size * (magnitude(weight) * magnitude(weight));
      }
    }
  }

  /// Writes the first of the squares, or all that the plan has, and leaves the rest alone.
  void write_squares(BornSquares<Real>& squares, bool with_correlations) {
    // The matrices are real and symmetric, so they meet only the real, symmetric part of the products.
    std::ranges::fill(products_, Real(0.0));
    for (const program::BornProduct& product : plan_.born_products) {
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
    for (Real& square :
         std::span(squares).first(with_correlations ? plan_.colour_matrices.size() / products_.size() : 1)) {
      Real sum = 0.0;
      for (const Real& product : products_) sum += values_.rational(*entry++) * product;
      square = sum;
    }
  }

  /// What the first of the squares would be if nothing cancelled among the Born's terms. Packs have no interferences.
  [[nodiscard]] Size<Real> uncancelled_square() const {
    Size<Real> sum = 0.0;
    for (const program::BornProduct& product : plan_.born_products) {
      for (Index b = 0; b < plan_.basis_size; ++b) {
        Size<Real> size = term_sizes_[product.left * plan_.basis_size + b];
        if constexpr (!is_pack<Real>) {
          if (product.right != product.left)
            size = std::sqrt(size) * std::sqrt(term_sizes_[product.right * plan_.basis_size + b]);
        }
        sum += magnitude(values_.rational(plan_.colour_matrices[b * (b + 3) / 2])) * size;
      }
    }
    return sum;
  }

  /// The product of the squared lengths of the currents at a junction, for its first helicity.
  [[nodiscard]] Size<Real> squared_size(Index junction) const {
    Size<Real> product = 1.0;
    for (const program::Junction::Input& input : plan_.junctions[junction].inputs) {
      product = product * squared_length({currents_.data() + std::size_t{4} * input.current, 4});
    }
    return product;
  }

  [[nodiscard]] const Attached<Real>& attached(Index junction) const { return attached_[first_group_[junction]]; }

  /// A junction with a current in every slot, for each helicity. It is valid until the next call.
  std::span<const Complex<Real>> closed(Index junction, const Complex<Real>& factor) {
    const Complex<Real> zero(0.0);
    std::ranges::fill(closed_, zero);
    kernels_[plan_.junctions[junction].kernel]({attached(junction), factor, zero, zero, closed_.data()});
    return closed_;
  }

  [[nodiscard]] std::size_t helicities() const { return closed_.size(); }

  /// The amplitudes of one vector of the colour basis, for each helicity.
  std::span<Complex<Real>> amplitudes(Index sector, Index basis) {
    return {amplitudes_.data() + (sector * plan_.basis_size + basis) * helicities(), helicities()};
  }

 private:
  /// Kernels take the inputs of a junction in groups of four.
  void attach(const program::Junction& junction) {
    first_group_.push_back(next_index(attached_));
    for (std::size_t slot = 0; slot < junction.inputs.size(); ++slot) {
      if (slot % 4 == 0) {
        attached_.push_back({{},
                             {},
                             plan_.maps.data() + junction.helicity_map + slot * junction.helicities,
                             static_cast<int>(junction.helicities)});
      }
      attached_.back().currents[slot % 4] = current(junction.inputs[slot].current);
      attached_.back().momenta[slot % 4] = kinematics_.momentum[junction.inputs[slot].legs].data();
    }
  }

  static std::size_t helicities_of(const program::Plan& plan) {
    std::size_t count = 1;
    for (const program::Leg& leg : plan.legs) count *= leg.summed;
    return count;
  }

  static Size<Real> squared_length(std::span<const Complex<Real>> vector) {
    Size<Real> sum = 0.0;
    for (const Complex<Real>& z : vector) sum += squared_magnitude(z);
    return sum;
  }

  const program::Plan& plan_;
  std::span<const typename program::KernelSet<Real>::Tree> kernels_;
  const Values<Shared<Real>>& values_;
  const Kinematics<Real>& kinematics_;
  Buffer<Complex<Real>> currents_;
  std::vector<Attached<Real>> attached_;
  std::vector<Index> first_group_;  ///< in `attached_`, by junction
  Buffer<Complex<Real>> closed_;
  Buffer<Complex<Real>> amplitudes_;
  Buffer<Real> products_;
  Buffer<Size<Real>> term_sizes_;
};

}  // namespace amplgen
