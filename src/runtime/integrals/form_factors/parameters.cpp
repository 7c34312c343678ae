#include "runtime/integrals/form_factors/parameters.hpp"

namespace amplgen {
namespace {

using ParameterPowers = std::array<int, 6>;

/// The number of monomials of at most this degree; 0 for degree -1.
constexpr int monomials_up_to(int parameters, int degree) {
  int count = 1;
  for (int i = 1; i <= parameters; ++i) count = count * (degree + i) / i;
  return count;
}

/// Monomials are sorted by falling power of x_0, then of x_1, and so on.
constexpr int position_of_powers(int parameters, const ParameterPowers& power) {
  int position = 0;
  int tail = 0;
  for (int j = parameters - 1; j > 0; --j) {
    tail += power[j];
    position += monomials_up_to(parameters - j, tail - 1);
  }
  return position;
}

constexpr ParameterMonomial describe_monomial(int parameters, const ParameterPowers& power) {
  ParameterMonomial monomial{};
  monomial.first = parameters - 1;
  for (int j = parameters - 1; j >= 0; --j) {
    monomial.power[j] = power[j];
    ParameterPowers other = power;
    ++other[j];
    monomial.raised[j] = position_of_powers(parameters, other);
    if (power[j] > 0) {
      other[j] -= 2;
      monomial.lowered[j] = position_of_powers(parameters, other);
      monomial.first = j;
    } else {
      for (int l = j; l + 1 < parameters; ++l) other[l] = power[l + 1];
      monomial.pinched[j] = position_of_powers(parameters - 1, other);
    }
  }
  return monomial;
}

struct ParameterTables {
  std::array<std::array<int, max_parameter_degree + 2>, 7> start;
  std::array<ParameterMonomial, monomials_up_to(6, max_parameter_degree + 1) - 1> monomials;
};

constexpr ParameterTables parameter_tables = [] {
  ParameterTables tables{};
  for (int parameters = 1; parameters <= 6; ++parameters) {
    auto& start = tables.start[parameters];
    for (int degree = 0; degree <= max_parameter_degree + 1; ++degree) {
      start[degree] = tables.start[parameters - 1].back() + monomials_up_to(parameters, degree - 1);
    }
    // An odometer over all powers whose sum is within the limit.
    ParameterPowers power{};
    for (int degree = 0, wheel = 0; wheel < parameters;) {
      tables.monomials[start[degree] + position_of_powers(parameters, power)] = describe_monomial(parameters, power);
      for (wheel = 0; wheel < parameters && degree == max_parameter_degree; ++wheel) {
        degree -= power[wheel];
        power[wheel] = 0;
      }
      if (wheel == parameters) break;
      ++power[wheel];
      ++degree;
    }
  }
  return tables;
}();

}  // namespace

std::span<const ParameterMonomial> parameter_monomials(int parameters, int degree) {
  const auto& start = parameter_tables.start[parameters];
  return std::span(parameter_tables.monomials).subspan(start[degree], start[degree + 1] - start[degree]);
}

int parameter_position(int parameters, const std::array<int, 6>& power) {
  return position_of_powers(parameters, power);
}

}  // namespace amplgen
