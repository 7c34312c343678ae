#include "generator/blha/parts.hpp"

#include <algorithm>
#include <complex>
#include <tuple>

#include "generator/blha/model_entries.hpp"
#include "generator/card/gosam/helicities.hpp"
#include "text/foreign_parameters.hpp"
#include "text/words.hpp"

namespace amplgen {
namespace {

constexpr const char* effective_higgs_cause = "the effective Higgs-gluon coupling, which amplgen does not have";

std::vector<int> ordered_legs(const OrderedProcess& process) {
  std::vector<int> legs = process.incoming;
  legs.insert(legs.end(), process.outgoing.begin(), process.outgoing.end());
  return legs;
}

bool has_higgs_leg(const OrderedProcess& process) { return std::ranges::count(ordered_legs(process), 25) > 0; }

Request::Order order_for(const OrderState& state) {
  if (state.type == program::OlpProcess::loop && state.without_born) return Request::Order::loop_induced;
  return static_cast<Request::Order>(program::OlpProcess::order_of(state.type));
}

/// The power of alpha_s for the card; nothing for the highest. Throws InputError.
std::optional<int> strong_power_of(const OrderedProcess& process) {
  const OrderState& state = process.state;
  const bool induced = order_for(state) == Request::Order::loop_induced;
  if (state.without_born) {
    if (!induced) throw InputError("AlphasPower NONE leaves no tree amplitude");
    return std::nullopt;
  }
  if (!state.weak_power) return state.strong_power;
  const int vertices = static_cast<int>(ordered_legs(process).size()) - (induced ? 0 : 2);
  const int power = vertices - *state.weak_power;
  if (power >= 0 && state.successive && state.strong_power < power) return power;
  // For a loop-induced process, Herwig gives the power of the Born that it would correct.
  if (power >= 0 && (state.strong_power.value_or(power) == power || (induced && state.strong_power == power - 2))) {
    return power;
  }
  if (!induced && has_higgs_leg(process) && state.strong_power > power) {
    throw InputError(std::string("these coupling powers need ") + effective_higgs_cause);
  }
  throw InputError("the powers of alpha_s and alpha must add up to " + std::to_string(vertices) + " for this process");
}

/// The part of one process alone.
OlpPart part_for(const OrderedProcess& process) {
  OlpPart part{{}, strong_power_of(process), process.state.dimensional_reduction, {}};
  part.use.order = order_for(process.state);
  const std::vector<int> legs = ordered_legs(process);
  for (const int pdg : legs) part.use.external.insert(std::abs(pdg));
  const int vertices = static_cast<int>(legs.size()) - (part.use.order == Request::Order::loop_induced ? 0 : 2);
  const auto colourless = std::ranges::count_if(legs, [](int pdg) { return std::abs(pdg) > 6 && pdg != 21; });
  part.use.strong_power = part.alpha_s_power.value_or(std::max(0, vertices - static_cast<int>(colourless)));
  part.use.weak_power = vertices - part.use.strong_power;
  if (part.use.order != Request::Order::nlo) part.dimensional_reduction.reset();
  return part;
}

/// A particle that is external anywhere in a part has no width there, so parts keep the unstable ones apart.
auto part_key(const OlpPart& part) {
  std::set<int> heavy;
  for (const int pdg : {6, 23, 24, 25}) {
    if (part.use.external.contains(pdg)) heavy.insert(pdg);
  }
  return std::tuple(part.use.order, part.alpha_s_power, part.use.weak_power, part.dimensional_reduction, heavy);
}

OrderLine* order_line_at(OlpOrder& order, int number) {
  const auto found = std::ranges::find_if(order.lines, [&](auto& line) { return line.location.line == number; });
  return found == order.lines.end() ? nullptr : &*found;
}

/// Sherpa gives sin^2 beside both masses; with complex masses, its absolute value.
void check_mixing_angle(OlpOrder& order) {
  const auto& values = order.values;
  if (!values.contains("sw2") || !values.contains("mass.w") || !values.contains("mass.z")) return;
  const auto sw2_with = [&](double width_share) {
    const auto squared = [&](const std::string& boson) {
      const double mass = values.at("mass." + boson).value;
      const double width = values.contains("width." + boson) ? values.at("width." + boson).value : 0;
      return std::complex(mass * mass, -mass * width * width_share);
    };
    return std::abs(1.0 - squared("w") / squared("z"));
  };
  const OrderValue& given = values.at("sw2");
  if (std::abs(given.value - sw2_with(0)) < 1e-6 || std::abs(given.value - sw2_with(1)) < 1e-6) return;
  order_line_at(order, given.location.line)->error = "the masses of W and Z make it " + number_text(sw2_with(0));
}

void check_order_values(OlpOrder& order) {
  check_mixing_angle(order);
  ElectroweakInputs inputs;
  for (const auto& [name, given] : order.values) {
    if (std::optional<double>* input = inputs.find(name)) *input = given.value;
  }
  if (solve_electroweak(inputs, {1 / 132.5, 80.379, 91.1876}).is_physical()) return;
  for (const auto& [name, given] : order.values) {
    if (inputs.find(name) == nullptr) continue;
    order_line_at(order, given.location.line)->error = "the electroweak inputs must be above zero and give mW < mZ";
  }
}

/// Marks the lines that the error blames. Returns whether they are processes; rethrows if it blames none.
bool blame_order_line(OlpOrder& order, const OlpPart& part, const InputError& error) {
  const std::string message = error.what();
  const std::size_t start = order.file.size() + 1;
  const std::size_t end = message.find(": ", start);
  const bool has_line = message.starts_with(order.file + ":") && end != std::string::npos;
  OrderLine* line =
      has_line ? order_line_at(order, parse_integer(message.substr(start, end - start)).value_or(0)) : nullptr;
  std::string cause = line != nullptr ? message.substr(end + 2) : message;
  if (line != nullptr && !line->process) {
    line->error = cause;
    return false;
  }
  if (line != nullptr && has_higgs_leg(*line->process) && cause.find("has no tree diagram") != std::string::npos) {
    cause = std::string("it has no tree diagram without ") + effective_higgs_cause + "; try AmplitudeType LoopInduced";
  }
  const bool is_allowed_empty =
      order.dialect.allows_empty && line != nullptr && dynamic_cast<const AbsentProcess*>(&error) != nullptr;
  bool marked = false;
  for (const std::vector<std::size_t>& channel : part.channels) {
    if (line != nullptr && line != &order.lines[channel[0]]) continue;
    for (const std::size_t index : channel) {
      if (!order.lines[index].needs_code()) continue;
      order.lines[index].is_empty = is_allowed_empty;
      if (!is_allowed_empty) order.lines[index].error = cause;
    }
    marked = true;
  }
  if (!marked) throw error;
  return line != nullptr;
}

}  // namespace

std::vector<OlpPart> sort_into_parts(OlpOrder& order, std::vector<std::string>& notes) {
  check_order_values(order);
  std::vector<OlpPart> parts;
  using Channel = std::tuple<std::multiset<int>, std::multiset<int>, std::optional<int>>;
  std::map<Channel, std::vector<std::pair<std::size_t, std::size_t>>> places;  // a part, and a channel of it
  const auto place = [&](std::size_t index, const OrderedProcess& process) {
    const OlpPart own = part_for(process);
    auto& known = places[{{process.incoming.begin(), process.incoming.end()},
                          {process.outgoing.begin(), process.outgoing.end()},
                          own.alpha_s_power}];
    for (const auto& [part, channel] : known) {
      const bool has_born = own.use.order == Request::Order::lo && parts[part].use.order == Request::Order::nlo;
      if (has_born || part_key(parts[part]) == part_key(own)) return parts[part].channels[channel].push_back(index);
    }
    auto part = std::ranges::find(parts, part_key(own), part_key);
    if (part == parts.end()) part = parts.insert(part, own);
    part->use.external.insert(own.use.external.begin(), own.use.external.end());
    known.emplace_back(part - parts.begin(), part->channels.size());
    part->channels.push_back({index});
  };
  for (const bool trees : {false, true}) {
    for (std::size_t index = 0; index < order.lines.size(); ++index) {
      OrderLine& line = order.lines[index];
      if (!line.process || !line.error.empty() || (order_for(line.process->state) == Request::Order::lo) != trees)
        continue;
      try {
        place(index, *line.process);
      } catch (const InputError& error) {
        line.error = error.what();
      }
      if (line.process->state.without_born && line.process->state.weak_power) {
        notes.emplace_back(
            "with AlphasPower NONE, the loop with the most powers of alpha_s is squared, whatever AlphaPower says");
      }
    }
  }
  return parts;
}

void with_part_request(OlpOrder& order, const OlpPart& part, const std::optional<GosamSetup>& gosam,
                       const InputFiles& files, const std::function<void(Request&)>& work) {
  for (bool again = true; again;) {
    std::vector<CardEntry> entries;
    for (const std::vector<std::size_t>& channel : part.channels) {
      const OrderLine& line = order.lines[channel[0]];
      if (line.needs_code()) entries.push_back(plain_entry("process", line.text, line.location));
    }
    if (entries.empty()) return;
    entries.push_back(plain_entry("beams", "pp", {order.file}));  // for 2 > 1, whose phase space is the client's affair
    try {
      std::vector<std::string> notes;
      for (CardEntry& entry : order_model_entries(order, part, gosam, notes)) entries.push_back(std::move(entry));
      Request request = request_from_entries(CardEntries(std::move(entries)), order.file, files);
      for (const Process& process : request.processes) {
        if (gosam && gosam->symmetries) require_harmless_symmetries(*gosam->symmetries, process, request.model);
      }
      request.notes.insert(request.notes.end(), notes.begin(), notes.end());
      return work(request);
    } catch (const InputError& error) {
      again = blame_order_line(order, part, error);
    }
  }
}

}  // namespace amplgen
