// Parameter cards in the SUSY Les Houches Accord's format, as MadGraph writes its param_card.dat.
#pragma once

#include <cstddef>
#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "text/input_error.hpp"

namespace amplgen {

struct SlhaEntry {
  std::string text;
  std::optional<double> value;  ///< not set where the text is no finite number, such as "Auto"
  Location location;
  bool dependent = false;  ///< its comment shows the formula from which MadGraph computes it
  /// If not empty, why it cannot serve as an input. That is no error until it is needed.
  std::string fault{};
};

/// By block and indices, such as "MASS 6". A width is "DECAY 6". The first line of a block that is not made of indices
/// and a value has the key "BLOCK ...", and a fault.
using SlhaCard = std::map<std::string, SlhaEntry>;

/// Reads a file of at most 1 MiB, or its undecoded bytes. Throws InputError.
SlhaCard read_slha(const std::filesystem::path& path);
SlhaCard parse_slha(std::string_view bytes, const std::string& file_name);

struct SlhaValue {
  std::size_t input = 0;  ///< its place in `keys`
  double value = 0.0;
  Location location;
};

struct SlhaMatch {
  std::vector<SlhaValue> values;
  std::vector<std::string> notes;  ///< for the user: the entries that were not used
  bool derives_w_mass = false;
};

/// Finds the values of inputs. `keys` has each one's Parameter::slha: a key of the card, "1/" and a key for the inverse
/// of that entry, or nothing. A pole mass may also stand in SMINPUTS. Where the W mass is missing or marked as
/// dependent, it follows from alpha, G_F and the Z mass, as in MadGraph. Throws InputError if an entry that is needed
/// is no number, or if none is of any use.
SlhaMatch match_slha(const SlhaCard& card, const std::vector<std::string>& keys);

}  // namespace amplgen
