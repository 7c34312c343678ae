// The four parts of a cross section at next-to-leading order, point by point.
#pragma once

#include <cstdint>
#include <vector>

#include "montecarlo/integration/scales.hpp"
#include "montecarlo/integration/tally.hpp"
#include "montecarlo/subtraction/operators.hpp"

namespace amplgen::mc {

/// The points from `first` up to `end` of one sequence of random numbers.
struct PointRange {
  std::uint64_t sequence = 0;
  std::uint64_t first = 0;
  std::uint64_t end = 0;
};

/// Use one for each thread. Each call adds its points to the tally.
class Integrands {
 public:
  /// Both must outlive this object.
  Integrands(const RunSettings& settings, const Channels& channels);

  /// Any part but the virtual one. Appends to `training`, if given, what Vegas::Training takes.
  void add(Part part, const Sampler& sampler, const PointRange& range, Tally& tally, std::vector<double>* training);

  /// The virtual correction with the I operator, on the Born's sampler. Loops are dear, so it first unweights the Born
  /// in part: a point whose weight w is below `threshold` is kept with the probability w / threshold.
  void add_virtual(const Sampler& sampler, const PointRange& range, double threshold, Tally& tally);

  /// One Born point. If the tally gets an event, `scales` are its scales.
  void add_born(const Draw& draw, Tally& tally);
  [[nodiscard]] const Scales& scales() const { return scales_; }

 private:
  /// Applies the cuts. If the event passes, sets its scales and returns true.
  bool admit(const FinalState& state, std::span<const Momentum> outgoing, const Draw& draw, Tally& tally);
  /// Adds the admitted event, with an amplitude of the group's power of alpha_s.
  void book(const Draw& draw, double amplitude, Tally& tally);
  /// The same with factor(variation) in the place of amplitude and luminosity, and one more alpha_s / (2 pi).
  template <class Factor>
  void book_correction(const Draw& draw, const Factor& factor, Tally& tally);

  void add_real(const Draw& draw, Tally& tally);
  void add_loop(const Draw& draw, const Result& result, Tally& tally);
  void add_proton_collinear(const Sampler& sampler, Dice& dice, Tally& tally);
  void add_parton_collinear(const Sampler& sampler, Dice& dice, Tally& tally);
  [[nodiscard]] SubtractionScheme scheme() const { return {settings_.dipole_alpha, channels_.flavours()}; }

  const RunSettings& settings_;
  const Channels& channels_;
  Amplitudes amplitudes_;
  Selection selection_;
  Scales scales_;
  std::vector<double> weights_;
};

}  // namespace amplgen::mc
