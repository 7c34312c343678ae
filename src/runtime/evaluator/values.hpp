// The numbers of a library in one precision: its rationals, parameters, couplings and masses.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "amplgen/internal/tables.hpp"
#include "runtime/integrals/scalar/logarithm.hpp"

namespace amplgen {

template <class Real>
class Values {
 public:
  explicit Values(const abi1::Library& library)
      : library_(&library),
        rationals_(library.rationals.size()),
        values_(library.operations.size()),
        squared_masses_(library.masses.size()) {}

  /// `inputs` has an entry for each parameter, and each is taken as exact.
  void update(std::span<const double> inputs) {
    if (!has_rationals_) {
      std::ranges::transform(library_->rationals, rationals_.begin(), [](const abi1::Rational& r) {
        return Real(static_cast<double>(r.numerator)) / Real(static_cast<double>(r.denominator));
      });
      has_rationals_ = true;
    }
    for (std::size_t step = 0; step < values_.size(); ++step)
      values_[step] = compute(library_->operations[step], inputs);
    std::ranges::transform(library_->masses, squared_masses_.begin(),
                           [&](const abi1::Mass& m) { return values_[m.squared]; });
  }

  [[nodiscard]] const Complex<Real>& operator[](abi1::Index value) const { return values_[value]; }
  [[nodiscard]] const Real& rational(abi1::Index index) const { return rationals_[index]; }
  [[nodiscard]] const Complex<Real>& mass(abi1::Index index) const { return values_[library_->masses[index].mass]; }
  [[nodiscard]] std::span<const Complex<Real>> squared_masses() const { return squared_masses_; }

 private:
  [[nodiscard]] Complex<Real> compute(const abi1::Operation& operation, std::span<const double> inputs) const {
    switch (operation.kind) {
      case abi1::Operation::input:
        return Real(inputs[operation.a]);
      case abi1::Operation::rational:
        return rationals_[operation.a];
      case abi1::Operation::imaginary_unit:
        return {0.0, 1.0};
      case abi1::Operation::pi:
        return pi<Real>();
      case abi1::Operation::add:
        return values_[operation.a] + values_[operation.b];
      case abi1::Operation::multiply:
        return values_[operation.a] * values_[operation.b];
      case abi1::Operation::conjugate:
        return conj(values_[operation.a]);
      default:
        break;
    }
    const Complex<Real>& z = values_[operation.a];
    if (operation.kind == abi1::Operation::invert) return z.im == 0.0 ? Complex<Real>(1.0 / z.re) : Real(1.0) / z;
    return z.im == 0.0 && z.re >= 0.0 ? Complex<Real>(sqrt(z.re)) : complex_sqrt(z);
  }

  const abi1::Library* library_;
  bool has_rationals_ = false;
  std::vector<Real> rationals_;
  std::vector<Complex<Real>> values_;
  std::vector<Complex<Real>> squared_masses_;
};

}  // namespace amplgen
