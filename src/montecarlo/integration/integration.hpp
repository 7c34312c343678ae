// Integrates the parts of a cross section: first trains a sampler, then measures with the sampler frozen.
//
// A point depends on the seed, its step and its number, and sums are taken in the order of the points. So results
// depend neither on the workers nor on where a run was interrupted.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "montecarlo/events/born_events.hpp"
#include "montecarlo/integration/integrands.hpp"
#include "montecarlo/parallel/workers.hpp"

namespace amplgen::mc {

/// Every rank makes the same calls; results are on the leader alone.
class Integration {
 public:
  /// All three must outlive this object.
  Integration(const RunSettings& settings, const Channels& channels, Workers& workers);

  struct Progress {
    Part part = Part::lo;
    bool training = false;
    double done = 0.0;  ///< the share of this part's training or measurement
    Estimate estimate;
  };
  /// Runs what is left. The leader calls `observe` whenever `state` has moved on.
  void run(const std::function<void(const Progress&)>& observe);

  [[nodiscard]] std::vector<double> state() const;
  /// Takes the leader's `state` of a run with the same settings and channels; an empty one changes nothing.
  void restore(const std::vector<double>& state);

  /// Of a part among the settings'. One that does not exist for this process has no points, and is zero.
  [[nodiscard]] const Tally& tally(Part part) const { return tallies_.at(part); }

  /// Why the error of a part cannot be trusted; empty if nothing speaks against it.
  [[nodiscard]] std::string doubt_about(Part part) const;

  /// Of some of the settings' parts together.
  [[nodiscard]] Estimate estimate(const std::vector<Part>& parts, std::size_t variation) const;
  [[nodiscard]] BinValues distribution(const std::vector<Part>& parts, std::size_t histogram,
                                       std::size_t variation) const;

  /// After `run` with the part `lo`: passes `count` Born events to `write`, whose weights differ at most in the sign.
  /// Returns how many of them repeat the one before, since their point had more than the weight of one event.
  std::uint64_t unweight(std::uint64_t count, const std::function<void(BornEvent&)>& write);

 private:
  struct Step {
    Part part = Part::lo;
    int iteration = 0;  ///< of the training; after the last of them comes the measurement
    std::uint64_t points = 0;
    std::uint64_t least_accepted = 0;  ///< a training goes on until so many points are within the cuts
  };

  void plan(Part part, std::vector<const ChannelGroup*> groups);
  /// Tallies that are statistically independent, and have the errors of these parts.
  [[nodiscard]] std::vector<const Tally*> independent_tallies(const std::vector<Part>& parts) const;
  [[nodiscard]] std::uint64_t chunk_size(const Step& step) const;
  [[nodiscard]] std::uint64_t chunks_of(const Step& step) const { return (step.points - 1) / chunk_size(step) + 1; }
  [[nodiscard]] PointRange range_of(const Step& step, std::uint64_t chunk) const;
  /// Adds the step's points, numbered from `first` on.
  void add_training_points(const Step& step, std::uint64_t first, Tally& total, Vegas::Training& training);
  Estimate train(const Step& step);
  Estimate train_loops(const Step& step);
  void measure(const Step& step, const std::function<void(const Progress&)>& observe);

  const RunSettings& settings_;
  const Channels& channels_;
  Workers& workers_;
  std::vector<std::unique_ptr<Integrands>> integrands_;  ///< by thread
  std::vector<Step> steps_;

  std::size_t step_ = 0;
  std::uint64_t chunk_ = 0;  ///< the next of a measurement
  LoopSampling loop_sampling_;
  std::map<Part, Sampler> samplers_;
  /// What the training has shown the integral of |weight| to be at least.
  std::map<Part, double> least_absolute_;
  std::map<Part, Tally> tallies_;  ///< with the virtual part, that of the Born too
  Tally born_and_virtual_;
};

}  // namespace amplgen::mc
