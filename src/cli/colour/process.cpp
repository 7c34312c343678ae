#include "cli/colour/process.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "cli/support/card_channel.hpp"
#include "cli/support/library.hpp"
#include "cli/support/output.hpp"
#include "generator/build/installation.hpp"
#include "generator/card/gosam/card.hpp"
#include "generator/card/processes.hpp"
#include "generator/card/reading/read.hpp"
#include "generator/model/conservation.hpp"
#include "runtime/colour/lines.hpp"
#include "text/text_file.hpp"
#include "text/words.hpp"

namespace amplgen::cli {
namespace {

/// Nothing unless the card has one process line, without `p` or `j`, and with one outgoing particle or more than four.
/// The card's reader refuses such a line, so it gets an elastic process in its place, and then the outgoing particles
/// one by one.
std::optional<Request> with_any_leg_count(const std::string& bytes, const std::filesystem::path& card,
                                          const InputFiles& files) {
  if (is_gosam_card(bytes, card.string())) return std::nullopt;
  std::vector<CardEntry> entries = CardEntries(bytes, card.string()).all();
  if (std::ranges::count(entries, "process", &CardEntry::key) != 1) return std::nullopt;
  CardEntry& entry = *std::ranges::find(entries, "process", &CardEntry::key);
  const std::string incoming = entry.value.substr(0, entry.value.rfind('>') + 1);
  std::vector<std::string> outgoing = split_words(entry.value.substr(incoming.size()), " \t,\"'");
  std::erase(outgoing, "+");
  if (incoming.empty() || (outgoing.size() != 1 && outgoing.size() <= 4)) return std::nullopt;
  if (outgoing.size() >= most_flow_legs) {
    throw InputError(entry.location, fmt::format("the limit for colour bases is {} legs", most_flow_legs));
  }

  entry.value = fmt::format("{0} {0} > {0} {0}", outgoing.front());
  Request request = request_from_entries(CardEntries(entries), card, files);
  Process process{{}, 0, "", false, entry.location};
  for (const std::string& particle : outgoing) {
    entry.value = fmt::format("{0} {1} {1}", incoming, particle);
    const ProcessLine part = parse_process_line(entry, request.model, request.order, /*protons=*/false);
    // The first part brings the incoming particles too.
    for (std::size_t leg = process.incoming; leg <= part.incoming; ++leg) {
      const std::optional<std::size_t>& named = part.legs[leg];
      if (!named) return std::nullopt;
      process.text +=
          (leg == part.incoming && process.incoming == 0 ? " > " : " ") + request.model.particles[*named].name;
      process.particles.push_back(*named);
    }
    process.incoming = part.incoming;
  }
  process.text.erase(0, 1);
  const ConservationLaws laws(request.model);
  if (!laws.allow(process.particles, process.incoming)) {
    throw InputError(entry.location, "\"" + process.text + "\" " + laws.objection(process.particles, process.incoming));
  }
  request.processes = {process};
  return request;
}

/// Among all channels that the conservation laws allow.
ColourProcess without_diagrams(const Request& request, const CommandLine& line) {
  std::vector<std::string> texts(request.processes.size());
  std::ranges::transform(request.processes, texts.begin(), &Process::text);
  const std::optional<std::size_t> channel = chosen_channel(texts, line, "card");
  if (!channel && texts.size() > 1) {
    tell(fmt::format("using {}, the first of {} channels; --channel chooses another", texts.front(), texts.size()));
  }
  return {request.model, request.processes[channel.value_or(0)]};
}

}  // namespace

ColourProcess colour_process(const CommandLine& line) {
  const std::filesystem::path card = line.operand().value();
  const std::string bytes = read_bytes(card, max_input_file_bytes, "card");
  const InputFiles files{Installation::find().models};
  Request request;
  try {
    request = parse_request(bytes, card, files);
  } catch (const InputError&) {
    const std::optional<Request> unlimited = with_any_leg_count(bytes, card, files);
    if (!unlimited) throw;
    return without_diagrams(*unlimited, line);
  }
  // A library leaves out the channels of `p` and `j` that have no diagrams, and the numbers are to be the library's.
  if (std::ranges::none_of(request.processes, &Process::from_wildcard)) return without_diagrams(request, line);
  return {request.model, card_channel(request, line)};
}

}  // namespace amplgen::cli
