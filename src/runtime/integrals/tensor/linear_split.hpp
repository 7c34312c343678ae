// Reduces the numerator of a pentagon or a hexagon to pinched integrals, with no inverse Gram determinant.
//
// The differences d_i = D_i - D_0 are linear forms in the five variables x = (q^0, q^1, q^2, q^3, u = 1). Five of them
// span all linear forms, which reduces a hexagon. Four of them and one variable l do so too, x = w l + Sum e_i d_i, and
// then the four-dimensional part of D_0 is alpha l^2 + Sum d_i L_i with linear L_i, which removes l^2. The
// (n - 4)-dimensional part of D_0 integrates to O(eps) at these ranks. alpha is proportional to det S.
#pragma once

#include <limits>

#include "runtime/integrals/tensor/elimination.hpp"
#include "runtime/integrals/tensor/polynomial.hpp"

namespace amplgen {

template <class Real, class Coefficient>
class LinearSplit {
 public:
  /// `scale` is the size of the momenta.
  void prepare(const Ring<Real, Coefficient>& ring, double scale) {
    count_ = ring.loop.count;
    if (count_ == 5) return prepare_quadric(ring, scale, 5);
    prepare_complete(ring, scale);
    // The six propagators are close to dependent, as at every planar point: any five of them may do better.
    for (int spectator = 5; spectator >= 1 && !(growth_ < acceptable_growth); --spectator) {
      LinearSplit other;
      other.count_ = count_;
      other.prepare_quadric(ring, scale, spectator);
      if (other.growth_ < growth_) *this = other;
    }
  }

  /// By how much the pinched integrals may exceed their sum; infinite where the split does not exist.
  [[nodiscard]] double growth() const { return growth_; }

  /// Writes polynomials of rank max(rank, 2) - 1.
  void reduce(const Coefficient* numerator, int rank, PinchedPolynomials<Coefficient>& pinched) const {
    std::array<Coefficient, monomial_count(2)> padded;
    if (rank < 2) {
      padded.fill(zero<Coefficient>());
      std::copy_n(numerator, monomial_count(rank), padded.begin());
      numerator = padded.data();
      rank = 2;
    }
    if (complete_) {
      split(numerator, rank, [&](int c, const Row& parts) {
        for (int i = 0; i < 5; ++i) pinched[i + 1][c] = parts[i];
        pinched[0][c] = -(parts[0] + parts[1] + parts[2] + parts[3] + parts[4]);
      });
    } else {
      reduce_by_quadric(numerator, rank, pinched);
    }
  }

 private:
  using Row = std::array<Coefficient, 5>;
  static constexpr int u = 4;
  static constexpr double acceptable_growth = 100.0;

  /// d_i in the variables (q, scale * u), which are all of one size.
  static Row difference(const Ring<Real, Coefficient>& ring, int i, const Real& inverse_scale) {
    const FourVector<Real>& r = ring.r(i);
    return {Real(2.0 * r[0]), Real(-2.0 * r[1]), Real(-2.0 * r[2]), Real(-2.0 * r[3]), ring.f(i) * inverse_scale};
  }

  static double sum_of_magnitudes(const std::array<Row, 5>& rows, int columns) {
    double sum = 0.0;
    for (const Row& row : rows) {
      for (int i = 0; i < columns; ++i) sum += magnitude(row[i]);
    }
    return sum;
  }

  void set_growth(double growth) { growth_ = growth < HUGE_VAL ? growth : HUGE_VAL; }

  void prepare_complete(const Ring<Real, Coefficient>& ring, double scale) {
    const Real inverse_scale = Real(1.0 / scale);
    Elimination<Real, Coefficient, 5, 5> system;
    for (int i = 0; i < 5; ++i) system.form[i] = difference(ring, i + 1, inverse_scale);
    system.solve();
    for (int i = 0; i < 5; ++i) variable_[system.pivot[i]] = system.inverse[i];
    set_growth(0.2 * scale * sum_of_magnitudes(variable_, 5));
    for (Coefficient& x : variable_[u]) x *= inverse_scale;
    complete_ = true;
  }

