// The triangle with a light-like leg between two equal masses, as a one-dimensional integral over bubbles.
//
// The two propagators next to that leg combine into one, whose invariant with the apex runs along
// s(y) = (1 - y) s_left + y s_right:
//   I_k[x_apex^a x_left^b x_right^c] = -Int dy (1 - y)^b y^c I_(k-1)^bubble[x_0^a x_1^(b + c + 1)](s(y)).
// The Gram determinant and det S both vanish as (s_left - s_right)^2, just where Gauss's rule converges best.
#pragma once

#include <complex>
#include <optional>
#include <utility>

#include "runtime/integrals/form_factors/recurrences.hpp"

namespace amplgen {

template <class Real>
class LightLikeTriangle {
 public:
  /// Finds the light-like leg with the best convergence, if there is one.
  static std::optional<LightLikeTriangle> find(const Simplex<Real>& simplex) {
    std::optional<LightLikeTriangle> best;
    for (int apex = 0; simplex.count == 3 && apex < 3; ++apex) {
      const int left = (apex + 1) % 3;
      const int right = (apex + 2) % 3;
      if (simplex.p2[left][right] != 0.0 || !(simplex.m2[left] == simplex.m2[right])) continue;
      const LightLikeTriangle candidate(simplex, apex);
      if (candidate.convergence_ < (best ? best->convergence_ : 0.25)) best = candidate;
    }
    return best;
  }

  /// The relative error of the quadrature, for monomials up to this degree.
  [[nodiscard]] double truncation(int degree) const { return 4.0 * std::pow(convergence_, 2 * nodes - degree); }

  /// `bubble_table(simplex, region)` gives the table of a bubble.
  template <class BubbleTable>
  void fill(MomentTable<Real>& table, const BubbleTable& bubble_table) const {
    const MomentRegion& region = table.region();
    MomentRegion needed;
    for (int degree = 0; degree <= region.degree(); ++degree) {
      needed.include(0, degree);
      needed.include(region.top[degree] - 1, degree + 1);
    }
    const Real middle = 0.5 * (left_ + right_);
    Simplex<Real> bubble = bubble_;
    const auto tables_at = [&](const Real& s) {
      bubble.p2[0][1] = bubble.p2[1][0] = s;
      Bubble tables{bubble_table(bubble, needed), {}};
      lower_dimension(bubble, region.degree(), tables);
      return tables;
    };
    if (bubble_.m2[0] == Complex<Real>{} && bubble_.m2[1] == Complex<Real>{}) {
      // Without masses the bubbles are powers of s, so one serves for all nodes.
      const Bubble tables = tables_at(middle);
      for_each_node([&](const Real& y, const Real& weight) {
        add_node(table, tables, y, weight, (left_ + y * (right_ - left_)) / middle);
      });
    } else {
      for_each_node([&](const Real& y, const Real& weight) {
        add_node(table, tables_at(left_ + y * (right_ - left_)), y, weight, Real(1.0));
      });
    }
    const double error = epsilon<Real> + truncation(region.degree());
    table.for_each([&](int k, int degree, int position) { table(k, degree, position).add_relative_error(error); });
  }

 private:
  static constexpr int nodes = 8;

  struct Bubble {
    MomentTable<Real> table;
    /// I_(-1)[x_1 f], by the degree of f and its power of x_1.
    std::array<std::array<Moment<Real>, max_parameter_degree>, max_parameter_degree> lower;
  };

  LightLikeTriangle(const Simplex<Real>& simplex, int apex)
      : apex_(apex), left_(simplex.p2[apex][(apex + 1) % 3]), right_(simplex.p2[apex][(apex + 2) % 3]) {
    bubble_.count = 2;
    bubble_.mu2 = simplex.mu2;
    bubble_.m2[0] = simplex.m2[apex];
    bubble_.m2[1] = simplex.m2[(apex + 1) % 3];
    const auto mass = [&](int i) {
      return std::sqrt(std::complex<double>(real_cast<double>(bubble_.m2[i].re), real_cast<double>(bubble_.m2[i].im)));
    };
    const std::complex<double> threshold = (mass(0) + mass(1)) * (mass(0) + mass(1));
    const double distance = std::abs(real_cast<double>(Real(0.5 * (left_ + right_))) - threshold);
    convergence_ = magnitude(Real(left_ - right_)) / (4.0 * distance);
  }

