// Any bytes are either read as a member of a PDF set, whose head may hold every key, or refused with an InputError.
#include <cstdint>

#include "montecarlo/pdf/pdf.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  try {
    const amplgen::Pdf pdf("", "info", std::string(data, data + size), "member");
    for (const double q : {5.0, 1e4, 0.5}) {
      for (const double x : {0.05, 1e-9}) (void)pdf.xf(x, q);
      pdf.alpha_s()(q);
    }
  } catch (const amplgen::InputError&) {
    // A refusal is a right answer.
  }
  return 0;
}
