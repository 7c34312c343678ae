// What a card says about an integration. docs/integrate.md describes each key.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "montecarlo/analysis/cuts.hpp"
#include "montecarlo/analysis/observable.hpp"
#include "montecarlo/pdf/pdf.hpp"

namespace amplgen::mc {

enum class Part { lo, virtual_and_i, real, collinear };
inline constexpr std::array<const char*, 4> part_names{"lo", "virtual", "real", "collinear"};
inline const char* name_of(Part part) { return part_names[static_cast<std::size_t>(part)]; }

/// Multiples of the central scale.
struct ScaleFactors {
  double renormalisation = 1.0;
  double factorisation = 1.0;

  friend bool operator==(const ScaleFactors&, const ScaleFactors&) = default;
};

struct RunSettings {
  std::optional<Pdf> pdf;   ///< of both protons; without it, the incoming particles are the beams
  bool antiproton = false;  ///< whether the second beam is one
  double energy = 0.0;      ///< of the beams together, or the decaying mass, in GeV
  ScaleChoice scale;
  std::vector<ScaleFactors> variations{{}};  ///< the central choice first
  double alpha_s_scale = 0.0;                ///< without a PDF: where alpha_s has its start value, in GeV
  std::uint64_t events = 100'000;            ///< points for each part, after the training
  std::uint64_t seed = 1;
  double dipole_alpha = 1.0;
  std::vector<Part> parts;  ///< in the order of `Part`
  Cuts cuts;
  std::vector<HistogramRequest> histograms;
};

}  // namespace amplgen::mc
