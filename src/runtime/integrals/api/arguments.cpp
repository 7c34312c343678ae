#include "runtime/integrals/api/arguments.hpp"

#include <cmath>
#include <stdexcept>
#include <string>

namespace amplgen::integrals {
namespace {

[[noreturn]] void refuse_entry(int i, int j, const char* cause) {
  throw std::invalid_argument("S[" + std::to_string(i) + "][" + std::to_string(j) + "] " + cause);
}

void check_shape(const KinematicMatrix& s, int fewest) {
  if (s.size() < static_cast<std::size_t>(fewest) || s.size() > 6) {
    throw std::invalid_argument("S has " + std::to_string(s.size()) + " rows, but there must be " +
                                std::to_string(fewest) + " to 6 propagators");
  }
  for (const auto& row : s) {
    if (row.size() != s.size()) throw std::invalid_argument("S is not a square matrix");
  }
}

}  // namespace

Simplex<double> checked_simplex(const KinematicMatrix& s, double mu2, int fewest) {
  check_shape(s, fewest);
  if (!(mu2 > 0.0) || !std::isfinite(mu2)) throw std::invalid_argument("mu2 must be positive and finite");
  Simplex<double> simplex{.count = static_cast<int>(s.size()), .mu2 = mu2};
  for (int i = 0; i < simplex.count; ++i) {
    for (int j = 0; j < simplex.count; ++j) {
      if (!std::isfinite(std::abs(s[i][j]))) refuse_entry(i, j, "is not finite");
    }
    if (s[i][i].real() > 0.0) refuse_entry(i, i, "gives a negative squared mass; it must be -2 m^2");
    if (s[i][i].imag() < 0.0) refuse_entry(i, i, "gives a squared mass with a positive imaginary part");
    // Subtracting from zero leaves no negative zero.
    simplex.m2[i] = {0.0 - 0.5 * s[i][i].real(), 0.0 - 0.5 * s[i][i].imag()};
    for (int j = 0; j < i; ++j) {
      if (s[i][j] != s[j][i]) refuse_entry(i, j, "differs from its mirror image; S must be symmetric");
      const Complex<double> masses = simplex.m2[i] + simplex.m2[j];
      if (std::abs(s[i][j].imag() + masses.im) > 1e-12 * std::abs(masses.im)) {
        refuse_entry(i, j, "must have the imaginary part of -(m_i^2 + m_j^2)");
      }
      simplex.p2[i][j] = simplex.p2[j][i] = s[i][j].real() + masses.re;
    }
  }
  return simplex;
}

Laurent checked_result(const Series<double>& value, double error) {
  if (!std::isfinite(magnitude(value.double_pole) + magnitude(value.single_pole) + magnitude(value.finite) + error)) {
    throw std::domain_error("the one-loop integral is singular, or its propagators are degenerate, at this point");
  }
  const auto convert = [](const Complex<double>& z) { return std::complex<double>(z.re, z.im); };
  return {convert(value.double_pole), convert(value.single_pole), convert(value.finite), error};
}

}  // namespace amplgen::integrals
