// The coupling and the parton densities of an event, for each choice of the scales.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <vector>

#include "montecarlo/integration/sampler.hpp"

namespace amplgen::mc {

/// Use one for each thread. It recomputes only what has changed since the last event.
class Scales {
 public:
  /// `settings` must outlive this object.
  Scales(const RunSettings& settings, const Channels& channels);

  /// Prepares the first `variations` around the `central` scale. Throws InputError if alpha_s or the PDF has no value
  /// there; at a varied scale, that makes them NaN.
  void set(double central, const std::array<double, 2>& x, std::size_t variations);

  [[nodiscard]] double mu_r(std::size_t v) const { return central_ * settings_.variations[v].renormalisation; }
  [[nodiscard]] double mu_f(std::size_t v) const { return central_ * settings_.variations[v].factorisation; }
  [[nodiscard]] double alpha_s(std::size_t v) const { return alpha_s_[v]; }
  /// Takes an amplitude with this power of alpha_s from the start value to that of the variation.
  [[nodiscard]] double coupling_factor(std::size_t v, int power) const;

  /// The first variation with the same factorisation scale.
  [[nodiscard]] std::size_t first_with_mu_f(std::size_t v) const { return first_with_mu_f_[v]; }
  /// For protons only.
  [[nodiscard]] const PartonDensities& densities(std::size_t v, std::size_t side) const {
    return densities_[first_with_mu_f_[v]][side];
  }
  /// The same at another momentum fraction.
  [[nodiscard]] PartonDensities densities_at(double x, std::size_t v, std::size_t side) const;
  /// x1 f(x1) x2 f(x2), or 1 without protons.
  [[nodiscard]] double luminosity(std::size_t v, const Reaction& reaction) const;
  [[nodiscard]] double luminosity(std::size_t v, const ChannelGroup& group) const;
  /// Whether any of the densities lies outside its grid.
  [[nodiscard]] bool extrapolates() const { return extrapolates_; }

 private:
  [[nodiscard]] double coupling_at(std::size_t v) const;

  const RunSettings& settings_;
  double start_value_;
  StrongCoupling coupling_;
  std::vector<std::size_t> first_with_mu_f_;
  double central_ = 0.0;
  std::array<double, 2> x_{};
  std::vector<double> alpha_s_;
  std::vector<std::array<PartonDensities, 2>> densities_;
  bool extrapolates_ = false;
};

}  // namespace amplgen::mc
