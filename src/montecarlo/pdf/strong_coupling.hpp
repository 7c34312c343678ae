// The MS-bar coupling alpha_s as a function of the scale.
#pragma once

#include <functional>
#include <utility>

namespace amplgen {

/// Cheap to copy, and safe to call from many threads.
class StrongCoupling {
 public:
  /// `at` takes the scale in GeV.
  explicit StrongCoupling(std::function<double(double)> at) : at_(std::move(at)) {}

  /// Solves the two-loop equation for a fixed number of `flavours`, from the value `alpha_s` at `scale` in GeV.
  static StrongCoupling two_loop(double alpha_s, double scale, int flavours);

  /// `scale` is in GeV, not squared. Throws InputError where there is no value, as at the Landau pole and below.
  double operator()(double scale) const;

 private:
  std::function<double(double)> at_;
};

}  // namespace amplgen
