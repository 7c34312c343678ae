// Any bytes as a card give a sound request or an InputError.
#include <cstdint>
#include <cstdlib>

#include "bundled_models.hpp"
#include "generator/card/library_name.hpp"
#include "generator/card/reading/read.hpp"
#include "generator/card/request.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const amplgen::InputFiles files = amplgen::files_for_fuzzing();
  const std::string bytes(data, data + size);
  amplgen::check_library_name(amplgen::default_library_name(bytes), {});
  try {
    const amplgen::Request request = amplgen::parse_request(bytes, "fuzz.card", files);
    if (request.processes.empty()) std::abort();
    for (const amplgen::Process& process : request.processes) {
      if (process.particles.size() < 3 || process.particles.size() > 7) std::abort();
    }
  } catch (const amplgen::InputError&) {
    return 0;
  }
  return 0;
}
