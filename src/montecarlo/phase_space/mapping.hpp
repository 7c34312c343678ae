// Changes of variable that flatten a propagator's peak.
#pragma once

#include <vector>

#include "montecarlo/vegas/vegas.hpp"

namespace amplgen::mc {

/// A density for x from 0 to some range.
class Mapping {
 public:
  static Mapping flat() { return {Kind::flat, 0, 0}; }
  /// As 1 / (x + offset).
  static Mapping pole(double offset) { return {Kind::pole, offset, 0}; }
  /// As 1 / sqrt(x (x + offset)): a pole, and below the offset what its subtraction leaves of it.
  static Mapping subtracted_pole(double offset) { return {Kind::subtracted_pole, offset, 0}; }
  /// As 1 / ((x - peak)^2 + half_width^2).
  static Mapping resonance(double peak, double half_width) { return {Kind::resonance, half_width, -peak / half_width}; }

  /// `grid` refines the mapping.
  double draw(double range, const Vegas& vegas, Vegas::Grid grid, Dice& dice) const;
  [[nodiscard]] double density(double x, double range, const Vegas& vegas, Vegas::Grid grid) const;

 private:
  enum class Kind { flat, pole, subtracted_pole, resonance };
  Mapping(Kind kind, double unit, double start) : kind_(kind), unit_(unit), start_(start) {}

  [[nodiscard]] double primitive(double x) const;

  Kind kind_;
  double unit_;
  double start_;
};

/// The squared mass of a set of particles: a mixture of a continuum and of resonances.
class MassMapping {
 public:
  /// `threshold` is the least squared mass, from where the `shapes` count their x.
  MassMapping(double threshold, const std::vector<Mapping>& shapes, Vegas& vegas);

  /// `most` must be above the threshold.
  double draw(double most, const Vegas& vegas, Dice& dice) const;
  [[nodiscard]] double density(double s, double most, const Vegas& vegas) const;

  [[nodiscard]] double threshold() const { return threshold_; }

 private:
  double threshold_;
  std::vector<Mapping> shapes_;
  std::vector<Vegas::Grid> grids_;
  Vegas::Choice choice_;
};

}  // namespace amplgen::mc
