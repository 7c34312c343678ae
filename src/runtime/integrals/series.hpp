// A Laurent series in eps, n = 4 - 2 eps, cut after the finite term.
#pragma once

#include "runtime/real.hpp"

namespace amplgen {

template <class Real>
struct Series {
  Complex<Real> double_pole{};
  Complex<Real> single_pole{};
  Complex<Real> finite{};

  friend Series operator+(const Series& a, const Series& b) {
    return {a.double_pole + b.double_pole, a.single_pole + b.single_pole, a.finite + b.finite};
  }
  friend Series operator-(const Series& a, const Series& b) {
    return {a.double_pole - b.double_pole, a.single_pole - b.single_pole, a.finite - b.finite};
  }
  friend Series operator*(const Real& c, const Series& a) {
    return {c * a.double_pole, c * a.single_pole, c * a.finite};
  }
  friend Series operator*(const Complex<Real>& c, const Series& a) {
    return {c * a.double_pole, c * a.single_pole, c * a.finite};
  }
  Series& operator+=(const Series& b) { return *this = *this + b; }
  Series& operator-=(const Series& b) { return *this = *this - b; }
};

}  // namespace amplgen
