// Any bytes as a card of GoSam's give a sound request or an InputError.
#include <cstdint>
#include <cstdlib>

#include "bundled_models.hpp"
#include "generator/card/gosam/card.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const amplgen::InputFiles files = amplgen::files_for_fuzzing();
  try {
    if (amplgen::gosam_request(std::string(data, data + size), "fuzz.rc", files).processes.empty()) std::abort();
  } catch (const amplgen::InputError&) {
    return 0;
  }
  return 0;
}
