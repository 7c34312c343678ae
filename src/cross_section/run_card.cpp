#include "cross_section/run_card.hpp"

#include <algorithm>

#include "generator/card/processes.hpp"
#include "generator/model/values.hpp"
#include "text/words.hpp"

namespace amplgen {
namespace {

/// Where alpha_s has its start value if the scale is dynamic: the mass of the Z, at which it is usually quoted.
constexpr double usual_alpha_s_scale = 91.1876;
constexpr std::size_t most_scale_variations = 100;

mc::Spectrum spectrum_of(const Model& model) {
  const ParameterValues values(model.parameters);
  mc::Spectrum spectrum;
  for (const Particle& particle : model.particles) {
    if (particle.gauge_boson || particle.dropped) continue;
    const int colours = particle.colour == Representation::singlet ? 1
                        : particle.colour == Representation::octet ? 8
                                                                   : 3;
    const double mass = particle.mass ? values(model.parameters[*particle.mass].symbol).real() : 0.0;
    spectrum[particle.pdg] = {particle.name, particle.pdg, model.particles[particle.anti].pdg,
                              mass,          colours,      particle.spin == Spin::vector};
    const std::string slha = "MASS " + std::to_string(std::abs(particle.pdg));
    const auto input = std::ranges::find(model.parameters, slha, &Parameter::slha);
    if (input != model.parameters.end()) spectrum[particle.pdg].mass_key = input->name;
  }
  return spectrum;
}

class RunCardReader {
 public:
  RunCardReader(const CardEntries& entries, const Request& request, const std::filesystem::path& card)
      : entries_(entries),
        request_(request),
        path_(card),
        card_{RunEntries(entries, request.model, card), spectrum_of(request.model), {}, 0, {}} {}

