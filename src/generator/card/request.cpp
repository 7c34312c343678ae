#include "generator/card/request.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <utility>

#include "generator/card/entries.hpp"
#include "generator/card/library_name.hpp"
#include "generator/card/omissions.hpp"
#include "generator/card/processes.hpp"
#include "generator/card/run_keys.hpp"
#include "generator/card/start_values.hpp"
#include "generator/model/particles.hpp"
#include "generator/model/settings.hpp"
#include "text/text_file.hpp"

namespace amplgen {
namespace {

/// The 64-bit FNV-1a hash of a sequence of texts.
class RequestHash {
 public:
  void add(std::string_view text) {
    for (const char c : std::to_string(text.size()) + ":") mix(c);
    for (const char c : text) mix(c);
  }

  [[nodiscard]] std::string hexadecimal() const {
    std::string digits;
    for (unsigned shift = 64; shift > 0; shift -= 4) digits += "0123456789abcdef"[(state_ >> (shift - 4)) & 0xFU];
    return digits;
  }

 private:
  void mix(char c) { state_ = (state_ ^ static_cast<unsigned char>(c)) * 0x100000001B3U; }

  std::uint64_t state_ = 0xCBF29CE484222325U;
};

int whole_number_of(const CardEntry& entry) {
  const std::optional<double> number = parse_number(entry.value);
  if (!number || !(*number >= 0 && *number <= 1000) || *number != static_cast<int>(*number)) {
    throw InputError(entry.location,
                     in_quotes(entry.key) + " must be a whole number from 0 to 1000, not " + in_quotes(entry.written));
  }
  return static_cast<int>(*number);
}

class RequestReader {
 public:
  RequestReader(CardEntries entries, const std::filesystem::path& card, const InputFiles& files)
      : card_(card), entries_(std::move(entries)), files_(files) {
    files_.load = [this, load = files.load](const std::filesystem::path& path) {
      std::optional<std::string> content = load(path);
      if (content) hash_.add(*content);
      return content;
    };
  }

  Request read() {
    read_options();
    read_model_and_values();
    read_process_lines();
    settle_widths();
    note_unbalanced_widths();
    settle_flavours();
    settings_.card = Location{card_.string()};
    request_.model = apply_settings(definition_, settings_);
    request_.processes = expand_processes(lines_, request_.model, request_.notes);
    exclude("exclude", {&request_.excluded_in_loops, &request_.excluded_outside_loops});
    exclude("exclude_in_loops", {&request_.excluded_in_loops});
    exclude("exclude_outside_loops", {&request_.excluded_outside_loops});
    note_omissions(lines_, request_);
    hash_.add(request_.name);
    for (const CardEntry& entry : entries_.all()) {
      if (is_run_key(entry.key, request_.model)) continue;
      hash_.add(entry.key);
      hash_.add(join(split_words(entry.value), " "));
    }
    request_.fingerprint = hash_.hexadecimal();
    return std::move(request_);
  }

 private:
  /// The place of the key's value among `values`, whose first is the default.
  [[nodiscard]] std::size_t choice(const std::string& key, const std::vector<std::string>& values) const {
    const CardEntry* entry = entries_.find(key);
    if (entry == nullptr) return 0;
    const auto found = std::ranges::find(values, join(split_words(entry->value, " \t_-"), "-"));
    if (found == values.end()) {
      throw InputError(entry->location, in_quotes(key) + " must be one of " + join(values, ", ") + ", not " +
                                            in_quotes(entry->written) + did_you_mean(entry->value, values));
    }
    return static_cast<std::size_t>(found - values.begin());
  }

  void read_options() {
    if (const CardEntry* version = entries_.find("card_version");
        version != nullptr && parse_number(version->value) != 1.0) {
      throw InputError(version->location,
                       "the card has version " + in_quotes(version->written) + ", but this amplgen reads version 1");
    }
    for (const CardEntry& entry : entries_.all()) {
      if (entry.value.empty() && !entry.key.starts_with("exclude"))
        throw InputError(entry.location, in_quotes(entry.key) + " has no value");
    }
    using enum Request::Order;
    request_.order = std::array{nlo, lo, loop_induced,
                                loop_interference}[choice("order", {"nlo", "lo", "loop-induced", "loop-interference"})];
    request_.scheme = choice("scheme", {"thv", "dred"}) == 0 ? Request::Scheme::thv : Request::Scheme::dred;
    request_.complex_masses = settings_.complex_mass_scheme = choice("width_scheme", {"complex-mass", "fixed"}) == 0;
    if (const CardEntry* power = entries_.find("alpha_s_power")) {
      request_.alpha_s_power = whole_number_of(*power);
      request_.alpha_s_power_location = power->location;
    }
    if (const CardEntry* only = entries_.find("only_diagrams")) request_.only_diagrams = *only;
    if (const CardEntry* dropped = entries_.find("exclude_diagrams")) request_.exclude_diagrams = *dropped;
    const CardEntry* name = entries_.find("name");
    if (name != nullptr) check_library_name(name->written, name->location);
    request_.name = name != nullptr ? name->written : default_library_name(card_);
  }

