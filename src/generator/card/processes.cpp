#include "generator/card/processes.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "generator/card/omissions.hpp"
#include "generator/model/conservation.hpp"
#include "generator/model/particles.hpp"
#include "generator/model/values.hpp"
#include "text/words.hpp"

namespace amplgen {
namespace {

constexpr std::size_t max_legs_with_loops = 6;
constexpr std::size_t max_legs_at_tree_level = 7;
constexpr std::size_t max_card_channels = 10'000;
constexpr std::size_t max_parton_assignments = 2'000'000;
constexpr std::string_view particle_separators = " \t,\"'";

/// The words before the '>', without the shaft of "->", "-->" or "=>". In "e+ e-> ...", the '-' is the electron's.
std::vector<std::string> incoming_words(const std::string& text, const Model& model) {
  std::vector<std::string> words = split_words(text, particle_separators);
  if (words.empty() || (!text.ends_with('-') && !text.ends_with('='))) return words;
  std::string& last = words.back();
  while (!last.empty() && (last.back() == '-' || last.back() == '=') && !find_particle(model, last)) last.pop_back();
  if (last.empty()) words.pop_back();
  return words;
}

bool is_antiproton(const std::string& word) { return word == "p~" || word == "pbar"; }

std::optional<std::size_t> parse_leg(const std::string& word, const ProcessLine& line, const Model& model) {
  if (word == "p" || word == "j" || is_antiproton(word)) return std::nullopt;
  const std::string context = in_quotes(word) + " in \"" + line.written + "\"";
  if (word.find_first_of("[]=/$@") != std::string::npos) {
    throw InputError(line.location, context +
                                        " is no particle; orders and restrictions have keys of their own: "
                                        "order, alpha_s_power and exclude");
  }
  const std::optional<std::size_t> particle = find_particle(model, word);
  if (!particle) throw InputError(line.location, "unknown particle " + context + particle_hint(model, word));
  if (model.particles[*particle].gauge_boson) {
    throw InputError(line.location, context + " is a ghost or a Goldstone boson, which cannot be external");
  }
  return particle;
}

void check_leg_counts(const ProcessLine& line, std::size_t legs, Request::Order order, bool protons) {
  const auto fail = [&](const std::string& cause) {
    throw InputError(line.location, "\"" + line.written + "\" " + cause);
  };
  if (line.incoming < 1 || line.incoming > 2) {
    fail("has " + std::to_string(line.incoming) + " incoming particles; there must be one or two");
  }
  if (legs == 3 && line.incoming == 2) {
    if (protons) return;
    fail(
        "is a 2 > 1 process, which has no phase space without 'beams = pp'; set that, ask for the decay, 1 > 2, or add "
        "the decay products");
  }
  if (legs < line.incoming + 2) fail("needs at least two outgoing particles");
  if (legs > (order == Request::Order::lo ? max_legs_at_tree_level : max_legs_with_loops)) {
    fail("has " + std::to_string(legs) + " legs; the limit is 6 with loops, and 7 with 'order = lo'");
  }
}

class ChannelCollector {
 public:
  ChannelCollector(const Model& model, std::vector<std::string>& notes)
      : model_(model), notes_(notes), laws_(model), values_(model.parameters), partons_(massless_partons(model)) {}

  void add(const ProcessLine& line) {
    Process process{{}, line.incoming, "", false, line.location};
    for (const std::optional<std::size_t>& leg : line.legs) {
      if (leg && model_.particles[*leg].dropped) {
        fail(line, "needs " + in_quotes(model_.particles[*leg].name) + ", a flavour that 'nf' leaves out");
      }
      process.from_wildcard = process.from_wildcard || !leg;
    }
    if (line.incoming == 1) check_decay(line);
    if (line.incoming == 2 && line.legs.size() == 3 && mass(line.legs[2]) <= mass(line.legs[0]) + mass(line.legs[1])) {
      fail(line, "is a 2 > 1 process, whose outgoing particle must be heavier than the incoming ones together");
    }
    allowed_ = 0;
    fill(line, process, 0);
    if (allowed_ > 0) return;
    std::string removed = removed_couplings(line, model_, true);
    if (!removed.empty()) removed.insert(0, "; ");
    if (process.from_wildcard) fail(line, "has no channel that the model's conservation laws allow" + removed);
    for (const std::optional<std::size_t>& leg : line.legs) process.particles.push_back(leg.value_or(0));
    const bool breaks_charge = broken_charge(model_, process.particles, line.incoming).has_value();
    throw AbsentProcess(line.location, "\"" + line.written + "\" " + laws_.objection(process.particles, line.incoming) +
                                           (breaks_charge ? "" : removed));
  }

  std::vector<Process> take() { return std::move(channels_); }

 private:
  [[noreturn]] static void fail(const ProcessLine& line, const std::string& cause) {
    throw InputError(line.location, "\"" + line.written + "\" " + cause);
  }

  [[nodiscard]] double mass(const std::optional<std::size_t>& leg) const {
    const std::optional<std::size_t> parameter = leg ? model_.particles[*leg].mass : std::nullopt;
    return parameter ? values_(model_.parameters[*parameter].symbol).real() : 0.0;
  }

