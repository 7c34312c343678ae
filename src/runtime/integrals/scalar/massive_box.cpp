// The box with four massive propagators, real or complex, in 16 dilogarithms.
//
// F is bilinear along the null directions e_0 - rho e_1 and e_2 - sigma e_3. Two integrations leave log F / P(z) on the
// four other edges, with z = (x_1 + rho x_0) / (x_3 + sigma x_2) and P quadratic. A root of P may be reached on a
// segment through the simplex, which adds a residue. docs/scalar-integrals.md has the details.
#include <utility>

#include "runtime/integrals/scalar/null_direction.hpp"

namespace amplgen {
namespace {

template <class Real>
class MassiveBox {
 public:
  /// `y` is `bare` with its i0.
  MassiveBox(const FeynmanForm<Real, 4>& bare, const FeynmanForm<Real, 4>& y)
      : y_(y), first_(bare, y_, 0, 1), second_(bare, y_, 2, 3), inverse_rho_(first_.rho.inverse()) {
    for (int i = 0; i < 4; ++i) {
      first_slope_[i] = derivative(0, i) - first_.rho.exact * derivative(1, i);
      second_slope_[i] = derivative(2, i) - second_.rho.exact * derivative(3, i);
    }
    for (int a = 0; a < 2; ++a) {
      for (int k = 2; k < 4; ++k) edges_[a][k - 2].add(1.0, y_[k][k], y_[a][k], y_[a][a]);
    }
  }

  [[nodiscard]] TermSum<Real> evaluate() const {
    const auto& d = first_slope_;
    const auto& l = second_slope_;
    const TermSum<Real> b = mixed_slope();
    const PartialFractions<Real> fractions(l[3] * d[3] - y_[3][3] * b, l[3] * d[1] + l[1] * d[3] - y_[1][3] * b,
                                           l[1] * d[1] - y_[1][1] * b);
    return fractions.combine([this](const EdgePole<Real>& pole) { return pole_terms(pole); });
  }

 private:
  using Point = std::array<Real, 4>;
  /// A pole in the variable x_a / x_k of each edge, by a and k - 2.
  using EdgePoles = std::array<std::array<EdgePole<Real>, 2>, 2>;

  [[nodiscard]] TermSum<Real> derivative(int i, int j) const { return (i == j ? 2.0 : 1.0) * term(y_[i][j]); }

  [[nodiscard]] TermSum<Real> mixed_slope() const { return second_slope_[0] - first_.rho.exact * second_slope_[1]; }

  [[nodiscard]] TermSum<Real> polynomial(const Point& x) const {
    TermSum<Real> sum;
    for (int i = 0; i < 4; ++i) {
      for (int j = 0; j <= i; ++j) sum += term(x[i] * x[j] * y_[i][j]);
    }
    return sum;
  }

  [[nodiscard]] TermSum<Real> pole_terms(const EdgePole<Real>& pole) const {
    const EdgePole<Real> scaled = pole.times(second_.rho);
    const EdgePoles poles{{{scaled.times(inverse_rho_), pole.times(inverse_rho_)}, {scaled, pole}}};
    TermSum<Real> sum = edges_[0][1].over(poles[0][1]) - edges_[1][1].over(poles[1][1]) -
                        edges_[0][0].over(poles[0][0]) + edges_[1][0].over(poles[1][0]);
    sum.size += first_.threshold_size + second_.threshold_size;
    if (!second_.positive) return sum + segment_residue(poles);
    return poles[0][1].turns == 0 ? sum : sum + parallel_residue(pole, poles[0][1].turns);
  }

  /// For positive sigma the segment runs along the second null direction, from the face x_2 = 0 to the face x_3 = 0.
  /// F at its ends is in the ratio of the slopes along the first.
  [[nodiscard]] TermSum<Real> parallel_residue(const EdgePole<Real>& pole, int turns) const {
    const Complex<Real>& sigma = second_.rho.exact;
    const TermSum<Real> shift = pole.exact * first_slope_[1];
    const TermSum<Real> ratio = sigma * (first_slope_[2] - sigma * shift) / (first_slope_[3] - shift);
    const auto at_start = [&] {
      const auto x = first_.real_point(-pole.exact);
      return polynomial({x[0], x[1], 0.0, 1.0});
    };
    return full_turns<Real>(turns) * log_of_half_plane_ratio(ratio, at_start);
  }

  /// The point at which the segment meets the face x_i = 0.
  [[nodiscard]] Point segment_end(const EdgePoles& poles, int i) const {
    if (i >= 2) {
      const auto x = first_.real_point(-poles[1][3 - i].exact);
      return {x[0], x[1], i == 3 ? 1.0 : 0.0, i == 2 ? 1.0 : 0.0};
    }
    const auto x = second_.real_point(Real(-1.0) / poles[1 - i][1].exact);
    return {i == 1 ? 1.0 : 0.0, i == 0 ? 1.0 : 0.0, x[0], x[1]};
  }

  /// What the end on the face x_i = 0 brings to the residue. With f = (the slope along the second null direction) /
  /// (x_3 + sigma x_2), it is f for i = 0, 1 and f / F for i = 2, 3. F factorises at the pole, which removes the zeros
  /// that f and F may share.
  [[nodiscard]] TermSum<Real> end_factor(const Complex<Real>& z, int i) const {
    const Complex<Real>& sigma = second_.rho.exact;
    if (i == 0) return second_slope_[3] + z * second_slope_[1];
    if (i == 1) return second_slope_[3] + (z * inverse_rho_.exact) * second_slope_[0];
    if (i == 2) return mixed_slope() / (first_slope_[3] + z * first_slope_[1]);
    return mixed_slope() / (sigma * (first_slope_[2] + (sigma * z) * first_slope_[1]));
  }