  void read_model_and_values() {
    const CardEntry* entry = entries_.find("model");
    const std::string name = entry != nullptr ? entry->written : "sm";
    const std::filesystem::path folder = card_.parent_path();
    const LoadedFile file =
        find_model(name, folder, files_, entry != nullptr ? entry->location : Location{card_.string()});
    std::error_code ignored;
    if (file.path != folder / name && std::filesystem::is_regular_file(folder / name, ignored) &&
        !std::filesystem::equivalent(folder / name, file.path, ignored)) {
      request_.notes.push_back("the bundled model " + in_quotes(name) +
                               " is used; for the file beside the card, write " + in_quotes("model = ./" + name));
    }
    definition_ = read_model(file, files_);
    origins_ = set_start_values(definition_, entries_, folder, files_, request_.notes);
  }

  void read_process_lines() {
    const CardEntry* beams = entries_.find("beams");
    const bool protons = beams != nullptr && (beams->value == "pp" || beams->value == "ppbar");
    for (const CardEntry& entry : entries_.all()) {
      if (entry.key != "process") continue;
      lines_.push_back(parse_process_line(entry, definition_.model, request_.order, protons));
      for (const std::optional<std::size_t>& leg : lines_.back().legs) {
        if (leg) settings_.external.insert({*leg, definition_.model.particles[*leg].anti});
      }
    }
    if (lines_.empty())
      throw InputError({card_.string()}, "the card has no process; add a line such as 'process = u u~ > d d~'");
  }

  void settle_widths() {
    for (const MassParameters& masses : definition_.masses) {
      const Parameter& width = definition_.model.parameters[masses.width];
      const auto origin = origins_.find(width.name);
      if (width.value == 0.0 || origin == origins_.end()) continue;
      const std::string particle = in_quotes(definition_.model.particles[masses.particle].name);
      const bool massless = definition_.model.parameters[masses.mass].value == 0.0;
      if (massless && origin->second.file == card_.string()) {
        throw InputError(origin->second, particle + " is massless, so it cannot have a width");
      }
      if (massless || settings_.external.contains(masses.particle)) {
        request_.notes.push_back(width.name + " = " + number_text(width.value) + " is not used: " + particle + " is " +
                                 (massless ? "massless" : "external") + ", so its width is zero everywhere");
      }
    }
  }

  /// As for the weak mixing angle with an external W and an unstable Z, where the widths no longer nearly cancel.
  void note_unbalanced_widths() {
    if (!settings_.complex_mass_scheme) return;
    const std::vector<Parameter>& parameters = definition_.model.parameters;
    for (const Parameter& parameter : parameters) {
      std::vector<std::size_t> external;
      std::vector<std::string> widths;
      for (const MassParameters& masses : definition_.masses) {
        if (!parameter.definition || !parameter.definition->has(parameters[masses.complex_mass].symbol)) continue;
        if (settings_.external.contains(masses.particle)) {
          external.push_back(masses.particle);
        } else if (parameters[masses.width].value != 0.0) {
          widths.push_back(parameters[masses.width].name);
        }
      }
      if (external.empty() || widths.empty()) continue;
      request_.notes.push_back(in_quotes(parameter.name) + " is complex through " + join(widths, " and ") +
                               ", while the external " + particle_names(definition_.model, external) +
                               " has no width; for real couplings, set " + join(widths, " and ") +
                               " to 0, or width_scheme = fixed");
      return;
    }
  }

  /// The input for the particle's mass, if the model lets it have one.
  [[nodiscard]] const Parameter* mass_input(std::size_t particle) const {
    const MassParameters* masses = definition_.masses_of(particle);
    return masses == nullptr ? nullptr : &definition_.model.parameters[masses->mass];
  }

