#include "runtime/integrals/form_factors/solver.hpp"

#include "runtime/integrals/form_factors/family.hpp"
#include "runtime/integrals/form_factors/geometry.hpp"

namespace amplgen {
namespace {

/// The entries of a pentagon up to rank 6, the largest table that is asked for.
constexpr std::size_t largest_moment_table = 462 + 126 + 21 + 1;

/// Moves each entry of S off the diagonal by its own small fraction, which leaves the IR structure as it is.
Simplex<qd_real> displaced_simplex(Simplex<qd_real> simplex, double step) {
  for (int i = 0, pair = 0; i < simplex.count; ++i) {
    for (int j = 0; j < i; ++j) {
      // Square roots of primes obey no linear relation, so the direction lies in no special surface.
      constexpr std::array<double, 10> primes = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29};
      const double direction = 2.0 * std::fmod(std::sqrt(primes[pair++]), 1.0) - 1.0;
      simplex.p2[i][j] += qd_real(step) * (direction * magnitude(simplex.s(i, j)));
      simplex.p2[j][i] = simplex.p2[i][j];
    }
  }
  return simplex;
}

}  // namespace

template <class Real>
MomentSolver<Real>::MomentSolver() : scratch_(std::make_unique_for_overwrite<std::array<std::byte, scratch_bytes>>()) {
  best_.reserve(largest_moment_table);
}

template <class Real>
const MomentTable<Real>& MomentSolver<Real>::solve(const Simplex<Real>& simplex, const MomentRegion& region,
                                                   double tolerance) {
  const double largest = simplex.largest_entry();
  unit_ = std::isnormal(largest) ? std::ldexp(1.0, std::ilogb(largest)) : 1.0;
  Simplex<Real> scaled = simplex;
  scaled.mu2 *= 1.0 / unit_;
  for (int i = 0; i < simplex.count; ++i) {
    scaled.m2[i] *= Real(1.0 / unit_);
    for (int j = 0; j < simplex.count; ++j) scaled.p2[i][j] *= 1.0 / unit_;
  }
  best_.reset(simplex.count, region);
  best_.for_each([&](int k, int degree, int position) { best_(k, degree, position).error = HUGE_VAL; });
  best_error_ = HUGE_VAL;
  if (!simplex.is_finite() || (simplex.count == 5 && !(simplex_geometry(scaled).gram_error < 1e-20))) return best_;

  bool done = false;
  if constexpr (std::is_same_v<Real, double>) done = attempt<double>(scaled, tolerance);
  if constexpr (!std::is_same_v<Real, qd_real>) done = done || attempt<dd_real>(scaled, tolerance);
  done = done || attempt<qd_real>(scaled, tolerance);
  for (const double step : {0x1p-26, 0x1p-18, 0x1p-12}) done = done || interpolate(scaled, step, tolerance);
  return best_;
}

template <class Real>
template <class Work>
bool MomentSolver<Real>::attempt(const Simplex<Real>& simplex, double tolerance) {
  std::pmr::monotonic_buffer_resource memory(scratch_->data(), scratch_bytes);
  return offer(family_table(simplex.template part<Work>(), best_.region(), tolerance, &memory), tolerance);
}

/// The form factors are analytic where a determinant vanishes with no Landau singularity, so the polynomial through six
/// points around that place gives them. Its difference from the one through four points estimates the error.
template <class Real>
bool MomentSolver<Real>::interpolate(const Simplex<Real>& simplex, double step, double tolerance) {
  constexpr std::array<double, 3> six_points = {45.0, -18.0, 3.0};  // in sixtieths, for the points at +-1, +-2, +-3
  constexpr std::array<double, 3> four_points = {40.0, -10.0, 0.0};
  constexpr std::size_t kept_bytes = 2 * largest_moment_table * sizeof(Moment<qd_real>);
  std::pmr::monotonic_buffer_resource kept(scratch_->data(), kept_bytes);
  MomentTable<qd_real> sum(&kept);
  MomentTable<qd_real> check(&kept);
  sum.reset(simplex.count, best_.region());
  check.reset(simplex.count, best_.region());
  for (const int place : {-3, -2, -1, 1, 2, 3}) {
    std::pmr::monotonic_buffer_resource memory(scratch_->data() + kept_bytes, scratch_bytes - kept_bytes);
    const MomentTable<qd_real> table = family_table(displaced_simplex(simplex.template part<qd_real>(), place * step),
                                                    best_.region(), tolerance, &memory);
    if (!(table.relative_error(best_.region()) < best_error_)) return false;
    const qd_real weight = qd_real(six_points[std::abs(place) - 1]) / 60.0;
    const qd_real check_weight = qd_real(four_points[std::abs(place) - 1]) / 60.0;
    sum.for_each([&](int k, int degree, int position) {
      sum(k, degree, position).add(weight, table(k, degree, position));
      check(k, degree, position).add(check_weight, table(k, degree, position));
    });
  }
  sum.for_each([&](int k, int degree, int position) {
    sum(k, degree, position).error += magnitude(sum(k, degree, position).value - check(k, degree, position).value);
  });
  return offer(sum, tolerance);
}

template <class Real>
template <class Work>
bool MomentSolver<Real>::offer(const MomentTable<Work>& table, double tolerance) {
  const double error = table.relative_error(best_.region());
  // A value that is all noise is about as large as its error bound, and is no result.
  if (!(error < std::min(best_error_, 1e-3))) return false;
  best_error_ = error;
  best_.for_each([&](int k, int degree, int position) {
    Moment<Real>& moment = best_(k, degree, position) = {};
    moment.add(Real(std::pow(unit_, k + 2 - best_.count())), table(k, degree, position).template to<Real>());
  });
  return error <= tolerance;
}

template class MomentSolver<double>;
template class MomentSolver<dd_real>;
template class MomentSolver<qd_real>;

}  // namespace amplgen
