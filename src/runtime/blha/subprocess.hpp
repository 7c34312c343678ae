// One label of a BLHA contract: its evaluator, and the layout and normalisation of its results.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include "amplgen/evaluator.hpp"
#include "runtime/kinematics/kinematics.hpp"
#include "runtime/program/contract.hpp"

namespace amplgen {

/// Momenta from E, px, py, pz and m for each leg.
class ClientPoint {
 public:
  ClientPoint(const double* five_each, std::size_t legs) : legs_(legs) {
    for (std::size_t i = 0; i < legs; ++i) std::copy_n(five_each + 5 * i, 4, momenta_[i].begin());
  }

  [[nodiscard]] std::span<const Momentum> momenta() const { return {momenta_.data(), legs_}; }

 private:
  std::array<Momentum, max_legs> momenta_{};
  std::size_t legs_;
};

/// Writes the entries i < j of an n x n matrix to the places i + j (j - 1) / 2.
void write_upper_triangle(std::span<const double> matrix, std::size_t n, double* out);

/// How many numbers a call writes.
std::size_t olp_result_size(const program::OlpProcess& process);

class OlpSubprocess {
 public:
  OlpSubprocess(const Library& library, const program::OlpProcess& process);

  /// `momenta` has five numbers for each leg. What comes from a loop is multiplied by `loop_weight`.
  /// Of the returned value, only `accuracy` and `status` count.
  Result evaluate(const double* momenta, double mu, double loop_weight, std::span<double> results);

  Evaluator& evaluator() { return evaluator_; }

  /// For momenta at which `evaluate` gave NaN.
  [[nodiscard]] std::string why_invalid(const double* momenta, double mu) const;

 private:
  void colour_correlations(std::span<const Momentum> point, std::span<double> results);
  void spin_tensors(std::span<const Momentum> point, std::span<double> results);
  void spin_correlations(std::span<const Momentum> point, std::span<double> results);

  const program::OlpProcess& process_;
  Evaluator evaluator_;
  std::vector<Leg> legs_;
  double weight_ = 1.0;  ///< undoes the averages and the symmetry factor that the contract omits
};

}  // namespace amplgen
