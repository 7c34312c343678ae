// Numbers the monomials in the Feynman parameters of one to six propagators, up to degree six.
#pragma once

#include <array>
#include <cstdint>
#include <span>

namespace amplgen {

inline constexpr int max_parameter_degree = 6;

/// All positions count among the monomials of the same degree and number of parameters.
struct ParameterMonomial {
  std::array<std::uint8_t, 6> power;
  std::array<std::uint8_t, 6> lowered;  ///< of the monomial divided by x_j, if its power is not zero
  std::array<std::uint16_t, 6> raised;  ///< of the monomial times x_j
  std::array<std::uint8_t, 6> pinched;  ///< among the monomials without x_j, if its power is zero
  /// The lowest j with a power, or else the last. Multiplying each monomial by x_0 up to x_first gives each one of the
  /// next degree exactly once.
  std::uint8_t first;
};

std::span<const ParameterMonomial> parameter_monomials(int parameters, int degree);

/// The position of the monomial with these powers.
int parameter_position(int parameters, const std::array<int, 6>& power);

}  // namespace amplgen