  [[nodiscard]] std::vector<std::size_t> massless_flavours() const {
    std::vector<std::size_t> flavours;
    for (std::size_t i = 0; i < definition_.model.particles.size(); ++i) {
      const Particle& particle = definition_.model.particles[i];
      const bool is_quark =
          particle.spin == Spin::fermion && particle.colour == Representation::triplet && !particle.is_antiparticle;
      if (is_quark && (mass_input(i) == nullptr || mass_input(i)->value == 0.0)) flavours.push_back(i);
    }
    return flavours;
  }

  void settle_flavours() {
    const std::vector<std::size_t> flavours = massless_flavours();
    const CardEntry* entry = entries_.find("nf");
    if (entry == nullptr) return note_flavours_from_param_card(flavours);
    const auto nf = static_cast<std::size_t>(whole_number_of(*entry));
    const std::string mismatch = "nf = " + std::to_string(nf) + ", but " + std::to_string(flavours.size()) +
                                 " flavours are massless (" + particle_names(definition_.model, flavours) + "); ";
    if (nf > flavours.size()) {
      throw InputError(
          entry->location,
          mismatch + (definition_.masses.empty() ? "the model has no more" : "lower nf, or set a quark's mass to 0"));
    }
    for (std::size_t k = nf; k < flavours.size(); ++k) {
      settings_.dropped.insert(flavours[k]);
      const Parameter* mass = mass_input(flavours[k]);
      if (mass == nullptr) continue;
      if (origins_.contains(mass->name) || !is_pure_qcd()) {
        throw InputError(entry->location, mismatch + "set " + mass->name + " above zero, or remove nf");
      }
      request_.notes.push_back("nf = " + std::to_string(nf) + " leaves out " +
                               in_quotes(definition_.model.particles[flavours[k]].name) +
                               " altogether, also in loops; set " + mass->name + " to keep it as a massive quark");
    }
  }

  void note_flavours_from_param_card(const std::vector<std::size_t>& flavours) {
    if (entries_.find("param_card") == nullptr) return;
    request_.notes.push_back("with the masses of the parameter card, nf = " + std::to_string(flavours.size()) + " (" +
                             particle_names(definition_.model, flavours) + ")");
  }

  /// Without a quark, the electroweak gauge cancellations and that of the anomaly fail; QCD alone does not mind.
  [[nodiscard]] bool is_pure_qcd() const {
    return std::ranges::all_of(lines_, [&](const ProcessLine& line) {
      const int highest_power = static_cast<int>(line.legs.size()) - 2;
      return request_.alpha_s_power.value_or(highest_power) >= highest_power &&
             std::ranges::all_of(line.legs, [&](const auto& leg) {
               return !leg || definition_.model.particles[*leg].colour != Representation::singlet;
             });
    });
  }

  [[nodiscard]] std::vector<std::size_t> particles_to_exclude(const std::string& word, const CardEntry& entry) const {
    const Model& model = request_.model;
    if (word == "p" || word == "j") return massless_partons(model);
    const std::optional<std::size_t> particle = find_particle_or_pair(model, word);
    if (!particle) {
      throw InputError(entry.location, "unknown particle " + in_quotes(word) + " in " + in_quotes(entry.key) +
                                           particle_hint(model, word));
    }
    if (const auto& vector = model.particles[*particle].gauge_boson) {
      throw InputError(entry.location, "excluding " + in_quotes(word) +
                                           " alone would break gauge invariance; it goes with " +
                                           in_quotes(model.particles[*vector].name));
    }
    return {*particle, model.particles[*particle].anti};
  }

  void exclude(const std::string& key, const std::vector<std::set<std::size_t>*>& sets) const {
    const CardEntry* entry = entries_.find(key);
    if (entry == nullptr || entry->value == "none") return;
    std::set<std::size_t> excluded;
    for (const std::string& word : split_words(entry->value, " \t,\"'")) {
      for (const std::size_t particle : particles_to_exclude(word, *entry)) excluded.insert(particle);
    }
    for (std::size_t i = 0; i < request_.model.particles.size(); ++i) {
      if (!excluded.contains(request_.model.particles[i].gauge_boson.value_or(i))) continue;
      for (std::set<std::size_t>* set : sets) set->insert(i);
    }
  }

  const std::filesystem::path& card_;
  CardEntries entries_;
  InputFiles files_;
  RequestHash hash_;
  ModelDefinition definition_;
  InputOrigins origins_;
  ModelSettings settings_;
  std::vector<ProcessLine> lines_;
  Request request_;
};

}  // namespace

Request request_from_entries(CardEntries entries, const std::filesystem::path& card, const InputFiles& files) {
  return RequestReader(std::move(entries), card, files).read();
}

}  // namespace amplgen