  /// Whether the segment starts (-1) or ends (1) on the face x_i = 0.
  static std::array<int, 4> face_crossings(const EdgePoles& poles) {
    return {-poles[1][0].turns, poles[0][0].turns - poles[0][1].turns, poles[0][1].turns,
            poles[1][0].turns - poles[0][0].turns};
  }

  /// The logarithm of the ratio of the end factors, continued along the segment. Linear forms turn by less than pi on
  /// it, and F stays in the lower half plane. Only the sheet is needed from this, since it may lose many digits.
  [[nodiscard]] TermSum<Real> continued_log(const EdgePoles& poles) const {
    const std::array<int, 4> crossings = face_crossings(poles);
    TermSum<Real> sum;
    TermSum<Real> slope_ratio = term<Real>(Real(1.0));
    Complex<Real> chart_ratio = Real(1.0);
    for (int i = 0; i < 4; ++i) {
      if (crossings[i] == 0) continue;
      const Point x = segment_end(poles, i);
      if (i >= 2) sum -= crossings[i] * log_with_error(polynomial(x));
      TermSum<Real> slope;
      for (int j = 0; j < 4; ++j) slope += Complex<Real>(x[j]) * second_slope_[j];
      const Complex<Real> chart = x[3] + x[2] * second_.rho.exact;
      slope_ratio = crossings[i] > 0 ? slope_ratio * slope : slope_ratio / slope;
      chart_ratio = crossings[i] > 0 ? chart_ratio * chart : chart_ratio / chart;
    }
    return sum + log_with_error(slope_ratio) - log_term(phased(chart_ratio));
  }

  [[nodiscard]] TermSum<Real> segment_residue(const EdgePoles& poles) const {
    const std::array<int, 4> crossings = face_crossings(poles);
    if (crossings == std::array<int, 4>{}) return {};
    TermSum<Real> sum;
    for (int i = 0; i < 4; ++i) {
      if (crossings[i] != 0) sum += crossings[i] * log_with_error(end_factor(-poles[1][1].exact, i));
    }
    const TermSum<Real> guide = continued_log(poles);
    const double turns = real_cast<double>(guide.value.im - sum.value.im) / (2.0 * std::numbers::pi);
    if (!(epsilon<Real> * guide.size < 1e-2)) return {{}, std::numeric_limits<double>::infinity()};
    return full_turns<Real>(1) * (sum + term(full_turns<Real>(static_cast<int>(std::lround(turns)))));
  }

  static TermSum<Real> log_with_error(const TermSum<Real>& z) {
    return log_term(phased(z.value)) + TermSum<Real>{{}, z.size / magnitude(z.value)};
  }

  FeynmanForm<Real, 4> y_;
  NullDirection<Real> first_;
  NullDirection<Real> second_;
  EdgePole<Real> inverse_rho_;
  /// The derivatives of F along the two null directions, as linear forms.
  std::array<TermSum<Real>, 4> first_slope_;
  std::array<TermSum<Real>, 4> second_slope_;
  std::array<std::array<EdgeLogarithm<Real>, 2>, 2> edges_;
};

/// The order of the vertices with the most convenient null directions, the better one second.
template <class Real>
std::array<int, 4> best_box_order(const FeynmanForm<Real, 4>& y) {
  std::array<int, 4> best{};
  std::pair best_kinds{RootKind::kNearThreshold, RootKind::kNearThreshold};
  for (std::array<int, 4> v : {std::array{0, 1, 2, 3}, std::array{1, 2, 3, 0}, std::array{0, 2, 1, 3}}) {
    std::pair kinds{root_kind(y, v[2], v[3]), root_kind(y, v[0], v[1])};
    if (kinds.first < kinds.second) {
      std::swap(kinds.first, kinds.second);
      v = {v[2], v[3], v[0], v[1]};
    }
    if (kinds < best_kinds) continue;
    best = v;
    best_kinds = kinds;
  }
  order_by_constant(y, best[0], best[1]);
  order_by_constant(y, best[2], best[3]);
  return best;
}

}  // namespace

template <class Real>
TermSum<Real> massive_box(const FeynmanForm<Real, 4>& form) {
  FeynmanForm<Real, 4> y = restricted(form, best_box_order(form));
  if (root_kind(y, 2, 3) == RootKind::kPositive) return MassiveBox<Real>(y, with_i0(y)).evaluate();
  // With no positive root the residue depends on phases that rounding would blur, unless the i0 is well above it.
  // Such an i0 is an error like any other, which sends real masses to a higher precision.
  const double magnification = 1.0 / std::cbrt(epsilon<Real>);
  bool widened = false;
  for (int i = 0; i < 4; ++i) {
    for (int j = 0; j < 4; ++j) {
      const double width = magnification * epsilon<Real> * generic_weight(i, j) * magnitude(y[i][j]);
      if (magnitude(y[i][j].im) >= width) continue;
      y[i][j].im -= width;
      widened = true;
    }
  }
  TermSum<Real> result = MassiveBox<Real>(y, y).evaluate();
  if (widened) result.size *= 10.0 * magnification;
  return result;
}

template TermSum<double> massive_box(const FeynmanForm<double, 4>&);
template TermSum<dd_real> massive_box(const FeynmanForm<dd_real, 4>&);
template TermSum<qd_real> massive_box(const FeynmanForm<qd_real, 4>&);

}  // namespace amplgen