  void check_decay(const ProcessLine& line) const {
    double products = 0.0;
    for (std::size_t i = 1; i < line.legs.size(); ++i) products += mass(line.legs[i]);
    if (mass(line.legs[0]) <= products) {
      fail(line, "is a closed decay: a mass of " + number_text(mass(line.legs[0])) +
                     " GeV is not above the products' " + number_text(products) + " GeV");
    }
  }

  /// Tries each parton for the next wildcard. Outgoing ones start at `first_parton`, so each set comes once.
  void fill(const ProcessLine& line, Process& process, std::size_t first_parton) {
    const std::size_t leg = process.particles.size();
    if (leg == line.legs.size()) {
      if (++assignments_ > max_parton_assignments)
        fail(line, "takes the card past the limit of 2000000 ways to fill in p and j");
      if (laws_.allow(process.particles, process.incoming)) keep(line, process);
      return;
    }
    const auto try_particle = [&](std::size_t particle, std::size_t next_parton) {
      process.particles.push_back(particle);
      fill(line, process, next_parton);
      process.particles.pop_back();
    };
    if (const std::optional<std::size_t>& named = line.legs[leg]) return try_particle(*named, first_parton);
    for (std::size_t k = first_parton; k < partons_.size(); ++k) try_particle(partons_[k], leg < line.incoming ? 0 : k);
  }

  void keep(const ProcessLine& line, Process process) {
    ++allowed_;
    const auto split = process.particles.begin() + static_cast<std::ptrdiff_t>(process.incoming);
    const std::vector<std::size_t> incoming(process.particles.begin(), split);
    std::vector<std::size_t> outgoing(split, process.particles.end());
    process.text = particle_names(model_, incoming) + " > " + particle_names(model_, outgoing);
    std::ranges::sort(outgoing);
    const auto [known, is_new] = index_.try_emplace({incoming, outgoing}, channels_.size());
    if (is_new) {
      if (channels_.size() >= max_card_channels) fail(line, "takes the card past the limit of 10000 channels");
      channels_.push_back(std::move(process));
    } else if (!process.from_wildcard) {
      Process& earlier = channels_[known->second];
      notes_.push_back("line " + std::to_string(line.location.line) + " repeats the channel " + earlier.text +
                       " of line " + std::to_string(earlier.location.line) + ", which is generated once");
      if (earlier.from_wildcard) earlier = std::move(process);
    }
  }

  const Model& model_;
  std::vector<std::string>& notes_;
  ConservationLaws laws_;
  ParameterValues values_;
  std::vector<std::size_t> partons_;
  std::vector<Process> channels_;
  std::map<std::pair<std::vector<std::size_t>, std::vector<std::size_t>>, std::size_t> index_;
  std::size_t assignments_ = 0;
  std::size_t allowed_ = 0;  ///< channels of the current line
};

}  // namespace

ProcessLine parse_process_line(const CardEntry& entry, const Model& model, Request::Order order, bool protons) {
  const std::string shown = in_quotes(entry.written);
  ProcessLine line{{}, 0, shown.substr(1, shown.size() - 2), entry.location};
  const std::size_t arrow = entry.value.find('>');
  if (arrow == std::string::npos)
    throw InputError(line.location, "expected a process such as 'u u~ > d d~', but found " + shown);
  if (entry.value.find('>', arrow + 1) != std::string::npos) {
    throw InputError(line.location, "\"" + line.written +
                                        "\" has more than one '>'; write each process on a line of its "
                                        "own, and a decay chain as its final particles");
  }
  std::vector<std::string> words = incoming_words(entry.value.substr(0, arrow), model);
  std::erase(words, "+");
  line.incoming = words.size();
  for (std::string& word : split_words(entry.value.substr(arrow + 1), particle_separators)) {
    if (word != "+") words.push_back(std::move(word));
  }
  for (const std::string& word : words) line.legs.push_back(parse_leg(word, line, model));
  check_leg_counts(line, words.size(), order, protons);
  for (std::size_t beam = 0; beam < line.incoming; ++beam) line.antiprotons.at(beam) = is_antiproton(words[beam]);
  return line;
}

std::vector<std::size_t> massless_partons(const Model& model) {
  std::vector<std::size_t> partons;
  for (std::size_t i = 0; i < model.particles.size(); ++i) {
    const Particle& particle = model.particles[i];
    if (particle.colour != Representation::singlet && !particle.mass && !particle.gauge_boson && !particle.dropped) {
      partons.push_back(i);
    }
  }
  // Quarks before gluons, as processes are usually written.
  std::stable_partition(partons.begin(), partons.end(),
                        [&](std::size_t i) { return model.particles[i].spin != Spin::vector; });
  return partons;
}

std::vector<Process> expand_processes(const std::vector<ProcessLine>& lines, const Model& model,
                                      std::vector<std::string>& notes) {
  ChannelCollector collector(model, notes);
  for (const ProcessLine& line : lines) collector.add(line);
  return collector.take();
}

}  // namespace amplgen
