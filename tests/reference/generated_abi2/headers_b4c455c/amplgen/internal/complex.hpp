// Complex numbers over any real type, with none of std::complex's NaN and overflow handling.
#pragma once

namespace amplgen {

template <class Real>
struct Complex {
  Real re;
  Real im;

  /// Leaves the parts uninitialised, as `double x;` does. `Complex{}` is zero.
  Complex() = default;
  constexpr Complex(const Real& real) : re(real), im(0.0) {}  // NOLINT(google-explicit-constructor)
  constexpr Complex(const Real& real, const Real& imaginary) : re(real), im(imaginary) {}

  friend Complex operator-(const Complex& a) { return {-a.re, -a.im}; }
  friend Complex operator+(const Complex& a, const Complex& b) { return {a.re + b.re, a.im + b.im}; }
  friend Complex operator-(const Complex& a, const Complex& b) { return {a.re - b.re, a.im - b.im}; }
  friend Complex operator*(const Complex& a, const Complex& b) {
    return {a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
  }
  friend Complex operator/(const Complex& a, const Complex& b) { return a * conj(b) / norm(b); }

  friend Complex operator+(const Complex& a, const Real& b) { return {a.re + b, a.im}; }
  friend Complex operator+(const Real& a, const Complex& b) { return {a + b.re, b.im}; }
  friend Complex operator-(const Complex& a, const Real& b) { return {a.re - b, a.im}; }
  friend Complex operator-(const Real& a, const Complex& b) { return {a - b.re, -b.im}; }
  friend Complex operator*(const Complex& a, const Real& b) { return {a.re * b, a.im * b}; }
  friend Complex operator*(const Real& a, const Complex& b) { return {a * b.re, a * b.im}; }
  friend Complex operator/(const Complex& a, const Real& b) { return {a.re / b, a.im / b}; }
  friend Complex operator/(const Real& a, const Complex& b) { return conj(b) * (a / norm(b)); }

  template <class Other>
  Complex& operator+=(const Other& b) {
    return *this = *this + b;
  }
  template <class Other>
  Complex& operator-=(const Other& b) {
    return *this = *this - b;
  }
  template <class Other>
  Complex& operator*=(const Other& b) {
    return *this = *this * b;
  }
  template <class Other>
  Complex& operator/=(const Other& b) {
    return *this = *this / b;
  }

  friend bool operator==(const Complex& a, const Complex& b) { return a.re == b.re && a.im == b.im; }

  friend Complex conj(const Complex& a) { return {a.re, -a.im}; }
  friend Complex times_i(const Complex& a) { return {-a.im, a.re}; }
  /// The squared modulus.
  friend Real norm(const Complex& a) { return a.re * a.re + a.im * a.im; }
};

}  // namespace amplgen
