// The tensor bubble up to rank two, in closed form.
#pragma once

#include "amplgen/internal/monomials.hpp"
#include "runtime/integrals/scalar/scalar.hpp"
#include "runtime/integrals/tensor/ring.hpp"

namespace amplgen {

/// B^mu = r^mu B_1 and B^(mu nu) = r^mu r^nu B_11 + g^(mu nu) B_00.
template <class Real, class Coefficient>
class TensorBubble {
 public:
  /// `tadpoles` holds the scalar tadpole of each mass.
  void prepare(const LoopRing<Real, Coefficient>& ring, const Series<Real>& b0,
               std::span<const Series<Real>> tadpoles) {
    r_ = ring.r(1);
    b0_ = b0;
    first_growth_ = 1.0;
    second_growth_ = 1.0;
    if (ring.loop.rank == 0) return;
    const Real& p2 = ring.p2(0, 1);
    const Coefficient& m0 = ring.m2(0);
    const Coefficient& m1 = ring.m2(1);
    const Coefficient f = ring.f(1);
    const Series<Real>& a0 = tadpoles[ring.loop.mass[0]];
    const Series<Real>& a1 = tadpoles[ring.loop.mass[1]];
    const double masses = magnitude(m0) + magnitude(m1);
    const Coefficient gap = m1 - m0;
    if (m0 == m1) {
      b1_ = Real(-0.5) * b0;
    } else if (p2 == 0.0) {
      b1_ = (Real(-0.5) / gap) * (a1 - m0 * b0 - constant(Real(0.5) * (m0 + m1)));
      first_growth_ += masses / magnitude(gap);
    } else {
      b1_ = Real(0.5 / p2) * (a0 - a1 - f * b0);
      first_growth_ += masses / magnitude(p2);
    }
    if (ring.loop.rank == 1) return;
    b00_ = Real(1.0 / Real(6.0)) * (a1 + (m0 + m0) * b0 + f * b1_ + constant(m0 + m1 - Real(p2 / 3.0)));
    if (p2 != 0.0) {
      b11_ = Real(1.0 / p2) * (Real(0.5) * (a1 - f * b1_) - b00_);
      second_growth_ = (masses + magnitude(f) * first_growth_) / magnitude(p2);
    } else if (m0 == m1) {
      b11_ = Real(1.0 / Real(3.0)) * b0;
    } else {
      b11_ = (Real(1.0) / (Real(3.0) * gap)) * (a1 + (m0 + m0) * b1_ - constant(m0 + (gap + gap) / Real(3.0)));
      second_growth_ = first_growth_ * first_growth_;
    }
  }

  /// By how much the terms of a form factor may exceed their sum.
  [[nodiscard]] double growth() const { return std::max(first_growth_, second_growth_); }

  /// Returns the integral, and sets `cancelled` to the size of the terms inside the form factors.
  Series<Real> integrate(const Coefficient* p, int rank, double& cancelled) const {
    Series<Real> sum = p[0] * b0_;
    cancelled = 0.0;
    if (rank == 0) return sum;
    const Coefficient linear = p[1] * r_[0] + p[2] * r_[1] + p[3] * r_[2] + p[4] * r_[3];
    sum += linear * b1_;
    cancelled = magnitude(linear) * first_growth_ * magnitude(b0_);
    if (rank == 1) return sum;
    Coefficient quadratic = zero_of<Coefficient>();
    Coefficient trace = zero_of<Coefficient>();
    for (int mu = 0, c = monomial_count(1); mu < 4; ++mu) {
      trace += mu == 0 ? p[c] : -p[c];
      for (int nu = mu; nu < 4; ++nu) quadratic += p[c++] * Real(r_[mu] * r_[nu]);
    }
    cancelled +=
        magnitude(quadratic) * second_growth_ * magnitude(b0_) + magnitude(trace) * first_growth_ * magnitude(b00_);
    return sum + quadratic * b11_ + trace * b00_;
  }

 private:
  static Series<Real> constant(const Coefficient& x) { return {.finite = x}; }

  FourVector<Real> r_;
  Series<Real> b0_;
  Series<Real> b1_;
  Series<Real> b11_;
  Series<Real> b00_;
  double first_growth_ = 1.0;
  double second_growth_ = 1.0;
};

}  // namespace amplgen
