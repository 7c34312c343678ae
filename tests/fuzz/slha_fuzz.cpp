// Any bytes as a parameter card give finite values or an InputError.
#include <cmath>
#include <cstdint>
#include <cstdlib>

#include "text/slha.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  try {
    const amplgen::SlhaCard card = amplgen::parse_slha(std::string(data, data + size), "fuzz.dat");
    const amplgen::SlhaMatch match =
        amplgen::match_slha(card, {"MASS 5", "MASS 23", "MASS 24", "", "DECAY 6", "1/SMINPUTS 1"});
    for (const amplgen::SlhaValue& found : match.values) {
      if (!std::isfinite(found.value)) std::abort();
    }
  } catch (const amplgen::InputError&) {
    return 0;
  }
  return 0;
}