  void prepare_quadric(const Ring<Real, Coefficient>& ring, double scale, int spectator) {
    // A power of two, so that scaling u is exact.
    const double unit = std::bit_cast<double>(std::bit_cast<std::uint64_t>(scale) & 0x7ff0000000000000U);
    const Real inverse_scale = Real(1.0 / unit);
    Elimination<Real, Coefficient, 4, 5> system;
    for (int i = 0; i < 4; ++i) {
      propagator_[i] = i + 1 < spectator ? i + 1 : i + 2;
      system.form[i] = difference(ring, propagator_[i], inverse_scale);
    }
    system.solve();
    free_ = system.free;
    variable_[free_].fill(zero<Coefficient>());
    variable_[free_][4] = Real(1.0);
    for (int i = 0; i < 4; ++i) {
      Row& row = variable_[system.pivot[i]];
      std::copy_n(system.inverse[i].begin(), 4, row.begin());
      row[4] = -system.form[i][free_];
    }
    const double linear_growth = 0.2 * scale * sum_of_magnitudes(variable_, 4);
    if (free_ == u) {
      for (Row& row : variable_) row[4] *= Real(unit);
    }
    for (Coefficient& x : variable_[u]) x *= inverse_scale;
    prepare_quotients(ring.m2(0));
    const double l_size = free_ == u ? 1.0 : scale;
    const double alpha_growth = magnitude(inverse_alpha_) * scale * scale / (l_size * l_size);
    set_growth(linear_growth * std::max(1.0, alpha_growth));
    spectator_ = spectator;
    complete_ = false;
  }

  /// With the bilinear form B of D_0, alpha = B(w, w) and L_i = B(e_i, x + w l).
  void prepare_quotients(const Coefficient& m2) {
    Row with_w;  // B(e_i, w), and then B(w, w)
    with_w.fill(zero<Coefficient>());
    for (int a = 0; a < 5; ++a) {
      for (int i = 0; i < 5; ++i) {
        const Coefficient& x = variable_[a][i];
        const Coefficient lowered = a == 0 ? x : a == u ? -(m2 * x) : -x;
        with_w[i] += lowered * variable_[a][4];
        if (i < 4) quotient_[a][i] = lowered;
      }
    }
    inverse_alpha_ = Real(1.0) / with_w[4];
    for (int i = 0; i < 4; ++i) quotient_[free_][i] += with_w[i];
  }

  /// Takes one variable out of each monomial of the homogenised polynomial and replaces it by its row of `variable_`.
  template <class Store>
  void split(const Coefficient* p, int rank, const Store& store) const {
    const int top = monomial_count(rank - 2);
    for (int c = 0; c < monomial_count(rank - 1); ++c) {
      Row parts;
      for (int i = 0; i < 5; ++i) parts[i] = variable_[u][i] * p[c];
      for (int mu = 0; c >= top && mu <= monomial_shape[c].first; ++mu) {
        const Coefficient x = p[raised_monomial[c][mu]];
        for (int i = 0; i < 5; ++i) parts[i] += variable_[mu][i] * x;
      }
      store(c, parts);
    }
  }

  void reduce_by_quadric(const Coefficient* numerator, int rank, PinchedPolynomials<Coefficient>& pinched) const {
    std::array<Coefficient, monomial_count(max_rank - 1)> times_l;
    std::array<std::array<Coefficient, 4>, monomial_count(max_rank - 1)> times_d;
    std::array<Coefficient, monomial_count(max_rank - 2)> times_d0;
    times_l[0] = zero<Coefficient>();  // only tells the compiler that the array is written
    split(numerator, rank, [&](int c, const Row& parts) {
      std::copy_n(parts.begin(), 4, times_d[c].begin());
      times_l[c] = parts[4];
    });
    split(times_l.data(), rank - 1, [&](int c, const Row& parts) {
      const Coefficient rest = parts[4] * inverse_alpha_;
      times_d0[c] = rest;
      auto& with_l = times_d[free_ == u ? c : raised_monomial[c][free_]];
      for (int i = 0; i < 4; ++i) with_l[i] += parts[i];
      for (int a = 0; a < 5; ++a) {
        auto& target = times_d[a == u ? c : raised_monomial[c][a]];
        for (int i = 0; i < 4; ++i) target[i] -= quotient_[a][i] * rest;
      }
    });
    for (int c = 0; c < monomial_count(rank - 1); ++c) {
      const auto& parts = times_d[c];
      for (int i = 0; i < 4; ++i) pinched[propagator_[i]][c] = parts[i];
      pinched[0][c] = -((parts[0] + parts[1]) + (parts[2] + parts[3]));
    }
    for (int c = 0; c < monomial_count(rank - 2); ++c) pinched[0][c] += times_d0[c];
    if (count_ == 6) std::fill_n(pinched[spectator_].begin(), monomial_count(rank - 1), zero<Coefficient>());
  }

  std::array<Row, 5> variable_;                         ///< each variable in terms of five d_i, or of four and l
  std::array<std::array<Coefficient, 4>, 5> quotient_;  ///< [a][i]: the coefficient of x_a in L_i
  Coefficient inverse_alpha_;
  std::array<int, 4> propagator_{};  ///< the i of each of the four d_i
  int count_ = 0;
  int free_ = 0;  ///< the variable that serves as l
  int spectator_ = 0;
  bool complete_ = false;
  double growth_ = 0.0;
};

}  // namespace amplgen
