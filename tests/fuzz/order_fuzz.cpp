// Any bytes as a BLHA order give an InputError, or a contract with one answered line for each of the order's.
#include <algorithm>
#include <cstdint>
#include <cstdlib>

#include "bundled_models.hpp"
#include "generator/blha/shim.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const amplgen::InputFiles files = amplgen::files_for_fuzzing();
  try {
    const amplgen::OrderDialect dialect{size % 2 == 0, size % 3 == 0, size % 5 == 0, size % 7 == 0};
    amplgen::OlpOrder order = amplgen::parse_order(std::string(data, data + size), "fuzz.lh", dialect);
    std::vector<std::string> notes;
    const std::vector<amplgen::OlpPart> parts = amplgen::sort_into_parts(order, notes);
    // Reading the model takes a thousand times as long as the rest, so only a few inputs go that far.
    if (size % 64 == 0 && order.lines.size() <= 30) {
      for (const amplgen::OlpPart& part : parts) with_part_request(order, part, {}, files, [](amplgen::Request&) {});
    }
    const std::string contract = amplgen::contract_text(order, 1);
    if (static_cast<std::size_t>(std::ranges::count(contract, '\n')) != order.lines.size()) std::abort();
    if (!order.has_errors()) amplgen::olp_shim_source({{order, parts}}, 1, {});
  } catch (const amplgen::InputError&) {
    return 0;
  }
  return 0;
}
