// Fills the table of an integral from those of its pinched integrals.
//
// Integration by parts gives, for each propagator j and each monomial f of degree d (hep-ph/0504267),
//   Sum_l S_jl I_k[x_l f] + (N - 5 - 2 k - d + 2 eps) I_(k+1)[f] = I_k^(j)[f] - I_(k+1)[d_j f],
// where I^(j) lacks propagator j and has x_j = 0. With Sum_l I_k[x_l f] = I_k[f] this is a linear system whose
// determinant is the Gram determinant.
#pragma once

#include "runtime/integrals/form_factors/geometry.hpp"
#include "runtime/integrals/form_factors/moments.hpp"
#include "runtime/integrals/scalar/scalar.hpp"

namespace amplgen {

template <class Real>
using PinchedTables = std::array<const MomentTable<Real>*, 5>;

/// The assumed relative error of a scalar integral.
template <class Real>
inline constexpr double scalar_rounding = 4.0 * epsilon<Real>;

/// For two to four propagators. `p2(i, j)` gives (r_i - r_j)^2 and `m2(i)` gives m_i^2.
template <class Real, class Invariant, class Mass>
Series<Real> scalar_integral_from(int count, const Invariant& p2, const Mass& m2, const Real& mu2) {
  if (count == 2) return scalar_bubble<Real>(p2(0, 1), {m2(0), m2(1)}, mu2);
  if (count == 3) return scalar_triangle<Real>({p2(0, 1), p2(1, 2), p2(2, 0)}, {m2(0), m2(1), m2(2)}, mu2);
  return scalar_box<Real>({p2(0, 1), p2(1, 2), p2(2, 3), p2(3, 0), p2(0, 2), p2(1, 3)}, {m2(0), m2(1), m2(2), m2(3)},
                          mu2);
}

/// The factor of I_(k+1)[f] in the relation, at eps = 0.
constexpr int dimension_factor(int count, int k, int degree) { return count - 5 - 2 * k - degree; }

/// The factor, with its 2 eps, times an integral.
template <class Real>
Moment<Real> times_dimension_factor(int factor, const Moment<Real>& higher) {
  Moment<Real> product;
  product.add(Real(factor), higher);
  product.value.single_pole += Real(2.0) * higher.value.double_pole;
  product.value.finite += Real(2.0) * higher.value.single_pole;
  return product;
}

/// The right-hand side of relation j.
template <class Real>
Moment<Real> boundary_term(const MomentTable<Real>& table, const PinchedTables<Real>& pinched, int j, int k, int degree,
                           const ParameterMonomial& f) {
  if (f.power[j] == 0) return (*pinched[j])(k, degree, f.pinched[j]);
  Moment<Real> term;
  term.add(Real(-f.power[j]), table(k + 1, degree - 1, f.lowered[j]));
  return term;
}

/// All invariants vanish and all masses are equal, so F is constant. This includes the tadpole.
template <class Real>
void fill_constant(MomentTable<Real>& table, const Complex<Real>& m2, const Real& mu2) {
  if (m2 == Complex<Real>{}) return;  // scaleless
  const int count = table.count();
  const Series<Real> logarithm = scalar_bubble<Real>(0.0, {m2, m2}, mu2);
  table.for_each([&](int k, int degree, int position) {
    const int power = k + 2 - count;
    Complex<Real> factor = Real(count % 2 == 0 ? 1.0 : -1.0);
    Series<Real> series = power < 0 ? Series<Real>{.finite = Real(1.0)} : logarithm;
    for (int i = 1; i <= -power; ++i) factor = factor * Real(std::max(i - 1, 1)) / m2;
    for (int i = 1; i <= power; ++i) {
      factor = factor * m2 / Real(-i);
      series.finite += Real(1.0 / Real(i));
    }
    double above = 1.0;  // the integral of f over the simplex is a ratio of factorials
    double below = 1.0;
    for (const int n : parameter_monomials(count, degree)[position].power) {
      for (int i = 2; i <= n; ++i) above *= i;
    }
    for (int i = 2; i < degree + count; ++i) below *= i;
    Moment<Real>& moment = table(k, degree, position);
    moment.value = (factor * Real(above / Real(below))) * series;
    moment.add_relative_error(scalar_rounding<Real>);
  });
}

/// Solves the system for I_k[x_l f] and I_(k+1)[f], starting from the scalar integral. Each step divides by the Gram
/// determinant.
template <class Real>
class ForwardRecurrence {
 public:
  /// Widens a region to what the recurrence needs on its way, and returns what it needs of the pinched integrals.
  static MomentRegion close(MomentRegion& region, int count) {
    MomentRegion pinched;
    for (int degree = region.degree(); degree >= 0; --degree) {
      region.include(region.top[degree], degree - 1);
      region.include(1, degree - 2);
      pinched.include(region.top[degree] - 1, degree);
      pinched.include(0, degree - 1);
    }
    if (count == 5) pinched.include(0, 0);
    return pinched;
  }

  ForwardRecurrence(MomentTable<Real>& table, const SimplexGeometry<Real>& geometry, const PinchedTables<Real>& pinched)
      : table_(table), geometry_(geometry), pinched_(pinched), count_(table.count()) {}

