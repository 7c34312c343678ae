// The form factors of pentagons and hexagons from those with one propagator less (hep-ph/0504267).
//
// I_k[f] is as in moments.hpp, I^(j) lacks propagator j, d_l is the derivative by the Feynman parameter x_l, and
// r = 2 k + (degree of f) is the rank. S b = (1, ..., 1). The results stand in for the true I_k[f]: they give the same
// four-dimensional tensors, and have no inverse Gram determinant.
//
// `inverse` gives S^-1 as (i, j), b as b(j), and b_l S^-1_mj - b_j S^-1_lm as minor(l, m, j).
// `pinched(j, k, degree, position)` gives an entry of I^(j), with the other propagators in their order.
#pragma once

#include "runtime/integrals/form_factors/moments.hpp"

namespace amplgen {

/// Adds `factor` times I_k^(j)[f], in which x_j is zero.
template <class Real, class Factor, class Pinched>
void add_pinched(Moment<Real>& sum, const Factor& factor, const Pinched& pinched, int j, int k, int degree,
                 const ParameterMonomial& f) {
  if (f.power[j] == 0) sum.add(factor, pinched(j, k, degree, f.pinched[j]));
}

/// Sum_j b_j I_k^(j)[f], for `count` propagators. With six of them in four dimensions Sum b_j D_j = 1, so this is a
/// hexagon at any rank, also where S is singular because the point is planar.
template <class Real, class Inverse, class Pinched>
Moment<Real> sum_over_b(int count, const Inverse& inverse, const Pinched& pinched, int k, int degree,
                        const ParameterMonomial& f) {
  Moment<Real> sum;
  for (int j = 0; j < count; ++j) add_pinched(sum, inverse.b(j), pinched, j, k, degree, f);
  return sum;
}

/// All pentagons in higher dimensions cancel from four-dimensional tensors and leave
///   r I_k[f] = Sum S^-1_lj I_k^(j)[d_l f] + 2 k Sum b_j I_k^(j)[f] + Sum minor_lmj I_(k+1)^(j)[d_l d_m f]
///              - 2 eps Sum b_l I_(k+1)[d_l f].
template <class Real, class Inverse, class Pinched>
Moment<Real> pentagon_entry(const Inverse& inverse, const Pinched& boxes, int k, int degree,
                            const ParameterMonomial& f) {
  const int rank = 2 * k + degree;
  if (rank == 0) return sum_over_b<Real>(5, inverse, boxes, k, degree, f).add_relative_error(epsilon<Real>);
  Moment<Real> sum;
  if (k > 0) sum.add(Real(2.0 * k), sum_over_b<Real>(5, inverse, boxes, k, degree, f));
  for (int l = 0; l < 5; ++l) {
    if (f.power[l] == 0) continue;
    const ParameterMonomial& g = parameter_monomials(5, degree - 1)[f.lowered[l]];
    Moment<Real> first;
    for (int j = 0; j < 5; ++j) add_pinched(first, inverse(l, j), boxes, j, k, degree - 1, g);
    sum.add(Real(f.power[l]), first);
    for (int m = 0; m < 5; ++m) {
      if (g.power[m] == 0) continue;
      const ParameterMonomial& h = parameter_monomials(5, degree - 2)[g.lowered[m]];
      Moment<Real> term;
      for (int j = 0; j < 5; ++j) add_pinched(term, inverse.minor(l, m, j), boxes, j, k + 1, degree - 2, h);
      sum.add(Real(f.power[l] * g.power[m]), term);
    }
    // The UV poles of I_3[1] and I_3[x] are -1/24 and -1/120.
    if (k == 2) sum.value.finite += Real(Real(f.power[l]) / (degree == 1 ? 12.0 : 60.0)) * inverse.b(l);
  }
  Moment<Real> entry;
  entry.add(Real(1.0 / Real(rank)), sum);
  return entry.add_relative_error(epsilon<Real>);
}

/// What a pentagon of this rank needs of its boxes.
inline MomentRegion box_region_for_pentagon(int rank) {
  MomentRegion region = MomentRegion::of_rank(rank);
  if (rank > 0) region.top[rank] = -1;
  return region;
}

}  // namespace amplgen
