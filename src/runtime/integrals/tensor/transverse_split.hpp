// Reduces the numerator of a triangle or a box to its scalar integral and to pinched integrals.
//
// q = centre + Sum_i dual_i D_i + q_T, where q_T is transverse to the ring's momenta. Under the integral T,
// T[q_T^mu P] = g_T^(mu nu) T_00[d_nu P], where T_00 is -1/2 times the integral in n + 2 dimensions. For F of degree d,
//   2 (n + d + 1 - N) T_00[F] = Sum_i x_i T[D_i F] + 2 (m_0^2 - centre^2) T[F] + 2 T_00[centre.dF],
// with centre = -Sum x_i r_i and Sum x_i = 1. These are the relations of Passarino and Veltman, applied to the
// numerator.
#pragma once

#include "runtime/integrals/tensor/elimination.hpp"
#include "runtime/integrals/tensor/polynomial.hpp"

namespace amplgen {

template <class Real, class Coefficient>
class TransverseSplit {
 public:
  /// `scale` is the size of the momenta. Prepares only what the rank of the ring needs.
  void prepare(const LoopRing<Real, Coefficient>& ring, double scale) {
    count_ = ring.loop.count;
    if (count_ == 3) {
      prepare_triangle(ring);
    } else {
      prepare_box(ring);
    }
    double duals = 0.0;
    double centre = 0.0;
    unroll<double, 4>([&](int mu) {
      const auto& dual = dual_[mu];
      duals += (magnitude(dual[0]) + magnitude(dual[1])) + (magnitude(dual[2]) + magnitude(dual[3]));
      centre += magnitude(centre_[mu]);
    });
    double largest = magnitude(ring.p2(1, 2));
    for (int i = 1; i < count_; ++i) largest = std::max(largest, magnitude(ring.p2(0, i)));
    if (count_ == 4) largest = std::max({largest, magnitude(ring.p2(1, 3)), magnitude(ring.p2(2, 3))});
    // The first step gives differences of pinched integrals; each further one multiplies by the centre.
    const double first = 0.125 * duals * largest / scale;
    const double further = std::max(1.0, 0.5 * centre / scale);
    growth_ = std::max(first, further);
    for (int step = 1; step < ring.loop.rank; ++step) growth_ *= count_ == 3 ? further : std::max(first, further);
    if (!(growth_ + duals + centre < HUGE_VAL)) growth_ = HUGE_VAL;
  }

  /// By how much the terms may exceed their sum; infinite where the Gram determinant vanishes.
  [[nodiscard]] double growth() const { return growth_; }

  /// Writes polynomials of rank `rank` - 1, and leaves the coefficient of the scalar integral in p[0]. Returns the
  /// rational term, which comes from n - 4 times the UV poles of T_00.
  Coefficient reduce(Coefficient* p, int any_rank, PinchedPolynomials<Coefficient, 4>& pinched) const {
    UnderT00 under_t00;
    with_rank<Coefficient, 1, std::is_same_v<Coefficient, double> ? 4 : 3>(any_rank, [&](auto rank) {
      std::fill_n(under_t00.begin(), monomial_count(rank - 2), zero_of<Coefficient>());
      unroll_for(
          rank, [](int r) { return monomial_count(r - 1); },
          [&](int step) __attribute__((always_inline)) {
            const int c = monomial_count(rank - 1) - 1 - step;
            reduce_onto(c, monomial_shape[c].degree <= rank - 2, p, under_t00, pinched[c]);
          });
    });
    return rational_term(under_t00, any_rank);
  }

  /// The transpose of `reduce`: the tensor from the scalar integral in out[0] and those of the pinched integrals.
  void tensor(const PinchedTensors<Real>& pinched, int rank, TensorEntry<Real>* out) const {
    std::array<TensorEntry<Real>, monomial_count(2)> t00;
    for (int c = 0; c < monomial_count(rank - 1); ++c) {
      const MonomialShape& shape = monomial_shape[c];
      const auto combined = [&](const auto& own, const auto& of_pinched, double share, const auto& of_derivatives) {
        TensorEntry<Real> sum;
        sum.add(own, out[c]);
        for (int i = 0; i < count_; ++i) sum.add(of_pinched[i] * Real(share), pinched[i][c]);
        for (int nu = 0; nu < 4; ++nu) {
          const int power = monomial_powers[c][nu];
          if (power > 0) sum.add(of_derivatives[nu] * Real(power), t00[shape.lowered[nu]]);
        }
        return sum;
      };
      for (int mu = 0; mu <= shape.first; ++mu) {
        out[raised_monomial[c][mu]] = combined(centre_[mu], dual_[mu], 1.0, transverse_[mu]);
      }
      if (shape.degree > rank - 2) continue;
      UnderT00 monomial{};
      monomial[c] = Real(1.0);
      t00[c].value.finite = rational_term(monomial, rank);
      t00[c].add(1.0 / Real(5 + shape.degree - count_), combined(height_, weight_, 0.5, centre_));
    }
  }

