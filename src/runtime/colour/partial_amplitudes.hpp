// Turns the amplitudes of a plan's colour basis into those of the flow or the trace basis of one channel.
#pragma once

#include <complex>
#include <cstddef>
#include <span>
#include <vector>

#include "amplgen/evaluator.hpp"
#include "runtime/colour/lines.hpp"
#include "runtime/program/program.hpp"

namespace amplgen {

class PartialAmplitudes {
 public:
  /// `legs` are the channel's, in the user's order. Throws std::invalid_argument if the Born has no partial amplitudes
  /// or the library lacks their table.
  PartialAmplitudes(const Program& program, std::span<const program::ChannelLeg> legs, ColourDecomposition basis);

  [[nodiscard]] std::size_t size() const { return vectors_.size(); }
  [[nodiscard]] std::vector<ColourVector> vectors() const;
  [[nodiscard]] std::vector<double> matrix() const;

  /// The place for the amplitudes of the plan's basis, which `convert` reads.
  std::span<std::complex<double>> planned() { return planned_; }
  void convert(double factor, std::span<std::complex<double>> out) const;

 private:
  struct Weight {
    std::size_t planned = 0;
    std::size_t vector = 0;
    double value = 0.0;
  };

  bool is_flow_;
  std::size_t leg_count_;
  ColourLines lines_{{}, {}};
  std::vector<Flow> vectors_;
  std::vector<Weight> weights_;
  std::vector<std::complex<double>> planned_;
};

}  // namespace amplgen
