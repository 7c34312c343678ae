// Writes unweighted events in the Les Houches format (hep-ph/0609017).
#pragma once

#include <array>
#include <filesystem>
#include <string>
#include <vector>

#include "amplgen/result.hpp"
#include "montecarlo/events/event_file.hpp"

namespace amplgen {

struct BornRun {
  std::array<int, 2> beams{};        ///< PDG numbers
  std::array<double, 2> energies{};  ///< in GeV
  int pdf_id = 0;                    ///< LHAPDF's number; 0 for none
  double cross_section = 0.0;        ///< in pb
  double error = 0.0;
  std::string version;  ///< amplgen's
  std::string card;     ///< any text; it is kept in the header
};

struct BornParticle {
  int pdg = 0;
  bool incoming = false;
  Momentum momentum{};
  double mass = 0.0;
  std::array<int, 2> colour{};  ///< the tags of its colour and anticolour lines, from 501; 0 for none
};

struct BornEvent {
  std::vector<BornParticle> particles;  ///< the incoming ones first
  double weight = 0.0;                  ///< in pb; the mean over the file is the cross section (IDWTUP = -4)
  double scale = 0.0;                   ///< in GeV
  double alpha = 0.0;
  double alpha_s = 0.0;
};

/// The file appears only with `finish`; a name that ends in .gz is compressed. To refuse a name before a long run, call
/// EventFile::require_replaceable.
class BornEventWriter {
 public:
  BornEventWriter(const std::filesystem::path& path, const BornRun& run);
  void write(const BornEvent& event);
  void finish();

 private:
  EventFile file_;
  std::string pending_;
};

}  // namespace amplgen
