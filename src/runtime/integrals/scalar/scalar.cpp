// The entry points: each builds the Feynman polynomial and evaluates it in the lowest precision that is enough.
#include "runtime/integrals/scalar/scalar.hpp"

#include <bit>
#include <cstdint>

#include "runtime/integrals/scalar/form.hpp"

namespace amplgen {
namespace {

enum class ScalarKind : std::uint8_t { kBubble, kBubbleDerivative, kTriangle, kBox };

/// The largest estimated relative error that is accepted for a caller who works in `Real`.
template <class Real>
constexpr double kScalarTolerance = std::is_same_v<Real, double>    ? 4e-13
                                    : std::is_same_v<Real, dd_real> ? 1e-28
                                                                    : 1e-30;

template <class Real>
double largest_coefficient(const Series<Real>& s) {
  return std::max({magnitude(s.finite), magnitude(s.single_pole), magnitude(s.double_pole)});
}

template <class Real>
bool is_accurate(const EstimatedSeries<Real>& s, double tolerance) {
  const double largest = largest_coefficient(s.value);
  return std::isfinite(largest) && epsilon<Real> * s.size <= tolerance * largest;
}

/// Beyond this estimated error in the highest precision, the integral is taken to be singular.
constexpr double kSingularError = 1e-12;

template <class To, class From>
Series<To> scalar_series_cast(const Series<From>& s) {
  return {complex_cast<To>(s.double_pole), complex_cast<To>(s.single_pole), complex_cast<To>(s.finite)};
}

/// The largest power of two that is not above x.
double power_of_two_below(double x) {
  constexpr std::uint64_t kExponentBits = 0x7ff0000000000000;
  return std::bit_cast<double>(std::bit_cast<std::uint64_t>(x) & kExponentBits);
}

template <ScalarKind kKind, class Real>
class ScalarIntegral {
 public:
  static constexpr int kSize = kKind == ScalarKind::kBox ? 4 : kKind == ScalarKind::kTriangle ? 3 : 2;
  using Invariants = std::array<Real, kSize*(kSize - 1) / 2>;
  using Masses = std::array<Complex<Real>, kSize>;

  ScalarIntegral(const Invariants& p2, const Masses& m2) : p2_(p2), m2_(m2) {
    double size = 0.0;
    for (const Complex<Real>& m : m2) size += magnitude(m);
    massless_ = size == 0.0;
    for (const Real& p : p2) size += magnitude(p);
    const auto is_mass = [](const Complex<Real>& m) { return m.re >= 0.0 && m.im <= 0.0; };
    valid_ = std::isfinite(size) && (massless_ || std::ranges::all_of(m2, is_mass));
    scaleless_ = size == 0.0;
    inverse_unit_ = 2.0 / power_of_two_below(size);
  }

  [[nodiscard]] Series<Real> at_scale(const Real& mu2) const {
    if (!valid_) return undefined_series<Real>().value;
    if (scaleless_) return {};  // scaleless
    Series<Real> s = evaluate_from<Real>();
    if (!is_zero(s.single_pole) || !is_zero(s.double_pole)) {
      const Real log_mu2 = real_log(mu2 * inverse_unit_);
      const Complex<Real> shift = log_mu2 * s.double_pole;
      s.finite += log_mu2 * (s.single_pole + Real(0.5) * shift);
      s.single_pole += shift;
    }
    if constexpr (kKind == ScalarKind::kBubble) return s;
    return Real(kKind == ScalarKind::kBox ? inverse_unit_ * inverse_unit_ : inverse_unit_) * s;
  }

 private:
  template <class Work>
  [[nodiscard]] FeynmanForm<Work, kSize> form() const {
    FeynmanForm<Work, kSize> y;
    for (int i = 0; i < kSize; ++i) {
      y[i][i] = {real_cast<Work>(m2_[i].re) * inverse_unit_, real_cast<Work>(m2_[i].im) * inverse_unit_};
    }
    for (int k = 0; k < static_cast<int>(p2_.size()); ++k) {
      const int i = k % kSize;
      const int j = (i + 1 + k / kSize) % kSize;
      // The heavier mass first: an on-shell leg then cancels exactly.
      const bool ordered = y[i][i].re >= y[j][j].re;
      const Work p2 = real_cast<Work>(p2_[k]) * inverse_unit_;
      y[i][j] = y[j][i] = ordered ? (y[i][i] - p2) + y[j][j] : (y[j][j] - p2) + y[i][i];
    }
    return y;
  }

  template <class Work>
  static EstimatedSeries<Work> formula(const FeynmanForm<Work, kSize>& y) {
    if constexpr (kKind == ScalarKind::kBubble) return ScalarFormulas<Work>::bubble(y);
    if constexpr (kKind == ScalarKind::kBubbleDerivative) return ScalarFormulas<Work>::bubble_derivative(y);
    if constexpr (kKind == ScalarKind::kTriangle) return ScalarFormulas<Work>::triangle(y);
    if constexpr (kKind == ScalarKind::kBox) return ScalarFormulas<Work>::box(y);
  }

  /// With a `step`, each coefficient of the Feynman polynomial is changed by about that fraction of itself.
  template <class Work>
  [[nodiscard]] EstimatedSeries<Work> evaluate(double step = 0.0) const {
    if constexpr (kSize > 2) {
      if (massless_) return massless_formula<Work>(step);
    }
    FeynmanForm<Work, kSize> y = form<Work>();
    for (int i = 0; step != 0.0 && i < kSize; ++i) {
      for (int j = 0; j < kSize; ++j) y[i][j] += Work(step * generic_weight(i, j)) * y[i][j];
    }
    return formula<Work>(y);
  }

