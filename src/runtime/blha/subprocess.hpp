// One label of a BLHA contract: its evaluator, and the layout and normalisation of its results.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "amplgen/evaluator.hpp"
#include "runtime/program/contract.hpp"

namespace amplgen {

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
  void spin_correlations(std::span<const Momentum> point, std::span<double> results);

  const program::OlpProcess& process_;
  Evaluator evaluator_;
  std::vector<Leg> legs_;
  double weight_ = 1.0;  ///< undoes the averages and the symmetry factor that the contract omits
};

}  // namespace amplgen
