// The finite triangle, and the finite box with a massless vertex: the integral of 1 / (L F) over a triangle.
//
// Along a null direction n, L = A(v) + B t and F = C(v) + D(v) t, and the integral over t is log(F / L) / (A D - B C).
// What is left runs along the edges. docs/scalar-integrals.md has the details.
#include "runtime/integrals/scalar/null_direction.hpp"

namespace amplgen {
namespace {

template <class Real>
using LinearForm = std::array<Complex<Real>, 3>;

/// A D - B C, for A and C on the edge from vertex 2 to vertex 1, and D = d[0] + d[1] v.
template <class Real>
PartialFractions<Real> face_fractions(const LinearForm<Real>& l, const FeynmanForm<Real, 3>& y, const TermSum<Real>& b,
                                      const std::array<TermSum<Real>, 2>& d) {
  return {l[2] * d[0] - y[2][2] * b, l[2] * d[1] + l[1] * d[0] - y[1][2] * b, l[1] * d[1] - y[1][1] * b};
}

/// log(F / L) on the edge from vertex 2 to vertex i.
template <class Real>
EdgeLogarithm<Real> face_edge(const LinearForm<Real>& l, const FeynmanForm<Real, 3>& y, int i) {
  EdgeLogarithm<Real> logs;
  logs.add(1.0, y[2][2], y[i][2], y[i][i]);
  logs.add(-1.0, l[2], l[i]);
  return logs;
}

/// Vertex 0 is massless, and so is itself the null direction.
template <class Real>
TermSum<Real> face_with_massless_vertex(const LinearForm<Real>& l, const FeynmanForm<Real, 3>& form) {
  const auto y = with_i0(form);
  EdgeLogarithm<Real> logs = face_edge(l, y, 1);
  logs.add(-1.0, y[0][2], y[0][1]);
  logs.add_constant(log_term(phased(l[0])));
  return -logs.over(face_fractions(l, y, term(l[0]), {term(y[0][2]), term(y[0][1])}));
}

/// The null direction is e_0 - rho e_1, and v = x_1 + rho x_0 at x_2 = 1. The triangle covers the sector of the v plane
/// between 1 and rho, and a pole inside that sector adds its residue.
template <class Real>
TermSum<Real> face_with_three_masses(const LinearForm<Real>& l, const FeynmanForm<Real, 3>& form) {
  auto y = with_i0(form);
  const NullDirection<Real> n(form, y, 0, 1);
  const Complex<Real>& rho = n.rho.exact;
  const EdgePole<Real> inverse_rho = n.rho.inverse();
  const TermSum<Real> b = term(l[0]) - term(rho * l[1]);
  const std::array d{term(y[0][2]) - term(rho * y[1][2]), term(y[0][1]) - 2.0 * term(rho * y[1][1])};
  const std::array edges{face_edge(l, y, 0), face_edge(l, y, 1)};
  return face_fractions(l, y, b, d).combine([&](const EdgePole<Real>& pole) {
    const EdgePole<Real> rotated = pole.times(inverse_rho);
    TermSum<Real> sum = edges[0].over(rotated) - edges[1].over(pole);
    sum.size += n.threshold_size;
    if (rotated.turns == 0) return sum;
    const auto linear_at_pole = [&] {
      const auto x = n.real_point(-pole.exact);
      return term(x[0] * l[0]) + term(x[1] * l[1]) + term(l[2]);
    };
    return sum -
           full_turns<Real>(rotated.turns) * log_of_half_plane_ratio((d[0] - pole.exact * d[1]) / b, linear_at_pole);
  });
}

}  // namespace

template <class Real>
TermSum<Real> face_integral(const std::array<Complex<Real>, 3>& linear, const FeynmanForm<Real, 3>& y) {
  int first = 0;
  while (first < 3 && !is_zero(y[first][first])) ++first;
  const bool massless = first < 3;
  if (!massless) {
    const std::array kinds{root_kind(y, 0, 1), root_kind(y, 1, 2), root_kind(y, 2, 0)};
    first = static_cast<int>(std::max_element(kinds.begin(), kinds.end()) - kinds.begin());
  }
  std::array order{first, (first + 1) % 3, (first + 2) % 3};
  if (!massless) order_by_constant(y, order[0], order[1]);
  LinearForm<Real> l;
  for (int i = 0; i < 3; ++i) l[i] = with_i0(linear[order[i]], generic_weight(i, 3));
  return massless ? face_with_massless_vertex(l, restricted(y, order))
                  : face_with_three_masses(l, restricted(y, order));
}

template TermSum<double> face_integral(const std::array<Complex<double>, 3>&, const FeynmanForm<double, 3>&);
template TermSum<dd_real> face_integral(const std::array<Complex<dd_real>, 3>&, const FeynmanForm<dd_real, 3>&);
template TermSum<qd_real> face_integral(const std::array<Complex<qd_real>, 3>&, const FeynmanForm<qd_real, 3>&);

}  // namespace amplgen
