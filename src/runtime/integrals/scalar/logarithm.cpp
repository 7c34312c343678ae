#include "runtime/integrals/scalar/logarithm.hpp"

#include <array>

namespace amplgen {
namespace {

// Arguments are reduced to the nearest multiple of 1 / 64: in [3/4, 3/2] for log, in [0, 1] for atan.
constexpr int kLogGrid = 64;
constexpr int kFirstLogNode = 48;

template <class Real>
struct LogTables {
  // The reduced argument is at most 1 / 128, so each term of the series gains 14 bits.
  static constexpr int kTerms = std::is_same_v<Real, dd_real> ? 8 : 15;
  static constexpr int kWideTerms = kTerms - 4;

  std::array<Real, kFirstLogNode + 1> logs;
  std::array<Real, kLogGrid + 1> angles;
  std::array<Real, kTerms> inverse_odd;

  LogTables() {
    const auto node = [](int k) { return qd_real(static_cast<double>(k) / kLogGrid); };
    for (int k = 0; k <= kFirstLogNode; ++k) logs[k] = real_cast<Real>(::log(node(kFirstLogNode + k)));
    for (int k = 0; k <= kLogGrid; ++k) angles[k] = real_cast<Real>(::atan(node(k)));
    for (int k = 0; k < kTerms; ++k) inverse_odd[k] = real_cast<Real>(1.0 / qd_real(2.0 * k + 1.0));
  }

  /// s (1 + t / 3 + t^2 / 5 + ...): atanh s for t = s^2, atan s for t = -s^2.
  [[nodiscard]] Real odd_series(const Real& s, const Real& t) const {
    double tail = 0.0;
    for (int k = kTerms - 1; k >= kWideTerms; --k) tail = tail * to_double(t) + to_double(inverse_odd[k]);
    Real sum = t * tail;
    for (int k = kWideTerms - 1; k >= 1; --k) sum = (sum + inverse_odd[k]) * t;
    return s + s * sum;
  }
};

template <class Real>
const LogTables<Real>& log_tables() {
  static const LogTables<Real> tables;
  return tables;
}

int nearest_log_node(double x) { return static_cast<int>(std::lrint(x * kLogGrid)); }

template <class Real>
Real tabulated_log(const Real& x) {
  if (!std::isnormal(to_double(x)) || x < 0.0) return Real(std::log(to_double(x)));
  int exponent = 0;
  if (std::frexp(to_double(x), &exponent) < 0.75) --exponent;
  const Real mantissa = mul_pwr2(x, std::ldexp(1.0, -exponent));
  const int k = nearest_log_node(to_double(mantissa));
  const double node = static_cast<double>(k) / kLogGrid;
  const Real s = (mantissa - node) / (mantissa + node);
  const auto& tables = log_tables<Real>();
  return Real::_log2 * static_cast<double>(exponent) + tables.logs[k - kFirstLogNode] +
         mul_pwr2(tables.odd_series(s, sqr(s)), 2.0);
}

/// atan(y / x) for 0 <= y <= x.
double octant_angle(double x, double y) { return std::atan(y / x); }

template <class Real>
Real octant_angle(const Real& x, const Real& y) {
  const double slope = to_double(y) / to_double(x);
  if (!std::isfinite(slope)) return Real(slope);
  const int k = nearest_log_node(slope);
  const double node = static_cast<double>(k) / kLogGrid;
  const Real s = (y - x * node) / (x + y * node);
  const auto& tables = log_tables<Real>();
  return tables.angles[k] + tables.odd_series(s, -sqr(s));
}

template <class Real>
Real angle_by_octants(const Real& x, const Real& y) {
  const Real width = abs(x);
  const Real height = abs(y);
  Real angle = height <= width ? octant_angle(width, height) : 0.5 * pi<Real>() - octant_angle(height, width);
  if (x < 0.0) angle = pi<Real>() - angle;
  return y > 0.0 ? angle : -angle;
}

/// log(1 + x) for small x: the rounding of 1 + x is put back to first order.
template <class Real>
Real log_of_one_plus(const Real& x) {
  const Real sum = 1.0 + x;
  return real_log(sum) + real_cast<double>(x - (sum - 1.0)) / real_cast<double>(sum);
}

/// |z|, also where z is an infinitesimal whose square underflows.
template <class Real>
Real scaled_modulus(const Complex<Real>& z) {
  if (magnitude(z) > 0x1p-300) return sqrt(norm(z));
  return sqrt(norm(Real(0x1p500) * z)) * 0x1p-500;
}

}  // namespace

dd_real real_log(const dd_real& x) { return tabulated_log(x); }
qd_real real_log(const qd_real& x) { return tabulated_log(x); }

double polar_angle(double x, double y) { return angle_by_octants(x, y); }
dd_real polar_angle(const dd_real& x, const dd_real& y) { return angle_by_octants(x, y); }
qd_real polar_angle(const qd_real& x, const qd_real& y) { return angle_by_octants(x, y); }

template <class Real>
Complex<Real> complex_log(const Complex<Real>& z) {
  if (z.im == 0.0) return {real_log(abs(z.re)), z.re < 0.0 ? -pi<Real>() : Real(0.0)};
  const bool near_one = magnitude(z - Real(1.0)) < 0.25;
  const Real log_norm = near_one ? log_of_one_plus<Real>((z.re - 1.0) * (z.re + 1.0) + z.im * z.im) : real_log(norm(z));
  return {0.5 * log_norm, polar_angle(z.re, z.im)};
}

template <class Real>
Complex<Real> complex_sqrt(const Complex<Real>& z) {
  if (is_zero(z)) return {};
  const bool nearly_real = magnitude(z.im) < epsilon<Real> * magnitude(z.re);
  const Real larger = sqrt(nearly_real ? abs(z.re) : 0.5 * (scaled_modulus(z) + abs(z.re)));
  const Real smaller = 0.5 * z.im / larger;
  if (z.re >= 0.0) return {larger, smaller};
  return {abs(smaller), z.im > 0.0 ? larger : -larger};
}

template Complex<double> complex_log(const Complex<double>&);
template Complex<dd_real> complex_log(const Complex<dd_real>&);
template Complex<qd_real> complex_log(const Complex<qd_real>&);
template Complex<double> complex_sqrt(const Complex<double>&);
template Complex<dd_real> complex_sqrt(const Complex<dd_real>&);
template Complex<qd_real> complex_sqrt(const Complex<qd_real>&);

}  // namespace amplgen
