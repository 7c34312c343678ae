// Form factors that stay accurate where determinants vanish.
#pragma once

#include <cstddef>
#include <memory>

#include "runtime/integrals/form_factors/moments.hpp"
#include "runtime/integrals/form_factors/simplex.hpp"

namespace amplgen {

/// Tries each precision from `Real` upwards, and at last interpolates between neighbouring points. It allocates only in
/// its constructor, unless several integrals of one family need long expansions in quad-double.
template <class Real>
class MomentSolver {
 public:
  MomentSolver();

  /// For one to five propagators; a pentagon needs a Gram determinant that is not zero. Returns the first table whose
  /// relative error is within `tolerance`, or else the best. It is valid until the next call.
  const MomentTable<Real>& solve(const Simplex<Real>& simplex, const MomentRegion& region, double tolerance);

 private:
  template <class Work>
  bool attempt(const Simplex<Real>& simplex, double tolerance);
  bool interpolate(const Simplex<Real>& simplex, double step, double tolerance);
  template <class Work>
  bool offer(const MomentTable<Work>& table, double tolerance);

  static constexpr std::size_t scratch_bytes = std::size_t{2} << 20U;
  std::unique_ptr<std::array<std::byte, scratch_bytes>> scratch_;
  MomentTable<Real> best_;
  double best_error_ = 0.0;
  double unit_ = 1.0;  ///< of squared momenta while solving: a power of two, which keeps high dimensions in range
};

}  // namespace amplgen