 private:
  using UnderT00 = std::array<Coefficient, monomial_count(2)>;

  /// Reduces the terms that are monomial c times one q^mu, and the term of monomial c under T_00.
  [[gnu::always_inline]] void reduce_onto(int c, bool has_t00, Coefficient* __restrict p, UnderT00& under_t00,
                                          ShortVector<Coefficient, 4>& pinched) const {
    const MonomialShape& shape = monomial_shape[c];
    ShortVector<Coefficient, 4> parts;
    ShortVector<Coefficient, 4> transverse;
    Coefficient lower = p[c] + centre_[0] * p[raised_monomial[c][0]];
    parts.set_product(dual_[0], p[raised_monomial[c][0]]);
    transverse.set_product(transverse_[0], p[raised_monomial[c][0]]);
    unroll<Coefficient, 4>([&](int mu) __attribute__((always_inline)) {
      if (mu == 0 || mu > shape.first) return;
      const Coefficient x = p[raised_monomial[c][mu]];
      lower += centre_[mu] * x;
      parts.add_product(dual_[mu], x);
      transverse.add_product(transverse_[mu], x);
    });
    if (has_t00) {
      const Coefficient x = under_t00[c] / Real(5 + shape.degree - count_);
      lower += height_ * x;
      parts.add_product(weight_, Real(0.5) * x);
      transverse.add_product(centre_, x);
    }
    p[c] = lower;
    pinched = parts;
    unroll<Coefficient, 4>([&](int nu) __attribute__((always_inline)) {
      const int power = monomial_powers[c][nu];
      if (power > 0) under_t00[shape.lowered[nu]] += Real(power) * transverse[nu];
    });
  }

  /// Each T_00[F] adds 2 / (5 + d - N) times its UV pole: 1/4 for C_00, -1/12 for C_00i, 1/24 for D_0000.
  [[nodiscard]] Coefficient rational_term(const UnderT00& f, int rank) const {
    if (rank < 2 || (count_ == 4 && rank < 4)) return zero_of<Coefficient>();
    if (count_ == 4) {
      return (f[monomial_index(2, 0, 0, 0)] - f[monomial_index(0, 2, 0, 0)] - f[monomial_index(0, 0, 2, 0)] -
              f[monomial_index(0, 0, 0, 2)]) /
             Real(36.0);
    }
    Coefficient linear = zero_of<Coefficient>();
    for (int mu = 0; rank == 3 && mu < 4; ++mu) linear += momentum_sum_[mu] * f[1 + mu];
    return Real(0.25) * f[0] - linear / Real(18.0);
  }

  /// a + b - c, exact where the larger of a and b nearly cancels against c.
  static Real excess(const Real& a, const Real& b, const Real& c) {
    return magnitude(a) > magnitude(b) ? Real((a - c) + b) : Real((b - c) + a);
  }

