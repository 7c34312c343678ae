#include "generator/card/gosam/card.hpp"

#include <algorithm>
#include <numbers>

#include "generator/card/gosam/helicities.hpp"
#include "generator/card/gosam/setup.hpp"
#include "generator/card/library_name.hpp"
#include "text/words.hpp"

namespace amplgen {
namespace {

const GosamProperty& required_property(const GosamProperties& properties, const std::string& key,
                                       const Location& file) {
  const GosamProperty* property = properties.find(key);
  if (property == nullptr)
    throw InputError(file, "a card of GoSam's needs 'in', 'out' and 'order'; '" + key + "' is missing");
  return *property;
}

std::vector<int> gosam_legs(const GosamProperty& property, const std::string& text) {
  std::vector<int> legs;
  for (const std::string& word : split_words(text, ", \t")) {
    const int pdg = gosam_particle(word).value_or(0);
    if (pdg == 0) property.refuse("names the unknown particle " + in_quotes(word));
    legs.push_back(pdg);
  }
  return legs;
}

CardEntry gosam_process_entry(const std::vector<int>& incoming, const std::vector<int>& outgoing,
                              const Location& where) {
  std::string text;
  for (const int pdg : incoming) text += std::to_string(pdg) + " ";
  text += ">";
  for (const int pdg : outgoing) text += " " + std::to_string(pdg);
  return plain_entry("process", text, where);
}

/// `order=QCD,2,4` gives the powers of gs in the tree and in the loop amplitude, and `QED` those of e.
void read_gosam_order(const GosamProperty& property, const std::vector<int>& legs, GosamUse& use) {
  const std::vector<std::string> items = split_words(fold_case(property.value), ", \t");
  const auto malformed = [&] {
    property.refuse("must be like QCD,2,4 or QCD,2 or QCD,NONE,3, not " + in_quotes(property.value));
  };
  if (items.size() < 2 || items.size() > 3) malformed();
  const bool strong = items[0] == "qcd" || items[0] == "gs";
  if (!strong && items[0] != "qed" && items[0] != "gw" && items[0] != "ew") malformed();
  const bool induced = items[1] == "none" && items.size() == 3;
  const int vertices = static_cast<int>(legs.size()) - (induced ? 0 : 2);
  const int power = parse_integer(items[induced ? 2 : 1]).value_or(-1);
  if (power < 0) malformed();
  if (power > vertices)
    property.refuse("asks for more couplings than the " + std::to_string(vertices) + " of this amplitude");
  use.order = induced ? Request::Order::loop_induced : items.size() == 2 ? Request::Order::lo : Request::Order::nlo;
  use.strong_power = strong ? power : vertices - power;
  use.weak_power = vertices - use.strong_power;
  if (use.order == Request::Order::nlo && parse_integer(items[2]) != power + (strong ? 2 : 0)) {
    property.refuse("asks for loops other than the QCD correction, which amplgen does not compute");
  }
  const auto quarks = std::ranges::count_if(legs, [](int pdg) { return std::abs(pdg) <= 6; });
  if (use.order == Request::Order::lo && quarks >= 6 && use.strong_power >= 2 && use.weak_power >= 2) {
    property.refuse("asks for the square of one amplitude, but amplgen would add the interference of two other orders");
  }
}

/// `crossings=NAME: 1 21 > 23 1, ...`
void add_gosam_crossings(const GosamProperty& property, std::vector<CardEntry>& entries) {
  for (const std::string& item : property.items()) {
    const std::vector<std::string> sides = split_words(item.substr(item.find(':') + 1), ">");
    if (sides.size() != 2) property.refuse("must be like 'NAME: 1 21 > 23 1', not " + in_quotes(item));
    entries.push_back(
        gosam_process_entry(gosam_legs(property, sides[0]), gosam_legs(property, sides[1]), property.location));
  }
}

void note_gosam_normalisation(const GosamProperties& properties, const GosamSetup& setup, const GosamUse& use,
                              std::vector<std::string>& notes) {
  if (use.strong_power > 0 || use.order == Request::Order::nlo) {
    notes.push_back("alpha_s starts at " + number_text(setup.values.at("alpha_s")) + ", from GoSam's gs");
  }
  const GosamProperty* prefactors = properties.find("nlo_prefactors");
  if (use.order == Request::Order::lo || (prefactors != nullptr && prefactors->value == "2")) return;
  notes.push_back(std::string("loop results hold all their factors, as with nlo_prefactors=2; for GoSam's default, "
                              "divide them by ") +
                  (use.order == Request::Order::nlo ? "alpha_s / (2 pi)" : "(alpha_s / (2 pi))^2"));
}

}  // namespace

bool is_gosam_card(std::string_view bytes, const std::string& file_name) {
  GosamProperties properties;
  try {
    properties.read(bytes, file_name);
  } catch (const InputError&) {
    return false;  // amplgen's own reader has the same limits, and reports them
  }
  return (properties.all().contains("in") || properties.all().contains("out")) && !properties.all().contains("process");
}

Request gosam_request(std::string_view bytes, const std::filesystem::path& card, const InputFiles& files) {
  const Location file{card.string()};
  GosamProperties properties;
  properties.read(bytes, file.file);
  std::vector<std::string> notes{"reading " + in_quotes(card.filename().string()) + " as a card of GoSam's"};
  GosamSetup setup = read_gosam_setup(properties, file, notes);
  if (setup.unit_e) setup.values["alpha"] = 1 / (4 * std::numbers::pi);

  const GosamProperty& in = required_property(properties, "in", file);
  const GosamProperty& out = required_property(properties, "out", file);
  const GosamProperty& order = required_property(properties, "order", file);
  std::vector<int> legs = gosam_legs(in, in.value);
  const std::vector<int> outgoing = gosam_legs(out, out.value);
  const CardEntry process = gosam_process_entry(legs, outgoing, out.location);
  legs.insert(legs.end(), outgoing.begin(), outgoing.end());
  GosamUse use;
  for (const int pdg : legs) use.external.insert(std::abs(pdg));
  read_gosam_order(order, legs, use);

  std::vector<CardEntry> entries = gosam_model_entries(setup, use, notes);
  entries.push_back(process);
  if (const GosamProperty* crossings = properties.find("crossings")) add_gosam_crossings(*crossings, entries);
  entries.push_back(plain_entry("order", order_name(use.order), order.location));
  entries.push_back(plain_entry("alpha_s_power", std::to_string(use.strong_power), order.location));
  if (const GosamProperty* name = properties.find("process_name")) {
    entries.push_back(plain_entry("name", default_library_name(name->value + ".rc"), name->location));
  }
  Request request = request_from_entries(CardEntries(std::move(entries)), card, files);
  if (const GosamProperty* helicities = properties.find("helicities")) {
    require_all_helicities(*helicities, request.processes.front(), request.model);
  }
  if (setup.symmetries) require_harmless_symmetries(*setup.symmetries, request.processes.front(), request.model);
  derive_electroweak(setup, request);
  note_gosam_normalisation(properties, setup, use, notes);
  request.notes.insert(request.notes.begin(), notes.begin(), notes.end());
  return request;
}

}  // namespace amplgen
