// Parton densities from LHAPDF6 grids (arXiv:1412.7420). docs/pdfs.md says what is read and how it is interpolated.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <filesystem>
#include <memory>
#include <string>
#include <string_view>

#include "montecarlo/pdf/strong_coupling.hpp"
#include "text/input_error.hpp"

namespace amplgen {

/// x f(x, Q) of every parton.
struct PartonDensities {
  static constexpr std::size_t size = 14;
  std::array<double, size> values{};  ///< t~ ... d~, g, d ... t, photon

  /// The place in `values` of a PDG number, where the gluon is 21 or 0; `size` for a particle that is no parton.
  static constexpr std::size_t place(int pdg) {
    if (pdg >= -6 && pdg <= 6) return pdg + 6;
    if (pdg == 21) return 6;
    return pdg == 22 ? 13 : size;
  }
  /// Zero for what the set does not have.
  double operator[](int pdg) const { return place(pdg) < size ? values[place(pdg)] : 0.0; }
  /// Those of the antiparticle.
  [[nodiscard]] PartonDensities conjugate() const {
    PartonDensities swapped = *this;
    std::reverse(&swapped.values[place(-6)], &swapped.values[place(6)] + 1);
    return swapped;
  }
};

/// One member of a set. Cheap to copy, and safe to call from many threads.
class Pdf {
 public:
  /// `name` is a set on the search path or the path of a set's folder, either with "/N" for member N, or the path of a
  /// member's .dat file. A relative path starts at `base`, which is searched for a name too. Throws InputError; the
  /// one for a set that is not there has the location `asked_at`, if that names a file.
  static Pdf load(std::string_view name, const std::filesystem::path& base = {}, const Location& asked_at = {});

  /// x f(x, Q) for Q in GeV; all zero for x >= 1. Outside the grid it is continued as the set's `Extrapolator` says,
  /// and `continuation` is zero above the last x.
  /// Throws InputError if that is `error`, or if x or Q is not a positive number.
  [[nodiscard]] PartonDensities xf(double x, double q) const;
  /// Whether `xf` interpolates here. A run should count and report the points where it does not.
  [[nodiscard]] bool covers(double x, double q) const;

  /// As the set defines it. Calling it throws InputError if the set does not.
  [[nodiscard]] const StrongCoupling& alpha_s() const;

  struct Description {
    std::string name;  ///< such as "CT10nlo/0"
    int id = 0;        ///< LHAPDF's number of the member; 0 if the set has none
    int particle = 2212;
    int flavours = 0;  ///< the most quark flavours that are active
    int order = -1;    ///< 0 for LO, 1 for NLO, 2 for NNLO; -1 if the set does not say
    double x_min = 0.0, q_min = 0.0, q_max = 0.0;
    std::string digest;  ///< changes with the contents of the files; for checkpoints
  };
  [[nodiscard]] const Description& description() const;

  /// From the contents of a set's .info file, a member's .dat file and lhapdf.conf, whose names are for messages.
  Pdf(std::string_view info, const std::string& info_name, std::string_view member, const std::string& member_name,
      std::string_view configuration = "", const std::string& configuration_name = "");

 private:
  struct Data;
  std::shared_ptr<Data> data_;
};

}  // namespace amplgen