  /// From the invariants, so that a light-like leg stays exactly light-like.
  void prepare_triangle(const LoopRing<Real, Coefficient>& ring) {
    const std::array<Real, 3> opposite = {ring.p2(1, 2), ring.p2(0, 2), ring.p2(0, 1)};
    std::array<Real, 3> cosine;  // twice the product of the two edges that leave a corner
    int shortest = 0;
    for (int i = 0; i < 3; ++i) {
      cosine[i] = excess(opposite[(i + 1) % 3], opposite[(i + 2) % 3], opposite[i]);
      if (magnitude(opposite[i]) < magnitude(opposite[shortest])) shortest = i;
    }
    const int corner = (shortest + 1) % 3;
    const Real inverse_kallen =
        1.0 / (cosine[corner] * cosine[corner] - 4.0 * opposite[shortest] * opposite[(shortest + 2) % 3]);
    // h_ij is half the product of the gradients of the barycentric coordinates i and j.
    const Real h01 = cosine[2] * inverse_kallen;
    const Real h02 = cosine[1] * inverse_kallen;
    const Real h12 = cosine[0] * inverse_kallen;
    const Coefficient pull01 = h01 * (ring.m2(1) - ring.m2(0));
    const Coefficient pull02 = h02 * (ring.m2(2) - ring.m2(0));
    const Coefficient pull12 = h12 * (ring.m2(2) - ring.m2(1));
    const std::array<Real, 3> massless = {-opposite[0] * h12, -opposite[1] * h02, -opposite[2] * h01};
    weight_ = {massless[0] - (pull01 + pull02), massless[1] + (pull01 - pull12), massless[2] + (pull02 + pull12),
               zero_of<Coefficient>()};
    height_ = ring.m2(0) + Real(opposite[0] * opposite[1] * opposite[2] * inverse_kallen);
    for (int i = 1; i < 3; ++i) height_ += Real(0.5) * (ring.m2(i) - ring.m2(0)) * (weight_[i] + massless[i]);
    const ShortVector<Real, 4> e01{ring.r(1)};
    const ShortVector<Real, 4> e02{ring.r(2)};
    const ShortVector<Real, 4> e12{ring.edge(1, 2)};
    unroll<Real, 4>([&](int mu) __attribute__((always_inline)) {
      const Real a01 = h01 * e01[mu];
      const Real a02 = h02 * e02[mu];
      const Real a12 = h12 * e12[mu];
      dual_[mu] = {{a01 + a02, a12 - a01, -a02 - a12, Real(0.0)}};
      centre_[mu] = -(weight_[1] * e01[mu] + weight_[2] * e02[mu]);
      momentum_sum_[mu] = e01[mu] + e02[mu];
      if (ring.loop.rank < 2) return;
      transverse_[mu].set_product(e01, Real(a01 + a01));
      transverse_[mu].add_product(e02, Real(a02 + a02));
      transverse_[mu].add_product(e12, Real(a12 + a12));
      transverse_[mu][mu] += metric_diagonal[mu];
    });
  }

  /// From the components, which lose the square root of what the Gram matrix loses.
  void prepare_box(const LoopRing<Real, Coefficient>& ring) {
    Elimination<Real, Real, 3, 4> system;
    unroll<Real, 3>([&](int i) {
      const FourVector<Real>& r = ring.r(i + 1);
      system.form[i] = {{2.0 * r[0], -2.0 * r[1], -2.0 * r[2], -2.0 * r[3]}};
    });
    system.solve();
    ShortVector<Real, 4> normal;
    normal[system.free] = 1.0;
    dual_[system.free] = {};
    unroll<Real, 3>([&](int i) {
      const ShortVector<Real, 3>& row = system.inverse[i];
      normal[system.pivot[i]] = -system.form[i][system.free];
      dual_[system.pivot[i]] = {{-(row[0] + row[1] + row[2]), row[0], row[1], row[2]}};
    });
    const Real inverse_square = 1.0 / minkowski_dot<Real>(normal, normal);
    ShortVector<Real, 4> along{};
    unroll<Real, 4>([&](int mu) { along.add_product(dual_[mu], Real(metric_diagonal[mu] * normal[mu])); });
    const std::array<Coefficient, 3> f = {ring.f(1), ring.f(2), ring.f(3)};
    height_ = ring.m2(0);
    weight_ = {{Real(1.0), Real(0.0), Real(0.0), Real(0.0)}};
    unroll<Real, 4>([&](int mu) __attribute__((always_inline)) {
      ShortVector<Real, 4>& dual = dual_[mu];
      const Real scaled_normal = inverse_square * normal[mu];
      dual.add_product(along, Real(-scaled_normal));
      centre_[mu] = -(f[0] * dual[1] + f[1] * dual[2] + f[2] * dual[3]);
      if (ring.loop.rank < 2) return;
      const Coefficient minus_lowered = mu == 0 ? -centre_[mu] : centre_[mu];
      height_ += minus_lowered * centre_[mu];
      weight_.add_product(dual, Coefficient(minus_lowered + minus_lowered));
      transverse_[mu].set_product(normal, scaled_normal);
    });
  }

  std::array<ShortVector<Real, 4>, 4> dual_;          ///< [mu][i]
  std::array<ShortVector<Real, 4>, 4> transverse_{};  ///< g_T^(mu nu)
  ShortVector<Coefficient, 4> centre_;
  ShortVector<Coefficient, 4> weight_;  ///< x_i
  Coefficient height_;                  ///< m_0^2 - centre^2
  FourVector<Real> momentum_sum_;       ///< of a triangle
  int count_ = 0;
  double growth_ = 0.0;
};

}  // namespace amplgen