  template <class Work>
  [[nodiscard]] EstimatedSeries<Work> massless_formula(double step) const {
    std::array<Work, kSize*(kSize - 1) / 2> y;
    for (std::size_t k = 0; k < y.size(); ++k) {
      y[k] = real_cast<Work>(p2_[k]) * -inverse_unit_;
      if (step != 0.0) y[k] += step * kGenericWeights[k] * y[k];
    }
    if constexpr (kKind == ScalarKind::kTriangle) {
      return massless_triangle(y);
    } else {
      return massless_box(y);
    }
  }

  template <class Work>
  [[nodiscard]] Series<Real> evaluate_from() const {
    const EstimatedSeries<Work> result = evaluate<Work>();
    if (is_accurate(result, kScalarTolerance<Real>)) return scalar_series_cast<Real>(result.value);
    if constexpr (std::is_same_v<Work, qd_real>) {
      return scalar_series_cast<Real>(limit(result));
    } else {
      return evaluate_from<std::conditional_t<std::is_same_v<Work, double>, dd_real, qd_real>>();
    }
  }

  /// Where a formula is 0 / 0, the mean of its values on either side. If they differ, the singularity is real.
  [[nodiscard]] Series<qd_real> limit(const EstimatedSeries<qd_real>& direct) const {
    EstimatedSeries<qd_real> best = direct;
    for (const double step : {1e-30, 1e-22, 1e-15}) {
      if (is_accurate(best, step)) break;
      const EstimatedSeries<qd_real> above = evaluate<qd_real>(step);
      const EstimatedSeries<qd_real> below = evaluate<qd_real>(-step);
      const double spread = largest_coefficient(above.value - below.value) / epsilon<qd_real>;
      const EstimatedSeries<qd_real> mean{qd_real(0.5) * (above.value + below.value), above.size + below.size + spread};
      const double error = epsilon<qd_real> * mean.size / largest_coefficient(mean.value);
      if (error < kSingularError && !is_accurate(best, error)) best = mean;
    }
    return is_accurate(best, kSingularError) ? best.value : undefined_series<qd_real>().value;
  }

  const Invariants& p2_;
  const Masses& m2_;
  /// The formulas work in a unit of squared mass that is a power of two.
  double inverse_unit_;
  bool massless_;
  bool scaleless_;
  bool valid_;
};

}  // namespace

template <class Real>
Series<Real> scalar_tadpole(const Complex<Real>& m2, const Real& mu2) {
  if (is_zero(m2)) return {};
  return {{}, m2, m2 * (Real(1.0) - complex_log(m2 / mu2))};
}

template <class Real>
Series<Real> scalar_bubble(const Real& p2, const std::array<Complex<Real>, 2>& m2, const Real& mu2) {
  return ScalarIntegral<ScalarKind::kBubble, Real>({p2}, m2).at_scale(mu2);
}

template <class Real>
Series<Real> scalar_bubble_derivative(const Real& p2, const std::array<Complex<Real>, 2>& m2, const Real& mu2) {
  return ScalarIntegral<ScalarKind::kBubbleDerivative, Real>({p2}, m2).at_scale(mu2);
}

template <class Real>
Series<Real> scalar_triangle(const std::array<Real, 3>& p2, const std::array<Complex<Real>, 3>& m2, const Real& mu2) {
  return ScalarIntegral<ScalarKind::kTriangle, Real>(p2, m2).at_scale(mu2);
}

template <class Real>
Series<Real> scalar_box(const std::array<Real, 6>& p2, const std::array<Complex<Real>, 4>& m2, const Real& mu2) {
  return ScalarIntegral<ScalarKind::kBox, Real>(p2, m2).at_scale(mu2);
}

template Series<double> scalar_tadpole(const Complex<double>&, const double&);
template Series<double> scalar_bubble(const double&, const std::array<Complex<double>, 2>&, const double&);
template Series<double> scalar_bubble_derivative(const double&, const std::array<Complex<double>, 2>&, const double&);
template Series<double> scalar_triangle(const std::array<double, 3>&, const std::array<Complex<double>, 3>&,
                                        const double&);
template Series<double> scalar_box(const std::array<double, 6>&, const std::array<Complex<double>, 4>&, const double&);

template Series<dd_real> scalar_tadpole(const Complex<dd_real>&, const dd_real&);
template Series<dd_real> scalar_bubble(const dd_real&, const std::array<Complex<dd_real>, 2>&, const dd_real&);
template Series<dd_real> scalar_bubble_derivative(const dd_real&, const std::array<Complex<dd_real>, 2>&,
                                                  const dd_real&);
template Series<dd_real> scalar_triangle(const std::array<dd_real, 3>&, const std::array<Complex<dd_real>, 3>&,
                                         const dd_real&);
template Series<dd_real> scalar_box(const std::array<dd_real, 6>&, const std::array<Complex<dd_real>, 4>&,
                                    const dd_real&);

template Series<qd_real> scalar_tadpole(const Complex<qd_real>&, const qd_real&);
template Series<qd_real> scalar_bubble(const qd_real&, const std::array<Complex<qd_real>, 2>&, const qd_real&);
template Series<qd_real> scalar_bubble_derivative(const qd_real&, const std::array<Complex<qd_real>, 2>&,
                                                  const qd_real&);
template Series<qd_real> scalar_triangle(const std::array<qd_real, 3>&, const std::array<Complex<qd_real>, 3>&,
                                         const qd_real&);
template Series<qd_real> scalar_box(const std::array<qd_real, 6>&, const std::array<Complex<qd_real>, 4>&,
                                    const qd_real&);

}  // namespace amplgen
