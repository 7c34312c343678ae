// Polynomials in Nc and their ratios, with exact coefficients. The irreducible basis takes millions of operations on
// small polynomials, which GiNaC's expressions would make too slow.
#pragma once

#include <cln/rational.h>

#include <string>
#include <vector>

namespace amplgen::colour {

class Polynomial {
 public:
  Polynomial() = default;
  /// From the constant term upwards.
  explicit Polynomial(std::vector<cln::cl_RA> coefficients);
  static Polynomial monomial(const cln::cl_RA& coefficient, int power);

  [[nodiscard]] const std::vector<cln::cl_RA>& coefficients() const { return coefficients_; }
  [[nodiscard]] bool is_zero() const { return coefficients_.empty(); }
  /// -1 for zero.
  [[nodiscard]] int degree() const { return static_cast<int>(coefficients_.size()) - 1; }
  [[nodiscard]] cln::cl_RA at(int colours) const;

  /// Adds factor * Nc^shift * other, which is not this object.
  void add(const Polynomial& other, const cln::cl_RA& factor = 1, int shift = 0);
  /// Adds a * b. It is quickest if `a` has few terms.
  void add_product(const Polynomial& a, const Polynomial& b);
  /// Leaves the remainder, and returns the quotient. The divisor is not zero.
  Polynomial reduce_by(const Polynomial& divisor);

  friend bool operator==(const Polynomial& a, const Polynomial& b) { return a.coefficients_ == b.coefficients_; }
  friend bool operator<(const Polynomial& a, const Polynomial& b);

 private:
  void trim();

  std::vector<cln::cl_RA> coefficients_;
};

Polynomial operator*(const Polynomial& a, const Polynomial& b);
Polynomial operator*(const Polynomial& a, const cln::cl_RA& factor);
/// Throws std::logic_error if a remainder is left.
Polynomial operator/(Polynomial a, const Polynomial& divisor);

/// Divides all entries by one polynomial, so that they have whole coefficients and no common factor, and the first that
/// is not zero is positive at large Nc.
void remove_common_factor(std::vector<Polynomial>& entries);

/// A rational function in its lowest terms.
class Ratio {
 public:
  Ratio(const Polynomial& numerator, const Polynomial& denominator);

  [[nodiscard]] bool is_zero() const { return numerator_.is_zero(); }
  /// Throws std::domain_error at a pole.
  [[nodiscard]] cln::cl_RA at(int colours) const;
  /// With the factors that vanish at a whole Nc taken out, such as "-(Nc^2-1)/(4*Nc)".
  [[nodiscard]] std::string text() const;

 private:
  Polynomial numerator_;
  Polynomial denominator_;
};

/// Such as "-2/3".
std::string fraction_text(const cln::cl_RA& number);

}  // namespace amplgen::colour
