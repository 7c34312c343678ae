// Any bytes are either read as Les Houches events that can take weights, or refused with an InputError.
#include <cstdint>
#include <sstream>

#include "montecarlo/events/channel_match.hpp"
#include "montecarlo/events/lhe_weights.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  std::stringbuf bytes(std::string(data, data + size));
  const std::vector<amplgen::WeightName> names{{"k", ""}};
  try {
    amplgen::LheReader reader(bytes, "events");
    amplgen::head_with_weights(reader.head(), "group", names, "");
    while (const auto event = reader.next()) {
      if (const auto numbers = amplgen::parse_lhe_event(event->text)) amplgen::process_line(*numbers);
      amplgen::event_with_weights(event->text, names, std::array{1.0}, "");
    }
  } catch (const amplgen::InputError&) {
    // A refusal is a right answer.
  }
  return 0;
}
