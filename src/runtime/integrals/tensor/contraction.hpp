// Integrates a numerator with form factors.
#pragma once

#include "runtime/integrals/form_factors/moments.hpp"
#include "runtime/integrals/tensor/polynomial.hpp"
#include "runtime/integrals/tensor/ring.hpp"

namespace amplgen {

/// The errors of form factors are bounds; a typical error is smaller by about this factor.
inline constexpr double typical_of_bound = 0.1;

/// Takes one q^mu at a time out of the numerator: it becomes -Sum_l x_l r_l^mu, or pairs with another through a metric
/// tensor and raises the dimension.
template <class Real, class Coefficient>
class FormFactorContraction {
 public:
  FormFactorContraction(const LoopRing<Real, Coefficient>& ring, const MomentTable<Real>& table)
      : ring_(ring), table_(table) {}

  Moment<Real> integrate(const Coefficient* p) {
    sum_ = {};
    std::array<Coefficient, lower_ranks> workspace;
    add(p, workspace.data(), ring_.loop.rank, 0, 0, 0);
    return sum_;
  }

  /// The transpose of `integrate`: the integral of each monomial.
  void tensor(TensorEntry<Real>* out) const {
    std::array<TensorEntry<Real>, lower_ranks> workspace;
    write_tensor(out, workspace.data(), ring_.loop.rank, 0, 0, 0);
  }

 private:
  /// The monomials of one polynomial of each rank below the highest.
  static constexpr int lower_ranks = [] {
    int sum = 0;
    for (int rank = 0; rank < max_rank; ++rank) sum += monomial_count(rank);
    return sum;
  }();

  void write_tensor(TensorEntry<Real>* out, TensorEntry<Real>* lower, int rank, int k, int degree, int position) const {
    const Moment<Real>& moment = table_(k, degree, position);
    out[0] = {moment.value, std::pow(typical_of_bound * moment.error / epsilon<Real>, 2)};
    if (rank == 0) return;
    std::fill(out + 1, out + monomial_count(rank), TensorEntry<Real>{});
    TensorEntry<Real>* const rest = lower + monomial_count(rank - 1);
    const ParameterMonomial& f = parameter_monomials(table_.count(), degree)[position];
    for (int l = 1; l < table_.count(); ++l) {
      write_tensor(lower, rest, rank - 1, k, degree + 1, f.raised[l]);
      for (int c = 0; c < monomial_count(rank - 1); ++c) {
        for (int mu = 0; mu <= monomial_shape[c].first; ++mu) {
          out[raised_monomial[c][mu]].add(Real(-ring_.r(l)[mu]), lower[c]);
        }
      }
    }
    if (rank == 1) return;
    write_tensor(lower, rest, rank - 2, k + 1, degree, position);
    for (int c = 1; c < monomial_count(rank - 1); ++c) {
      const int mu = monomial_shape[c].first;
      out[raised_monomial[c][mu]].add(Real(-0.5 * metric_diagonal[mu] * monomial_powers[c][mu]),
                                      lower[monomial_shape[c].lowered[mu]]);
    }
  }

  /// Adds the integral of a polynomial times a monomial in the Feynman parameters, in n + 2 k dimensions.
  void add(const Coefficient* p, Coefficient* lower, int rank, int k, int degree, int position) {
    sum_.add(p[0], table_(k, degree, position));
    if (rank == 0) return;
    Coefficient* const rest = lower + monomial_count(rank - 1);
    const ParameterMonomial& f = parameter_monomials(table_.count(), degree)[position];
    for (int l = 1; l < table_.count(); ++l) {
      const FourVector<Real>& r = ring_.r(l);
      for (int c = 0; c < monomial_count(rank - 1); ++c) {
        lower[c] = zero_of<Coefficient>();
        for (int mu = 0; mu <= monomial_shape[c].first; ++mu) lower[c] -= r[mu] * p[raised_monomial[c][mu]];
      }
      add(lower, rest, rank - 1, k, degree + 1, f.raised[l]);
    }
    if (rank == 1) return;
    std::fill_n(lower, monomial_count(rank - 2), zero_of<Coefficient>());
    for (int c = 1; c < monomial_count(rank - 1); ++c) {
      const int mu = monomial_shape[c].first;
      lower[monomial_shape[c].lowered[mu]] -=
          Real(0.5 * metric_diagonal[mu] * monomial_powers[c][mu]) * p[raised_monomial[c][mu]];
    }
    add(lower, rest, rank - 2, k + 1, degree, position);
  }

  const LoopRing<Real, Coefficient>& ring_;
  const MomentTable<Real>& table_;
  Moment<Real> sum_;
};

}  // namespace amplgen