  void fill(const Simplex<Real>& simplex) {
    fill_scalar(simplex);
    const MomentRegion& region = table_.region();
    const int highest = region.degree();
    if (highest == 0 && region.top[0] == 0) return;
    inverse_gram_ = 1.0 / geometry_.gram;
    for (int degree = 0; degree <= highest; ++degree) {
      int position = 0;
      for (const ParameterMonomial& f : parameter_monomials(count_, degree)) {
        for (int k = 0; k < region.top[degree] || (k == 0 && degree < highest); ++k) {
          for (int j = 0; j < count_; ++j) boundary_[j] = boundary_term(table_, pinched_, j, k, degree, f);
          if (k == 0 && degree < highest) raise_degree(degree, position, f);
          if (k < region.top[degree]) raise_dimension(k, degree, position);
        }
        ++position;
      }
    }
  }

 private:
  void fill_scalar(const Simplex<Real>& simplex) {
    Moment<Real>& scalar = table_(0, 0, 0);
    if (count_ == 5) {
      for (int j = 0; j < count_; ++j) scalar.add(geometry_.b[j] / geometry_.cayley, (*pinched_[j])(0, 0, 0));
      scalar.add_relative_error(epsilon<Real> + geometry_.cayley_error);
      return;
    }
    scalar.value = scalar_integral_from(
        count_, [&](int i, int j) { return simplex.p2[i][j]; }, [&](int i) { return simplex.m2[i]; }, simplex.mu2);
    scalar.add_relative_error(scalar_rounding<Real>);
  }

  void raise_degree(int degree, int position, const ParameterMonomial& f) {
    for (int l = 0; l <= f.first; ++l) {
      Moment<Real>& result = table_(0, degree + 1, f.raised[l]);
      result.add(geometry_.b[l] * inverse_gram_, table_(0, degree, position));
      for (int j = 0; j < count_; ++j) result.add(Real(-geometry_.adjugate[l][j] * inverse_gram_), boundary_[j]);
      result.add_relative_error(epsilon<Real> + geometry_.gram_error);
    }
  }

  void raise_dimension(int k, int degree, int position) {
    const int factor = dimension_factor(count_, k, degree);
    // The six-dimensional pentagon drops out of every four-dimensional tensor, so any value will do.
    if (factor == 0) return;
    Moment<Real> sum;
    sum.add(-geometry_.cayley, table_(k, degree, position));
    for (int j = 0; j < count_; ++j) sum.add(geometry_.b[j], boundary_[j]);
    Moment<Real>& result = table_(k + 1, degree, position);
    const Real inverse_factor = 1.0 / Real(factor);
    result.add(Real(inverse_gram_ * inverse_factor), sum);
    result.value.double_pole = {};  // there are only UV poles above four dimensions
    result.value.finite -= Real(2.0 * inverse_factor) * result.value.single_pole;
    result.add_relative_error(epsilon<Real> + geometry_.gram_error);
  }

  MomentTable<Real>& table_;
  const SimplexGeometry<Real>& geometry_;
  const PinchedTables<Real>& pinched_;
  int count_;
  Real inverse_gram_ = 0.0;
  std::array<Moment<Real>, 5> boundary_;
};

/// Contracts the relations with b, which gives I_k[f] from higher dimensions. Cutting that off is an expansion in the
/// Gram determinant, with the parameter `ratio` = max |S_ij| |gram / cayley|.
template <class Real>
struct BackwardRecurrence {
  static MomentRegion close(MomentRegion& region, int order) {
    for (int degree = region.degree(), above = -1; degree >= 0; --degree) {
      above = region.top[degree] = std::max(std::max(region.top[degree], 0) + order, above + 1);
    }
    return region;
  }

  static void fill(MomentTable<Real>& table, const SimplexGeometry<Real>& geometry, const PinchedTables<Real>& pinched,
                   double ratio) {
    const int count = table.count();
    const Complex<Real> inverse_cayley = Real(1.0) / geometry.cayley;
    const Complex<Real> small = -geometry.gram * inverse_cayley;
    std::array<Complex<Real>, 5> weight;
    for (int j = 0; j < count; ++j) weight[j] = geometry.b[j] * inverse_cayley;
    for (int degree = 0; degree <= table.region().degree(); ++degree) {
      const int top = table.region().top[degree];
      int position = 0;
      for (const ParameterMonomial& f : parameter_monomials(count, degree)) {
        for (int k = top; k >= 0; --k) {
          Moment<Real>& result = table(k, degree, position);
          for (int j = 0; j < count; ++j) result.add(weight[j], boundary_term(table, pinched, j, k, degree, f));
          const int factor = dimension_factor(count, k, degree);
          if (k < top) result.add(small, times_dimension_factor(factor, table(k + 1, degree, position)));
          const double cut_off = k < top ? 0.0 : ratio * (2.0 - factor) / (k + 1);
          result.add_relative_error(epsilon<Real> + geometry.cayley_error + cut_off);
        }
        ++position;
      }
    }
  }
};

}  // namespace amplgen
