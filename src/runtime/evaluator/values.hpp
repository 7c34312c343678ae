// The numbers of a program in one precision: its rationals, parameters, couplings, masses and constants.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "runtime/integrals/scalar/logarithm.hpp"
#include "runtime/integrals/series.hpp"
#include "runtime/program/formulas.hpp"

namespace amplgen {

template <class Real>
class Values {
 public:
  explicit Values(const program::Formulas& formulas)
      : formulas_(&formulas),
        rationals_(formulas.rationals.size()),
        values_(formulas.operations.size()),
        has_changed_(formulas.operations.size()),
        squared_masses_(formulas.masses.size()) {}

  /// `inputs` has an entry for each parameter, and each is taken as exact. Only what depends on a changed input is
  /// computed again, since a Monte Carlo sets alpha_s at every point.
  void update(std::span<const double> inputs) {
    if (is_new_) {
      std::ranges::transform(formulas_->rationals, rationals_.begin(), [](const program::Rational& r) {
        return Real(static_cast<double>(r.numerator)) / Real(static_cast<double>(r.denominator));
      });
    }
    for (std::size_t value = 0; value < values_.size(); ++value) {
      const Operation& operation = formulas_->operations[value];
      const bool changes = is_new_ ||
                           (operation.kind == Operation::input && values_[value].re != inputs[operation.a]) ||
                           (operation.operands() > 0 && has_changed_[operation.a] != 0) ||
                           (operation.operands() > 1 && has_changed_[operation.b] != 0);
      has_changed_[value] = changes;
      if (changes) values_[value] = compute(operation, inputs);
    }
    std::ranges::transform(formulas_->masses, squared_masses_.begin(),
                           [&](const program::Mass& m) { return values_[m.squared]; });
    is_new_ = false;
  }

  [[nodiscard]] const Complex<Real>& operator[](Index value) const { return values_[value]; }
  [[nodiscard]] const Real& rational(Index index) const { return rationals_[index]; }
  [[nodiscard]] const Complex<Real>& mass(Index index) const { return values_[formulas_->masses[index].mass]; }
  [[nodiscard]] std::span<const Complex<Real>> squared_masses() const { return squared_masses_; }
  [[nodiscard]] std::size_t constant_count() const { return formulas_->constants.size(); }

  /// A renormalisation constant at the squared scale `mu2`.
  [[nodiscard]] Series<Real> constant(Index index, const Real& mu2) const {
    const program::Constant& entry = formulas_->constants[index];
    Series<Real> series{{}, values_[entry.pole], values_[entry.finite]};
    if (!is_zero(values_[entry.logarithm])) series.finite += values_[entry.logarithm] * real_log(mu2);
    return series;
  }

 private:
  using Operation = program::Operation;

  [[nodiscard]] Complex<Real> compute(const Operation& operation, std::span<const double> inputs) const {
    switch (operation.kind) {
      case Operation::input:
        return Real(inputs[operation.a]);
      case Operation::rational:
        return rationals_[operation.a];
      case Operation::imaginary_unit:
        return {0.0, 1.0};
      case Operation::pi:
        return pi<Real>();
      case Operation::add:
        return values_[operation.a] + values_[operation.b];
      case Operation::multiply:
        return values_[operation.a] * values_[operation.b];
      case Operation::conjugate:
        return conj(values_[operation.a]);
      case Operation::logarithm:
        return complex_log(values_[operation.a]);
      default:
        break;
    }
    const Complex<Real>& z = values_[operation.a];
    if (operation.kind == Operation::invert) return z.im == 0.0 ? Complex<Real>(1.0 / z.re) : Real(1.0) / z;
    return z.im == 0.0 && z.re >= 0.0 ? Complex<Real>(sqrt(z.re)) : complex_sqrt(z);
  }

  const program::Formulas* formulas_;
  bool is_new_ = true;
  std::vector<Real> rationals_;
  std::vector<Complex<Real>> values_;
  std::vector<char> has_changed_;  ///< in the last update
  std::vector<Complex<Real>> squared_masses_;
};

}  // namespace amplgen
