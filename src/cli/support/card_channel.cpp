#include "cli/support/card_channel.hpp"

#include <fmt/format.h>

#include "cli/support/library.hpp"
#include "cli/support/output.hpp"
#include "generator/plan/library.hpp"

namespace amplgen::cli {

Option card_channel_option() {
  return {"channel", "N", "a channel of the card, by its number from 0 or by its process line"};
}

Process card_channel(const Request& request, const CommandLine& line) {
  std::vector<Process> processes;
  for (const WantedChannel& channel : wanted_channels(request)) processes.push_back(channel.process);
  std::vector<std::string> texts;
  texts.reserve(processes.size());
  for (const Process& process : processes) texts.push_back(process.text);
  const std::optional<std::size_t> channel = chosen_channel(texts, line, "card");
  if (!channel && texts.size() > 1) {
    tell(fmt::format("using {}, the first of {} channels; --channel chooses another", texts.front(), texts.size()));
  }
  return processes[channel.value_or(0)];
}

}  // namespace amplgen::cli
