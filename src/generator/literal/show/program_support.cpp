#include "generator/literal/show/program.hpp"

namespace amplgen::literal {

const char* program_support() {
  return R"(using Complex = std::complex<double>;
using Momentum = std::array<double, 4>;
constexpr Complex I{0.0, 1.0};
constexpr double pi = 3.141592653589793;

inline Complex root(Complex x) { return std::sqrt(x + Complex(0.0, 0.0)); }
inline Complex conj(Complex x) { return std::conj(x); }
template <class T>
T power(T x, int n) { return n == 1 ? x : x * power(x, n - 1); }

// The coefficients of eps^-2 to eps^2. The last two are incomplete after a product with a form factor.
struct Series {
  std::array<Complex, 5> c{};
  Series(Complex x) { c[2] = x; }
  Series(double x = 0.0) { c[2] = x; }
  Series(const amplgen::integrals::Laurent& x) : c{x.double_pole, x.single_pole, x.finite} {}
};
inline Series operator+(Series a, const Series& b) {
  for (int k = 0; k < 5; ++k) a.c[k] += b.c[k];
  return a;
}
inline Series operator*(const Series& a, const Series& b) {
  Series product;
  for (int k = 0; k < 5; ++k) {
    for (int i = std::max(0, k - 2); i <= std::min(4, k + 2); ++i) product.c[k] += a.c[i] * b.c[k + 2 - i];
  }
  return product;
}
inline Series operator-(const Series& a) { return a * -1.0; }
inline Series operator-(const Series& a, const Series& b) { return a + -b; }
inline Series operator/(const Series& a, Complex b) { return a * (1.0 / b); }
inline Series epsilon() {
  Series eps;
  eps.c[3] = 1.0;
  return eps;
}

// A contravariant vector, or else the summed index with this number.
struct Vector {
  std::array<Complex, 4> c{};
  int index = -1;
};
inline Complex dot(const Vector& a, const Vector& b) {
  return a.c[0] * b.c[0] - a.c[1] * b.c[1] - a.c[2] * b.c[2] - a.c[3] * b.c[3];
}
// The sum of the incoming momenta of these legs, counted from 1.
inline Vector momentum(const std::vector<Momentum>& k, int incoming, std::initializer_list<int> legs) {
  Vector sum;
  for (const int leg : legs) {
    for (int mu = 0; mu < 4; ++mu) sum.c[mu] += (leg <= incoming ? 1 : -1) * k.at(leg - 1)[mu];
  }
  return sum;
}
inline Complex square(const Vector& p) { return dot(p, p).real(); }

// In the Weyl representation, with the left-handed components first.
using Spinor = std::array<Complex, 4>;
inline Spinor PL(const Spinor& s) { return {s[0], s[1], 0.0, 0.0}; }
inline Spinor PR(const Spinor& s) { return {0.0, 0.0, s[2], s[3]}; }
inline Spinor bar(const Spinor& s) { return {conj(s[2]), conj(s[3]), conj(s[0]), conj(s[1])}; }
inline Spinor slashed(const Vector& v, const Spinor& s) {
  const Complex a = v.c[0] + v.c[3], b = v.c[1] - I * v.c[2], c = v.c[1] + I * v.c[2], d = v.c[0] - v.c[3];
  return {d * s[2] - b * s[3], a * s[3] - c * s[2], a * s[0] + b * s[1], c * s[0] + d * s[1]};
}

// Helicity states as in Hagiwara and Zeppenfeld, Nucl. Phys. B274 (1986) 1.
inline double length(const Momentum& k) { return std::hypot(k[1], k[2], k[3]); }
inline double theta(const Momentum& k) { return std::atan2(std::hypot(k[1], k[2]), k[3]); }
inline double phi(const Momentum& k) { return std::atan2(k[2], k[1]); }
inline Spinor u(const Momentum& k, Complex mass, int helicity) {
  const Complex cosine = std::cos(theta(k) / 2), sine = std::sin(theta(k) / 2) * std::polar(1.0, phi(k));
  const Complex large = std::sqrt(k[0] + length(k)), small = mass / large;
  if (helicity > 0) return {small * cosine, small * sine, large * cosine, large * sine};
  return {-large * conj(sine), large * cosine, -small * conj(sine), small * cosine};
}
inline Spinor v(const Momentum& k, Complex mass, int helicity) {
  const Spinor s = u(k, mass, -helicity);
  const double sign = helicity;
  return {-sign * s[0], -sign * s[1], sign * s[2], sign * s[3]};
}
inline Vector polarisation(const Momentum& k, Complex mass, int helicity, bool outgoing) {
  const double ct = std::cos(theta(k)), st = std::sin(theta(k)), cp = std::cos(phi(k)), sp = std::sin(phi(k));
  if (helicity == 0) return {{length(k) / mass, k[0] * st * cp / mass, k[0] * st * sp / mass, k[0] * ct / mass}};
  const Complex a = -helicity * std::sqrt(0.5), b = (outgoing ? I : -I) * std::sqrt(0.5);
  return {{0.0, a * ct * cp - b * sp, a * ct * sp + b * cp, -a * st}};
}

// Dirac matrices between two spinors, or in a trace without or with gamma5 at its end.
using Gammas = std::initializer_list<Vector>;
struct Chain {
  enum { open, closed, axial } kind;
  Spinor left;
  const Gammas& gammas;
  Spinor right;
};
inline Chain line(const Spinor& left, const Gammas& gammas, const Spinor& right) {
  return {Chain::open, left, gammas, right};
}
inline Chain trace(const Gammas& gammas) { return {Chain::closed, {}, gammas, {}}; }
inline Chain trace5(const Gammas& gammas) { return {Chain::axial, {}, gammas, {}}; }

// Two bits of `components` belong to each summed index.
inline Complex between(const Spinor& left, const Gammas& gammas, Spinor right, int components) {
  for (auto gamma = std::rbegin(gammas); gamma != std::rend(gammas); ++gamma) {
    Vector vector = *gamma;
    if (vector.index >= 0) vector.c[components >> 2 * vector.index & 3] = 1.0;
    right = slashed(vector, right);
  }
  return left[0] * right[0] + left[1] * right[1] + left[2] * right[2] + left[3] * right[3];
}
inline Complex value(const Chain& chain, int components) {
  if (chain.kind == Chain::open) return between(chain.left, chain.gammas, chain.right, components);
  Complex sum = 0.0;
  for (int i = 0; i < 4; ++i) {
    Spinor unit{};
    unit[i] = 1.0;
    sum += between(unit, chain.gammas, unit, components) * (chain.kind == Chain::axial && i < 2 ? -1.0 : 1.0);
  }
  return sum;
}
// The product of the chains, summed over so many indices.
inline Complex chains(int indices, std::initializer_list<Chain> all) {
  Complex sum = 0.0;
  for (int components = 0; components < 1 << 2 * indices; ++components) {
    Complex product = 1.0;
    for (int index = 0; index < indices; ++index) product *= (components >> 2 * index & 3) == 0 ? 1.0 : -1.0;
    for (const Chain& chain : all) product *= product == 0.0 ? 0.0 : value(chain, components);
    sum += product;
  }
  return sum;
}
)";
}

}  // namespace amplgen::literal
