// Reduces the numerator of a pentagon or a hexagon to pinched integrals, with no inverse Gram determinant.
//
// The denominators are D_i = (q + r_i)^2 - m_i^2. Their differences d_i = D_i - D_0 are linear in the five variables
// x = (q^0, q^1, q^2, q^3, u), where u = 1 makes the constants linear too.
//
// A hexagon has five differences. So each linear function of q is a sum of them, and each factor of q in a numerator
// cancels a propagator.
//
// In a pentagon, each linear function of q is a sum of the four differences and of one further variable l:
// x = w l + Sum e_i d_i, with constant vectors w and e_i. Then the four-dimensional part of D_0 is
// alpha l^2 + Sum d_i L_i, where the L_i are linear and alpha is proportional to the determinant of the kinematic
// matrix S. So D_0 eliminates l^2, and a numerator reduces to boxes and a remainder linear in l. The (n -
// 4)-dimensional part of D_0 integrates to O(eps) at these ranks.
#pragma once

#include <algorithm>
#include <cmath>

#include "runtime/integrals/tensor/elimination.hpp"
#include "runtime/integrals/tensor/polynomial.hpp"

namespace amplgen {

template <class Real, class Coefficient>
class LinearSplit {
 public:
  /// `scale` is the size of the momenta.
  void prepare(const LoopRing<Real, Coefficient>& ring, double scale) {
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
  void reduce(const Coefficient* numerator, int rank, PinchedPolynomials<Coefficient, 6>& pinched) const {
    std::array<Coefficient, monomial_count(2)> padded;
    if (rank < 2) {
      padded.fill(zero_of<Coefficient>());
      std::copy_n(numerator, monomial_count(rank), padded.begin());
      numerator = padded.data();
      rank = 2;
    }
    split(numerator, rank, pinched.data());
    if (spectator_ != 0) remove_l(rank, pinched);
  }

  /// The transpose of `reduce`: the tensor from those of the pinched integrals, which it may overwrite.
  void tensor(PinchedTensors<Real>& pinched, int wanted_rank, TensorEntry<Real>* out) const {
    const int rank = std::max(wanted_rank, 2);
    if (spectator_ != 0) {
      pinched[spectator_].fill({});
      const auto part = [&](int c, int i) {
        if (i != spectator_) return pinched[i][free_ == u ? c : raised_monomial[c][free_]];
        TensorEntry<Real> rest;
        for (int j = 0; j < 6; ++j) {
          for (int a = 0; a < 5 && j != spectator_; ++a) {
            rest.add(quotient_[a][j] * inverse_alpha_, pinched[j][a == u ? c : raised_monomial[c][a]]);
          }
        }
        return rest;
      };
      join(part, rank - 1, rank - 1, pinched[spectator_].data());
    }
    join([&](int c, int i) { return pinched[i][c]; }, rank, wanted_rank, out);
  }

 private:
  using Row = ShortVector<Coefficient, 6>;
  static constexpr int u = 4;
  static constexpr double acceptable_growth = 100.0;

  /// d_i in the variables (q, scale * u), which are all of one size.
  static ShortVector<Coefficient, 5> difference(const LoopRing<Real, Coefficient>& ring, int i,
                                                const Real& inverse_scale) {
    const FourVector<Real>& r = ring.r(i);
    return {{Real(2.0 * r[0]), Real(-2.0 * r[1]), Real(-2.0 * r[2]), Real(-2.0 * r[3]), ring.f(i) * inverse_scale}};
  }

  /// Turns the coefficients of the d_i in a row into those of the D_i. Returns the sum of their magnitudes.
  template <int Count>
  double set_row(Row& row, const ShortVector<Coefficient, Count>& differences) const {
    Coefficient sum = zero_of<Coefficient>();
    double size = 0.0;
    unroll<Coefficient, Count>([&](int i) {
      row[spectator_ == 0 || i + 1 < spectator_ ? i + 1 : i + 2] = differences[i];
      sum += differences[i];
      size += magnitude(differences[i]);
    });
    row[0] = -sum;
    return size;
  }

  void set_growth(double growth) { growth_ = growth < HUGE_VAL ? growth : HUGE_VAL; }

  void prepare_complete(const LoopRing<Real, Coefficient>& ring, double scale) {
    spectator_ = 0;
    const Real inverse_scale = Real(1.0 / scale);
    Elimination<Real, Coefficient, 5, 5> system;
    for (int i = 0; i < 5; ++i) system.form[i] = difference(ring, i + 1, inverse_scale);
    system.solve();
    double size = 0.0;
    for (int i = 0; i < 5; ++i) size += set_row(variable_[system.pivot[i]], system.inverse[i]);
    set_growth(0.2 * scale * size);
    variable_[u].set_product(variable_[u], inverse_scale);
  }

  void prepare_quadric(const LoopRing<Real, Coefficient>& ring, double scale, int spectator) {
    spectator_ = spectator;
    const Real inverse_scale = Real(1.0 / scale);
    Elimination<Real, Coefficient, 4, 5> system;
    for (int i = 0; i < 4; ++i) system.form[i] = difference(ring, i + 1 < spectator ? i + 1 : i + 2, inverse_scale);
    system.solve();
    free_ = system.free;
    const Real l_unit = free_ == u ? Real(1.0 / inverse_scale) : Real(1.0);
    variable_[free_].fill(zero_of<Coefficient>());
    variable_[free_][spectator] = l_unit;
    double size = 0.0;
    for (int i = 0; i < 4; ++i) {
      Row& row = variable_[system.pivot[i]];
      size += set_row(row, system.inverse[i]);
      row[spectator] = -(system.form[i][free_] * l_unit);
    }
    variable_[u].set_product(variable_[u], inverse_scale);
    prepare_quotients(ring.m2(0));
    const double alpha_growth = magnitude(inverse_alpha_) * (free_ == u ? scale * scale : 1.0);
    set_growth(0.2 * scale * size * std::max(alpha_growth, 1.0));
  }

  /// With the bilinear form B of D_0, alpha = B(w, w) and L_i = B(e_i, x + w l).
  void prepare_quotients(const Coefficient& m2) {
    Row with_w;  // -B(e_i, w), and -B(w, w) in the place of l
    with_w.fill(zero_of<Coefficient>());
    unroll<Coefficient, 5>([&](int a) {
      quotient_[a].set_product(variable_[a], a == u ? m2 : Coefficient(Real(-metric_diagonal[a % 4])));
      with_w.add_product(quotient_[a], variable_[a][spectator_]);
    });
    inverse_alpha_ = Real(-1.0) / with_w[spectator_];
    quotient_[free_].add(with_w);
    quotient_[u][0] += Real(1.0);
  }

  /// Takes one variable out of each monomial of the homogenised polynomial and replaces it by its row of `variable_`.
  [[gnu::noinline]] void split(const Coefficient* __restrict p, int rank, Row* __restrict parts) const {
    const Row for_u = variable_[u];  // copies can stay in registers
    const Row for_energy = variable_[0];
    const int top = monomial_count(rank - 2);
    const int end = monomial_count(rank - 1);
    for (int c = 0; c < top; ++c) parts[c].set_product(for_u, p[c]);
    for (int c = top; c < end; ++c) {
      parts[c].set_product(for_u, p[c]);
      parts[c].add_product(for_energy, p[c + end - top]);
    }
    // The monomials that lack q^0, ..., q^(mu - 1) come last in their degree.
    const std::array<int, 4> lacking = {end - top, rank * (rank + 1) / 2, rank, 1};
    for (int mu = 1, from = 2 * end - top; mu < 4; ++mu) {
      const Row row = variable_[mu];
      for (int c = end - lacking[mu]; c < end; ++c) parts[c].add_product(row, p[from++]);
    }
  }

  /// The transpose of `split`, for the monomials up to `wanted_rank`.
  template <class Part>
  void join(const Part& part, int rank, int wanted_rank, TensorEntry<Real>* out) const {
    std::fill_n(out, monomial_count(wanted_rank), TensorEntry<Real>{});
    for (int c = 0; c < monomial_count(std::min(rank - 1, wanted_rank)); ++c) {
      const int raised = monomial_shape[c].degree + 1 == rank && rank == wanted_rank ? monomial_shape[c].first + 1 : 0;
      for (int i = 0; i < 6; ++i) {
        const TensorEntry<Real> entry = part(c, i);
        out[c].add(variable_[u][i], entry);
        for (int mu = 0; mu < raised; ++mu) out[raised_monomial[c][mu]].add(variable_[mu][i], entry);
      }
    }
  }

  /// Splits the polynomial that multiplies l once more, and trades l^2 for propagators.
  void remove_l(int rank, PinchedPolynomials<Coefficient, 6>& pinched) const {
    std::array<Coefficient, monomial_count(max_rank - 1)> times_l;
    std::array<Row, monomial_count(max_rank - 2)> parts;
    const int end = monomial_count(rank - 1);
    times_l[0] = pinched[0][spectator_];
    for (int c = 1; c < end; ++c) times_l[c] = pinched[c][spectator_];
    split(times_l.data(), rank - 1, parts.data());
    for (int c = 0, count = monomial_count(rank - 2); c < count; ++c) {
      const Coefficient rest = parts[c][spectator_] * inverse_alpha_;
      pinched[c].add_product(quotient_[u], rest);
      unroll<Coefficient, 4>([&](int mu) { pinched[raised_monomial[c][mu]].add_product(quotient_[mu], rest); });
      pinched[free_ == u ? c : raised_monomial[c][free_]].add(parts[c]);
    }
    for (int c = 0; count_ == 6 && c < end; ++c) pinched[c][spectator_] = zero_of<Coefficient>();
  }

  std::array<Row, 5> variable_;  ///< each variable in terms of the D_i, with l in the spectator's place
  std::array<Row, 5> quotient_;  ///< [a][i]: the coefficient of x_a D_i in alpha l^2
  Coefficient inverse_alpha_;
  int count_ = 0;
  int free_ = 0;       ///< the variable that serves as l
  int spectator_ = 0;  ///< the propagator that takes no part (5 for a pentagon), or 0 if there is no need for l
  double growth_ = 0.0;
};

}  // namespace amplgen