  /// Gauss-Legendre nodes and weights on [0, 1]. Newton's method takes the roots to the working precision.
  template <class Visit>
  static void for_each_node(const Visit& visit) {
    constexpr std::array<double, nodes / 2> roots = {0.1834346424956498, 0.5255324099163290, 0.7966664774136267,
                                                     0.9602898564975363};
    constexpr int iterations = std::is_same_v<Real, double> ? 1 : std::is_same_v<Real, dd_real> ? 2 : 3;
    for (const double root : roots) {
      Real t = root;
      Real slope = 0.0;
      for (int i = 0; i < iterations; ++i) {
        Real value = t;
        Real previous = 1.0;
        for (double n = 2.0; n <= nodes; ++n) {
          previous = std::exchange(value, ((2.0 * n - 1.0) * t * value - (n - 1.0) * previous) / n);
        }
        slope = double{nodes} * (previous - t * value) / ((1.0 - t) * (1.0 + t));
        t -= value / slope;
      }
      const Real weight = 1.0 / ((1.0 - t) * (1.0 + t) * slope * slope);
      visit(Real(0.5 * (1.0 - t)), weight);
      visit(Real(0.5 * (1.0 + t)), weight);
    }
  }

  /// Solves the relations of recurrences.hpp, at k = -1, with the inverse of the bubble's S.
  static void lower_dimension(const Simplex<Real>& bubble, int highest, Bubble& tables) {
    const Complex<Real> s01 = bubble.s(0, 1);
    const Complex<Real> product = bubble.s(0, 0) * bubble.s(1, 1);
    const Complex<Real> determinant = product - s01 * s01;
    const double rounding =
        epsilon<Real> * (magnitude(product) + magnitude(s01) * magnitude(s01)) / magnitude(determinant);
    const std::array<Complex<Real>, 2> inverse = {-s01 / determinant, bubble.s(0, 0) / determinant};
    std::array<Moment<Real>, 2> tadpole;
    for (int j = 0; j < 2; ++j) {
      tadpole[j].value -= scalar_bubble<Real>(0.0, {bubble.m2[1 - j], bubble.m2[1 - j]}, bubble.mu2);
      tadpole[j].add_relative_error(scalar_rounding<Real>);
    }
    for (int degree = 0; degree <= highest; ++degree) {
      for (int position = 0; position <= degree; ++position) {
        const ParameterMonomial& f = parameter_monomials(2, degree)[position];
        Moment<Real>& result = tables.lower[degree][position];
        for (int j = 0; j < 2; ++j) {
          if (f.power[j] == 0) result.add(inverse[j], tadpole[j]);
          if (f.power[j] > 0) result.add(Real(-f.power[j]) * inverse[j], tables.table(0, degree - 1, f.lowered[j]));
        }
        result.add(-(inverse[0] + inverse[1]),
                   times_dimension_factor(dimension_factor(2, -1, degree), tables.table(0, degree, position)));
        result.add_relative_error(rounding);
      }
    }
  }

  /// Adds the bubbles at `ratio` times their invariant, which must be 1 if there are masses.
  void add_node(MomentTable<Real>& table, const Bubble& bubble, const Real& y, const Real& weight,
                const Real& ratio) const {
    const Real logarithm = log(ratio);
    std::array<Real, max_parameter_degree> left{Real(1.0)};
    std::array<Real, max_parameter_degree> right{Real(1.0)};
    for (int n = 1; n <= table.region().degree(); ++n) {
      left[n] = left[n - 1] * (1.0 - y);
      right[n] = right[n - 1] * y;
    }
    for (int degree = 0; degree <= table.region().degree(); ++degree) {
      const auto monomials = parameter_monomials(3, degree);
      Real factor = -weight / ratio;
      for (int k = 0; k <= table.region().top[degree]; ++k, factor *= ratio) {
        for (int position = 0; position < static_cast<int>(monomials.size()); ++position) {
          const int b = monomials[position].power[(apex_ + 1) % 3];
          const int c = monomials[position].power[(apex_ + 2) % 3];
          Moment<Real> term = k == 0 ? bubble.lower[degree][b + c] : bubble.table(k - 1, degree + 1, b + c + 1);
          term.value.finite -= logarithm * term.value.single_pole;
          table(k, degree, position).add(Real(factor * left[b] * right[c]), term);
        }
      }
    }
  }

  int apex_;
  Real left_;
  Real right_;
  Simplex<Real> bubble_;
  double convergence_ = 0.0;  ///< the error falls by this factor with each order of the rule
};

}  // namespace amplgen