  RunCard read() {
    read_beams();
    read_energy();
    read_parts();
    settings_.events = run_.count("events", settings_.events, 100);
    settings_.seed = run_.count("seed", settings_.seed, 0);
    card_.unweighted_events = run_.count("unweighted_events", 10'000, 1);
    settings_.cuts = read_cuts(run_, entries_, request_, card_.spectrum);
    if (settings_.cuts.algorithm == mc::JetAlgorithm::durham && has_leg(true, &mc::Species::is_parton)) {
      run_.refuse("jets.y_cut", "Durham's jets are not infrared safe with coloured beams; use jets.pt_min");
    }
    settings_.histograms = read_histograms(run_, request_, settings_.cuts, card_.spectrum);
    note_idle_cuts(run_, request_, card_.spectrum, settings_.parts.back() >= mc::Part::real, card_.notes);
    read_scale();
    read_variations();
    return std::move(card_);
  }

 private:
  [[nodiscard]] const mc::Species& species(std::size_t particle) const {
    return card_.spectrum.at(request_.model.particles[particle].pdg);
  }

  /// Whether any channel has such a leg.
  [[nodiscard]] bool has_leg(bool incoming, const std::function<bool(const mc::Species&)>& test) const {
    return std::ranges::any_of(request_.processes, [&](const Process& process) {
      const std::span<const std::size_t> legs(process.particles);
      return std::ranges::any_of(incoming ? legs.first(process.incoming) : legs.subspan(process.incoming),
                                 [&](std::size_t particle) { return test(species(particle)); });
    });
  }

  void read_beams() {
    const CardEntry* beams = run_.find("beams");
    const CardEntry* pdf = run_.find("pdf");
    const std::size_t kind = beams == nullptr ? 0 : run_.choice("beams", beams->value, {"partons", "pp", "ppbar"});
    settings_.antiproton = kind == 2;
    if (kind > 0) return read_protons(pdf);
    if (pdf != nullptr) run_.refuse("pdf", "'pdf' needs 'beams = pp'");
    const Process& first = request_.processes.front();
    for (const Process& process : request_.processes) {
      if (!std::ranges::equal(std::span(process.particles).first(process.incoming),
                              std::span(first.particles).first(first.incoming))) {
        throw InputError(process.location,
                         "with 'beams = partons' all channels need the same incoming particles, but " + first.text +
                             " and " + process.text + " differ; name them, or set 'beams = pp'");
      }
    }
  }

  /// `p` is any parton of either beam, but `p~` says whose.
  void require_named_beams() const {
    for (const CardEntry& entry : entries_.all()) {
      if (entry.key != "process") continue;
      const ProcessLine line = parse_process_line(entry, request_.model, request_.order, true);
      if (line.antiprotons[0]) {
        throw InputError(entry.location, "the antiproton is the second beam; write 'p p~', with 'beams = ppbar'");
      }
      if (line.antiprotons[1] && !settings_.antiproton) {
        throw InputError(entry.location,
                         "the process has an antiproton, but the beams are two protons; set 'beams = ppbar'");
      }
    }
  }

  void read_protons(const CardEntry* pdf) {
    require_named_beams();
    const auto is_no_parton = [](const mc::Species& leg) {
      return !leg.is_parton() || PartonDensities::place(leg.pdg) == PartonDensities::size;
    };
    if (has_leg(true, is_no_parton))
      run_.refuse("beams", "'beams = pp' needs two incoming massless quarks or gluons in every process");
    if (pdf == nullptr)
      run_.refuse("beams", "'beams = pp' needs a 'pdf': the name or the path of an LHAPDF set, or 'toy'");
    settings_.pdf = Pdf::load(pdf->written, path_.parent_path(), pdf->location);
    const Pdf::Description& set = settings_.pdf->description();
    if (set.particle != 2212)
      card_.notes.push_back("the PDF is of particle " + std::to_string(set.particle) + ", not of the proton");
    if (entries_.find("alpha_s") != nullptr)
      card_.notes.emplace_back("alpha_s is taken from the PDF, not from the card");
    if (run_.find("alpha_s_scale") != nullptr)
      run_.refuse("alpha_s_scale", "with 'beams = pp', alpha_s is taken from the PDF");
    const auto quarks = std::ranges::count_if(card_.spectrum, [](const auto& entry) {
      return entry.second.is_parton() && !entry.second.vector && entry.first > 0;
    });
    if (set.flavours != 0 && set.flavours != quarks) {
      card_.notes.push_back("the PDF has up to " + std::to_string(set.flavours) + " flavours, but the model has " +
                            std::to_string(quarks) + " massless ones; no term makes up for that");
    }
  }

  void read_energy() {
    const Process& first = request_.processes.front();
    if (first.incoming == 1) {
      settings_.energy = species(first.particles[0]).mass;
      if (run_.energy("sqrts", settings_.energy, 0) != settings_.energy) {
        card_.notes.emplace_back("sqrts is not used: the energy of a decay is the mass");
      }
      return;
    }
    if (run_.find("sqrts") == nullptr)
      run_.refuse("sqrts", "the card has no energy; add a line such as 'sqrts = 91.2', in GeV");
    settings_.energy = run_.energy("sqrts", 0, 1e-6);
    double threshold = mc::no_limit;
    for (const Process& process : request_.processes) {
      std::array<double, 2> masses{};
      for (std::size_t leg = 0; leg < process.particles.size(); ++leg)
        masses[leg < 2 ? 0 : 1] += species(process.particles[leg]).mass;
      threshold = std::min(threshold, std::max(masses[0], masses[1]));
    }
    if (settings_.energy <= threshold) {
      run_.refuse("sqrts", "sqrts must be above the threshold of " + number_text(threshold) + " GeV");
    }
  }

  /// Why a part cannot be computed; empty if it can.
  [[nodiscard]] std::string obstacle_to(mc::Part part) const {
    const auto is_heavy = [](const mc::Species& leg) { return leg.colours > 1 && leg.mass > 0; };
    if (part == mc::Part::lo) return "";
    if (request_.order != Request::Order::nlo) return "the card has order = " + order_name(request_.order);
    if (has_leg(true, is_heavy)) return "amplgen has no I operator for an incoming massive coloured particle";
    if (part == mc::Part::virtual_and_i) return "";
    if (has_leg(false, is_heavy)) return "amplgen has no dipoles for massive coloured particles";
    if (has_leg(true, &mc::Species::is_parton) && has_leg(true, [](const mc::Species& leg) { return leg.mass > 0; })) {
      return "amplgen has no collinear terms for a parton that meets a massive beam";
    }
    for (const std::set<std::size_t>* excluded : {&request_.excluded_in_loops, &request_.excluded_outside_loops}) {
      for (const std::size_t index : *excluded) {
        const Particle& particle = request_.model.particles[index];
        if (particle.colour != Representation::singlet && !particle.mass && !particle.dropped) {
          return "the card excludes the massless parton " + particle.name;
        }
      }
    }
    return "";
  }

  void read_parts() {
    const CardEntry* entry = run_.find("parts");
    std::array<bool, mc::part_names.size()> asked{};
    for (const std::string& word : split_words(entry != nullptr ? entry->value : "", " \t,+")) {
      asked[run_.choice("parts", word, {mc::part_names.begin(), mc::part_names.end()})] = true;
    }
    std::string first_obstacle;
    for (std::size_t k = 0; k < asked.size(); ++k) {
      const std::string obstacle = obstacle_to(static_cast<mc::Part>(k));
      if (asked[k] && !obstacle.empty())
        run_.refuse("parts", "cannot compute " + in_quotes(mc::part_names[k]) + ": " + obstacle);
      if (obstacle.empty() && (asked[k] || entry == nullptr)) settings_.parts.push_back(static_cast<mc::Part>(k));
      if (first_obstacle.empty()) first_obstacle = obstacle;
    }
    if (settings_.parts.empty()) run_.refuse("parts", "'parts' names no part");
    if (request_.order == Request::Order::nlo && settings_.parts.size() < asked.size()) {
      card_.notes.push_back("this is not the full NLO result: " +
                            (first_obstacle.empty() ? "'parts' leaves some of it out" : first_obstacle));
    }
    const bool has_corrections = settings_.parts.back() != mc::Part::lo;
    for (const std::optional<CardEntry>& selection : {request_.only_diagrams, request_.exclude_diagrams}) {
      if (!selection || !has_corrections) continue;
      throw InputError(selection->location, "the singularities of a selection of diagrams do not cancel; remove " +
                                                in_quotes(selection->key) + ", or ask for 'parts = lo'");
    }
    settings_.dipole_alpha = run_.number("dipole_alpha", 1, 1e-5, 1);
    if (settings_.dipole_alpha != 1 && has_corrections &&
        has_leg(false, [](const mc::Species& leg) { return leg.colours > 1 && leg.mass > 0; })) {
      run_.refuse("dipole_alpha",
                  "with massive coloured particles, the I operator is known here only for dipole_alpha = 1");
    }
  }

  /// Reads NAME, NAME / NUMBER or NUMBER * NAME. Returns false if the value names no dynamic scale.
  bool read_dynamic_scale(const std::string& value) {
    const std::size_t sign = value.find_first_of("*/");
    const bool divides = sign != std::string::npos && value[sign] == '/';
    std::string name(trim(value.substr(0, sign)));
    std::string number = sign == std::string::npos ? "1" : std::string(trim(value.substr(sign + 1)));
    if (!divides && parse_number(name)) std::swap(name, number);
    if (name != "ht" && name != "mass") return false;
    const double factor = parse_number(number).value_or(0);
    if (!(factor >= 1e-3 && factor <= 1e3))
      run_.refuse("scale", "the factor of a dynamic scale must be a number from 0.001 to 1000");
    settings_.scale = {name == "ht" ? mc::ScaleChoice::Kind::ht : mc::ScaleChoice::Kind::mass,
                       divides ? 1 / factor : factor};
    return true;
  }

  void read_scale() {
    using Kind = mc::ScaleChoice::Kind;
    if (const CardEntry* entry = run_.find("scale"); entry == nullptr) {
      settings_.scale = !settings_.pdf                            ? mc::ScaleChoice{Kind::fixed, settings_.energy}
                        : has_leg(false, &mc::Species::is_parton) ? mc::ScaleChoice{Kind::ht, 0.5}
                                                                  : mc::ScaleChoice{Kind::mass, 1};
    } else if (!read_dynamic_scale(entry->value)) {
      if (entry->value.find_first_of("0123456789") == std::string::npos ||
          entry->value.find_first_of("*/") != std::string::npos) {
        run_.refuse("scale", "'scale' takes a number in GeV, or ht or mass with a factor as in 'ht / 2', not " +
                                 in_quotes(entry->written));
      }
      settings_.scale = {Kind::fixed, run_.energy("scale", 0, 1e-6)};
    }
    if (settings_.scale.kind == Kind::mass &&
        std::ranges::any_of(settings_.cuts.demands, [](const mc::JetDemand& d) { return d.others.empty(); })) {
      run_.refuse("scale", "the scale 'mass' needs an outgoing particle that is no massless parton");
    }
    const double fallback = settings_.scale.kind == Kind::fixed ? settings_.scale.factor : usual_alpha_s_scale;
    settings_.alpha_s_scale = run_.energy("alpha_s_scale", fallback, 1e-6);
    if (!settings_.pdf) return;
    try {
      settings_.pdf->alpha_s()(fallback);
    } catch (const InputError& error) {
      run_.refuse(settings_.scale.kind == Kind::fixed ? "scale" : "pdf", error.what());
    }
  }

  void read_variations() {
    const CardEntry* entry = run_.find("scale_variations");
    if (entry == nullptr) return;
    for (const std::string& word : split_words(entry->value, " \t,")) {
      const std::size_t colon = word.find(':');
      const mc::ScaleFactors factors{parse_number(word.substr(0, colon)).value_or(0),
                                     parse_number(word.substr(colon == std::string::npos ? 0 : colon + 1)).value_or(0)};
      for (const double factor : {factors.renormalisation, factors.factorisation}) {
        if (factor >= 1e-3 && factor <= 1e3) continue;
        run_.refuse(entry->key,
                    "a scale variation is a factor from 0.001 to 1000 for both scales, or two as in '2:0.5', not " +
                        in_quotes(word));
      }
      if (std::ranges::count(settings_.variations, factors) == 0) settings_.variations.push_back(factors);
    }
    if (settings_.variations.size() > most_scale_variations + 1)
      run_.refuse(entry->key, "the limit is 100 scale variations");
  }

  const CardEntries& entries_;
  const Request& request_;
  const std::filesystem::path& path_;
  RunCard card_;
  const RunEntries& run_ = card_.entries;
  mc::RunSettings& settings_ = card_.settings;
};

}  // namespace

RunCard read_run_card(const CardEntries& entries, const Request& request, const std::filesystem::path& card) {
  return RunCardReader(entries, request, card).read();
}

}  // namespace amplgen
