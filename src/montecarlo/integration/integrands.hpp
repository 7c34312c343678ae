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

/// Loops are dear, so only some Born points get one: a point of weight w with the probability min(1, |w| / threshold).
/// All points get the `usual_ratio` of the correction to alpha_s / (2 pi) * Born, and those with a loop make up for the
/// difference. The estimate has no bias, whatever the two numbers are.
struct LoopSampling {
  double threshold = 0.0;
  double usual_ratio = 0.0;
};

/// The Born and the virtual correction share their points, so the error of their sum needs a tally too.
struct LoopTallies {
  LoopTallies(const RunSettings& settings, bool central_only) : born(settings, central_only), loop(born), both(born) {}

  Tally born;
  Tally loop;
  Tally both;
  /// Sums over the points with a loop, whose quotient estimates the usual ratio.
  double ratios = 0.0;
  double weights = 0.0;
};

/// Use one for each thread. Each call adds its points to the tally.
class Integrands {
 public:
  /// Both must outlive this object.
  Integrands(const RunSettings& settings, const Channels& channels);

  /// Any part but the virtual one. Appends to `training`, if given, what Vegas::Training takes.
  void add(Part part, const Sampler& sampler, const PointRange& range, Tally& tally, std::vector<double>* training);

  /// The Born, and the virtual correction with the I operator.
  void add_with_loops(const Sampler& sampler, const PointRange& range, const LoopSampling& sampling,
                      LoopTallies& tallies);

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
  /// Adds the admitted event with this ratio of the correction at the central scale, and ends the point.
  void book_with_loop(const Draw& draw, double born, double ratio, LoopTallies& tallies);
  void add_proton_collinear(const Sampler& sampler, Dice& dice, Tally& tally);
  void add_parton_collinear(const Sampler& sampler, Dice& dice, Tally& tally);
  [[nodiscard]] SubtractionScheme scheme() const { return {settings_.dipole_alpha, channels_.flavours()}; }

  const RunSettings& settings_;
  const Channels& channels_;
  Amplitudes amplitudes_;
  Selection selection_;
  Scales scales_;
  std::vector<double> weights_;  ///< of the last event
};

}  // namespace amplgen::mc
