// The libraries that the physics tests share, and reference points for them.
#pragma once

#include <gtest/gtest.h>

#include <cmath>
#include <fstream>
#include <nlohmann/json.hpp>
#include <numbers>
#include <string>
#include <vector>

#include "montecarlo/phase_space/flat.hpp"
#include "support/libraries.hpp"

namespace amplgen::test {

inline const Library& headline_library() {
  static const Library& library = generated_library("uubar_4b", "model = massless-qcd\nprocess = u u~ > b b~ b b~\n");
  return library;
}

/// Every process of massless QCD with four or five legs.
inline const Library& jets_library() {
  static const Library& library =
      generated_library("jets", "model = massless-qcd\nprocess = p p > j j\nprocess = p p > j j j\n");
  return library;
}

/// Generated with other parameters than the references have, so that each comparison also tests `set`.
inline const Library& standard_model_library() {
  static const Library& library = generated_library(
      "standard",
      "mass.t = 150\nmass.z = 95\nalpha = 0.01\nwidth.h = 0\nprocess = g g > t t~\nprocess = g g > g g\n"
      "process = g g > t t~ h\nprocess = t > b w+\nprocess = u u~ > z g\nprocess = u d~ > w+ g\nprocess = u u~ > w+ "
      "w-\nprocess = u d~ > w+ a\n");
  return library;
}

inline const Library& loop_induced_library() {
  static const Library& library =
      generated_library("induced",
                        "order = loop-induced\nwidth.w = 0\nprocess = g g > h g\nprocess = g g > z h\n"
                        "process = g g > h a\nprocess = z > g g\nprocess = h > g g\n");
  return library;
}

inline void set_reference_parameters(Evaluator& evaluator) {
  evaluator.set("mass.t", 173);
  evaluator.set("mass.z", 91.1876);
  evaluator.set("alpha", 0.007547169811320755);
}

inline Evaluator channel_named(const Library& library, const std::string& process) {
  const std::vector<std::string> lines = channels(library);
  return Evaluator(library, std::ranges::find(lines, process) - lines.begin());
}

inline Evaluator partons(const std::vector<int>& incoming, const std::vector<int>& outgoing) {
  return {jets_library(), incoming, outgoing};
}

inline std::vector<Momentum> flat_point(const Evaluator& evaluator, std::uint64_t index, double energy = 0) {
  const std::vector<Leg> legs = evaluator.legs();
  std::vector<Momentum> momenta(legs.size());
  FlatPhaseSpace(legs, energy > 0 ? energy : FlatPhaseSpace::default_energy(legs), 2008).point(index, momenta);
  return momenta;
}

/// What errors of the virtual part are measured against, at alpha_s = 0.118.
inline double virtual_scale(double born, double finite) {
  return std::max(std::abs(finite), 0.118 / (2 * std::numbers::pi) * born);
}

inline void expect_close(const Result& a, const Result& b, double tolerance) {
  const double scale = virtual_scale(b.born, b.finite);
  EXPECT_NEAR(a.born, b.born, tolerance * b.born);
  EXPECT_NEAR(a.finite, b.finite, tolerance * scale);
  EXPECT_NEAR(a.single_pole, b.single_pole, tolerance * std::max(scale, std::abs(b.single_pole)));
  EXPECT_NEAR(a.double_pole, b.double_pole, tolerance * std::max(scale, std::abs(b.double_pole)));
}

/// Each file names the program that gave its numbers. Its tolerance is about ten times the largest difference that is
/// reached, and no less than 2e-13, which leaves room for the rounding of other processors.
inline nlohmann::json reference_amplitudes(const std::string& name) {
  return nlohmann::json::parse(std::ifstream(AMPLGEN_SOURCE_DIR "/tests/reference/amplitudes/" + name + ".json"));
}

}  // namespace amplgen::test
