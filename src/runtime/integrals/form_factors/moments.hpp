// Tables of the Feynman parameter integrals
//   I_k[f] = (-1)^N Gamma(N - 2 - k + eps) Int d^N x delta(1 - Sum x) f(x) F^(k + 2 - N - eps),  F = -x.S.x / 2 - i0,
// for monomials f. I_k is the integral in n + 2 k dimensions, and the form factor with k metric tensors and the indices
// of f is (-1/2)^k (-1)^(degree of f) I_k[f] (hep-ph/0504267).
#pragma once

#include <algorithm>
#include <cmath>
#include <memory_resource>
#include <vector>

#include "runtime/integrals/form_factors/parameters.hpp"
#include "runtime/integrals/series.hpp"

namespace amplgen {

template <class Real>
double magnitude(const Series<Real>& s) {
  return magnitude(s.double_pole) + magnitude(s.single_pole) + magnitude(s.finite);
}

/// A value with a running bound on its error. The bound includes the value's own rounding, so it grows where terms
/// cancel.
template <class Real>
struct Moment {
  Series<Real> value;
  double error = 0.0;

  template <class Number>
  void add(const Number& factor, const Moment& term) {
    value += factor * term.value;
    error += magnitude(factor) * term.error;
  }

  Moment& add_relative_error(double relative) {
    error += relative * magnitude(value);
    return *this;
  }

  template <class To>
  [[nodiscard]] Moment<To> to() const {
    Moment<To> result{
        {complex_cast<To>(value.double_pole), complex_cast<To>(value.single_pole), complex_cast<To>(value.finite)},
        error};
    return result.add_relative_error(0.5 * epsilon<To>);
  }
};

/// Which integrals a table holds: k from 0 to `top[degree]` for each degree of f.
struct MomentRegion {
  std::array<int, max_parameter_degree + 1> top = {-1, -1, -1, -1, -1, -1, -1};

  /// Those of tensors up to this rank.
  static MomentRegion of_rank(int rank) {
    MomentRegion region;
    for (int degree = 0; degree <= rank; ++degree) region.top[degree] = (rank - degree) / 2;
    return region;
  }

  /// The highest degree; -1 if the region is empty.
  [[nodiscard]] int degree() const {
    int degree = max_parameter_degree;
    while (degree >= 0 && top[degree] < 0) --degree;
    return degree;
  }

  void include(int k, int degree) {
    if (degree >= 0) top[degree] = std::max(top[degree], k);
  }
  void include(const MomentRegion& other) {
    for (int degree = 0; degree <= max_parameter_degree; ++degree) include(other.top[degree], degree);
  }
};

template <class Real>
class MomentTable {
 public:
  explicit MomentTable(std::pmr::memory_resource* memory = std::pmr::get_default_resource()) : moments_(memory) {}

  /// Sets all entries to zero.
  void reset(int count, const MomentRegion& region) {
    count_ = count;
    region_ = region;
    int size = 0;
    for (int degree = 0; degree <= region.degree(); ++degree) {
      start_[degree] = size;
      width_[degree] = static_cast<int>(parameter_monomials(count, degree).size());
      size += (region.top[degree] + 1) * width_[degree];
    }
    moments_.assign(size, {});
  }

  void reserve(std::size_t entries) { moments_.reserve(entries); }

  [[nodiscard]] int count() const { return count_; }
  [[nodiscard]] const MomentRegion& region() const { return region_; }

  Moment<Real>& operator()(int k, int degree, int position) { return moments_[index(k, degree, position)]; }
  const Moment<Real>& operator()(int k, int degree, int position) const { return moments_[index(k, degree, position)]; }

  /// Calls `visit(k, degree, position)` for each entry, by rising degree.
  template <class Visit>
  void for_each(const Visit& visit) const {
    for (int degree = 0; degree <= region_.degree(); ++degree) {
      for (int k = 0; k <= region_.top[degree]; ++k) {
        for (int position = 0; position < width_[degree]; ++position) visit(k, degree, position);
      }
    }
  }

  /// The worst ratio of the largest error to the largest value, among the entries of one k and degree in `wanted`.
  [[nodiscard]] double relative_error(const MomentRegion& wanted) const {
    double worst = 0.0;
    for (int degree = 0; degree <= wanted.degree(); ++degree) {
      for (int k = 0; k <= wanted.top[degree]; ++k) {
        double error = 0.0;
        double size = 0.0;
        for (int position = 0; position < width_[degree]; ++position) {
          const Moment<Real>& moment = (*this)(k, degree, position);
          if (!std::isfinite(moment.error)) return HUGE_VAL;
          error = std::max(error, moment.error);
          size = std::max(size, magnitude(moment.value));
        }
        if (error > 0.0) worst = std::max(worst, error / size);
      }
    }
    return worst;
  }

 private:
  [[nodiscard]] int index(int k, int degree, int position) const {
    return start_[degree] + k * width_[degree] + position;
  }

  int count_ = 0;
  MomentRegion region_;
  std::array<int, max_parameter_degree + 1> start_{};
  std::array<int, max_parameter_degree + 1> width_{};
  std::pmr::vector<Moment<Real>> moments_;
};

}  // namespace amplgen
