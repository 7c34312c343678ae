// The integral of (q_a1.v_1) ... (q_ar.v_r), spelt out from the definition of the form factors.
#pragma once

#include <algorithm>

#include "amplgen/integrals.hpp"

namespace amplgen::integrals {

using RealVector = std::array<double, 4>;

inline double lorentz_product(const RealVector& a, const RealVector& b) {
  return a[0] * b[0] - a[1] * b[1] - a[2] * b[2] - a[3] * b[3];
}

/// The largest difference of the three coefficients, over the largest of the expected ones.
inline double relative_difference(const Laurent& value, const Laurent& expected) {
  const double difference =
      std::max({std::abs(value.double_pole - expected.double_pole), std::abs(value.single_pole - expected.single_pole),
                std::abs(value.finite - expected.finite)});
  if (difference == 0.0) return 0.0;
  return difference /
         std::max({std::abs(expected.double_pole), std::abs(expected.single_pole), std::abs(expected.finite)});
}

inline std::vector<Factor> factors_of(const std::vector<RealVector>& r, const std::vector<RealVector>& v,
                                      const std::vector<int>& origins) {
  std::vector<Factor> factors;
  for (std::size_t i = 0; i < origins.size(); ++i) {
    factors.push_back({{v[i][0], v[i][1], v[i][2], v[i][3]}, lorentz_product(v[i], r[origins[i]])});
  }
  return factors;
}

inline Laurent form_factor(const FormFactors& all, int metrics, const std::vector<int>& indices) {
  return metrics == 0 ? all.a(indices) : metrics == 1 ? all.b(indices) : metrics == 2 ? all.c(indices) : all.d();
}

inline Laurent contract(const FormFactors& all, const std::vector<RealVector>& r, const std::vector<RealVector>& v,
                        const std::vector<int>& origins) {
  Laurent sum;
  std::vector<int> indices;
  const int rank = static_cast<int>(origins.size());
  // The first open vector meets a Delta, or a later open vector through a metric.
  const auto hand_out = [&](const auto& self, int first, unsigned paired, int metrics, double weight) -> void {
    if (first == rank) {
      const Laurent term = form_factor(all, metrics, indices);
      sum = {sum.double_pole + weight * term.double_pole, sum.single_pole + weight * term.single_pole,
             sum.finite + weight * term.finite};
      return;
    }
    if ((paired >> first & 1U) != 0) return self(self, first + 1, paired, metrics, weight);
    for (int j = 0; j < static_cast<int>(r.size()); ++j) {
      if (j == origins[first]) continue;
      indices.push_back(j);
      const double delta = lorentz_product(v[first], r[j]) - lorentz_product(v[first], r[origins[first]]);
      self(self, first + 1, paired, metrics, weight * delta);
      indices.pop_back();
    }
    for (int other = first + 1; other < rank; ++other) {
      if ((paired >> other & 1U) != 0) continue;
      self(self, first + 1, paired | 1U << other, metrics + 1, weight * lorentz_product(v[first], v[other]));
    }
  };
  hand_out(hand_out, 0, 0U, 0, 1.0);
  return sum;
}

}  // namespace amplgen::integrals
