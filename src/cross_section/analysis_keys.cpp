// The keys of cuts and histograms.
#include <algorithm>
#include <cmath>

#include "cross_section/run_card.hpp"
#include "generator/card/processes.hpp"
#include "generator/card/run_keys.hpp"
#include "generator/model/particles.hpp"
#include "montecarlo/histograms/histogram.hpp"
#include "text/words.hpp"

namespace amplgen {
namespace {

constexpr double most_bins_of_card = 10'000;

mc::Acceptance acceptance_under(const RunEntries& run, const std::string& prefix) {
  return {run.energy(prefix + ".pt_min", 0, 0), run.number(prefix + ".eta_max", mc::no_limit, 1e-3, 100)};
}

void read_jet_keys(const RunEntries& run, mc::Cuts& cuts) {
  const auto first = std::ranges::find_if(run.all(), [](const CardEntry& e) { return e.key.starts_with("jets."); });
  if (first == run.all().end()) return;
  using enum mc::JetAlgorithm;
  cuts.algorithm = run.find("jets.y_cut") != nullptr ? durham : anti_kt;
  if (const CardEntry* entry = run.find("jets.algorithm")) {
    const std::string word = entry->value == "antikt" ? "anti-kt" : join(split_words(entry->value, " _-"), "-");
    cuts.algorithm = std::array{anti_kt, kt, cambridge,
                                durham}[run.choice(entry->key, word, {"anti-kt", "kt", "cambridge", "durham"})];
  }
  cuts.jets = acceptance_under(run, "jets");
  cuts.radius = run.number("jets.radius", cuts.radius, 0.01, 3);
  cuts.y_cut = run.number("jets.y_cut", 0, 1e-6, 1);
  if (run.find("jets.count_max") != nullptr) cuts.most_jets = static_cast<double>(run.count("jets.count_max", 0, 0));
  const bool is_durham = cuts.algorithm == durham;
  const std::string needed = is_durham ? "jets.y_cut" : "jets.pt_min";
  const std::string unused = is_durham ? "jets.radius" : "jets.y_cut";
  if (run.find(unused) != nullptr) run.refuse(unused, in_quotes(unused) + " does not belong to this jet algorithm");
  if ((is_durham ? cuts.y_cut : cuts.jets.pt_min) == 0) {
    run.refuse(first->key, "these jets are not infrared safe without a " + needed + " above zero");
  }
}

mc::JetDemand demand_of(const ProcessLine& line, const Model& model, const mc::Spectrum& spectrum) {
  mc::JetDemand demand;
  for (std::size_t leg = line.incoming; leg < line.legs.size(); ++leg) {
    const int pdg = line.legs[leg] ? model.particles[*line.legs[leg]].pdg : 0;
    const bool is_parton = !line.legs[leg] || spectrum.at(pdg).is_parton();
    demand.count += is_parton ? 1 : 0;
    if (line.legs[leg]) (is_parton ? demand.flavours : demand.others).push_back(pdg);
  }
  std::ranges::sort(demand.others);
  return demand;
}

/// What a cut needs that this process does not have; empty if the cut applies.
std::string lacking_for_cut(const std::string& key, const std::vector<mc::Species>& legs, std::size_t incoming,
                            bool radiates) {
  const std::span<const mc::Species> out = std::span(legs).subspan(incoming);
  const auto leptons = std::ranges::count_if(out, &mc::Species::is_lepton);
  const auto photons = std::ranges::count_if(out, &mc::Species::is_photon);
  const bool has_partons = std::ranges::any_of(radiates ? std::span(legs) : out, &mc::Species::is_parton);
  const bool has_pair = std::ranges::any_of(out, [&](const mc::Species& leg) {
    return leg.is_lepton() && std::ranges::count(out, leg.anti, &mc::Species::pdg) > 0;
  });
  if (key.starts_with("jets.") && !has_partons) return "an outgoing massless parton";
  if (key.starts_with("leptons.") && leptons == 0) return "an outgoing charged lepton";
  if (key.starts_with("leptons.mass_") && !has_pair) return "a charged lepton with its antiparticle";
  if (key == "leptons.delta_r" && leptons < 2) return "two charged leptons";
  if (key.starts_with("photons.") && photons == 0) return "an outgoing photon";
  if (key == "photons.delta_r" && photons + leptons < 2) return "a charged lepton or a second photon";
  if (key == "photons.isolation" && !has_partons) return "an outgoing massless parton";
  return "";
}

class HistogramReader {
 public:
  HistogramReader(const RunEntries& run, const Request& request, const mc::Cuts& cuts, const mc::Spectrum& spectrum)
      : run_(run), request_(request), cuts_(cuts), spectrum_(spectrum) {}

  mc::HistogramRequest read(const CardEntry& entry) {
    key_ = entry.key;
    const std::size_t open = entry.value.find('(');
    const std::size_t close = entry.value.find(')');
    const std::string name = entry.key.substr(std::string(histogram_key_prefix).size());
    if (open > close || close == std::string::npos || name.empty()) refuse_form();
    mc::HistogramRequest histogram{name, entry.value.substr(0, close + 1), false, {}, {}, false};

    using Quantity = mc::Observable::Quantity;
    const std::string word(trim(entry.value.substr(0, open)));
    const auto quantity =
        static_cast<Quantity>(run_.choice(key_, word, {"pt", "eta", "y", "mass", "energy", "ht", "delta_r"}));
    histogram.observable.quantity = quantity;
    histogram.in_gev = quantity != Quantity::eta && quantity != Quantity::rapidity && quantity != Quantity::delta_r;
    const std::vector<std::string> objects = split_words(entry.value.substr(open + 1, close - open - 1), " \t,");
    if (objects.empty()) refuse_form();
    histogram.observable.for_each_jet_pair = objects == std::vector<std::string>{"jj"};
    if (histogram.observable.for_each_jet_pair) {
      require_jets();
    } else {
      for (const std::string& object : objects) histogram.observable.objects.push_back(object_named(object));
      if (quantity == Quantity::delta_r && objects.size() != 2) run_.refuse(key_, "delta_r takes two objects, or jj");
    }
    read_bins(split_words(entry.value.substr(close + 1), " \t,"), histogram);
    return histogram;
  }

 private:
  [[noreturn]] void refuse_form() const {
    run_.refuse(
        key_, "expected 'histogram.NAME = QUANTITY(OBJECTS) BINS LOW HIGH', such as 'histogram.pt = pt(j1) 20 0 200'");
  }

  void require_jets() const {
    if (!cuts_.has_jets()) run_.refuse(key_, "a histogram of jets needs jets.pt_min or jets.y_cut");
  }

  [[nodiscard]] mc::Observable::Object object_named(const std::string& word) const {
    using Kind = mc::Observable::Object::Kind;
    const std::vector<std::string> plurals{"jets", "leptons", "photons"};
    mc::Observable::Object object{static_cast<Kind>(std::ranges::find(plurals, word) - plurals.begin()), 0, 0};
    const std::size_t letter = std::string_view("jla").find(word[0]);
    if (letter != std::string::npos && word.size() == 2 && word[1] >= '1' && word[1] <= '9') {
      object = {static_cast<Kind>(letter), static_cast<std::size_t>(word[1] - '0'), 0};
    }
    if (object.kind == Kind::jet) {
      require_jets();
      return object;
    }
    const std::optional<std::size_t> particle = find_particle(request_.model, word);
    const auto matches = [&](std::size_t index) {
      const mc::Species& species = spectrum_.at(request_.model.particles[index].pdg);
      if (object.kind == Kind::particle) return index == particle && !species.is_parton();
      return object.kind == Kind::lepton ? species.is_lepton() : species.is_photon();
    };
    const auto has_it = [&](const Process& process) {
      const auto count = std::ranges::count_if(std::span(process.particles).subspan(process.incoming), matches);
      return static_cast<std::size_t>(count) >= std::max<std::size_t>(object.rank, 1);
    };
    if (std::ranges::none_of(request_.processes, has_it)) {
      run_.refuse(key_, "the process has no " + in_quotes(word) +
                            "; objects are j1, l1, a1 and so on, jets, leptons, photons, jj, and the outgoing "
                            "particles that are no massless partons");
    }
    if (object.kind == Kind::particle) object.pdg = request_.model.particles[particle.value()].pdg;
    return object;
  }

  void read_bins(std::vector<std::string> words, mc::HistogramRequest& histogram) {
    histogram.logarithmic = words.size() == 4 && words[3] == "log";
    if (histogram.logarithmic) words.pop_back();
    std::vector<double> numbers;
    numbers.reserve(words.size());
    for (const std::string& word : words) numbers.push_back(parse_number(word).value_or(mc::no_limit));
    if (numbers.size() != 3 || !std::ranges::all_of(numbers, [](double x) { return std::abs(x) < 1e12; }))
      refuse_form();
    bins_ += numbers[0];
    if (numbers[0] < 1 || numbers[0] != std::floor(numbers[0]) || bins_ > most_bins_of_card) {
      run_.refuse(key_, "the number of bins must be whole, and at most 10000 for all histograms together");
    }
    if (numbers[2] - numbers[1] <= 1e-9 * std::abs(numbers[1]) || (histogram.logarithmic && numbers[1] <= 0)) {
      run_.refuse(key_, "the upper edge must be above the lower one, and with 'log' both must be above zero");
    }
    const auto edges = histogram.logarithmic ? logarithmic_edges : linear_edges;
    histogram.edges = edges(static_cast<std::size_t>(numbers[0]), numbers[1], numbers[2]);
  }

  const RunEntries& run_;
  const Request& request_;
  const mc::Cuts& cuts_;
  const mc::Spectrum& spectrum_;
  std::string key_;
  double bins_ = 0;
};

}  // namespace

mc::Cuts read_cuts(const RunEntries& run, const CardEntries& entries, const Request& request,
                   const mc::Spectrum& spectrum) {
  mc::Cuts cuts;
  read_jet_keys(run, cuts);
  cuts.leptons = acceptance_under(run, "leptons");
  cuts.lepton_delta_r = run.number("leptons.delta_r", 0, 0, 10);
  cuts.lepton_mass_min = run.energy("leptons.mass_min", 0, 0);
  cuts.lepton_mass_max = run.energy("leptons.mass_max", mc::no_limit, cuts.lepton_mass_min);
  cuts.photons = acceptance_under(run, "photons");
  cuts.photon_delta_r = run.number("photons.delta_r", 0, 0, 10);
  cuts.isolation = run.number("photons.isolation", 0, 0, 3);

  for (const CardEntry& entry : entries.all()) {
    if (entry.key != "process") continue;
    const mc::JetDemand demand =
        demand_of(parse_process_line(entry, request.model, request.order, true), request.model, spectrum);
    for (const mc::JetDemand& earlier : cuts.demands) {
      if (earlier.others == demand.others && earlier.count != demand.count) {
        throw InputError(entry.location,
                         "this differs from an earlier process only in the number of partons, so their sum would count "
                         "events twice");
      }
    }
    if (static_cast<double>(demand.count) > cuts.most_jets) {
      run.refuse("jets.count_max", "the process has more outgoing partons than jets.count_max allows jets");
    }
    cuts.demands.push_back(demand);
  }
  return cuts;
}

void note_idle_cuts(const RunEntries& run, const Request& request, const mc::Spectrum& spectrum, bool radiates,
                    std::vector<std::string>& notes) {
  for (const CardEntry& entry : run.all()) {
    std::string lacking;
    const auto is_idle_in = [&](const Process& process) {
      std::vector<mc::Species> legs;
      legs.reserve(process.particles.size());
      for (const std::size_t particle : process.particles)
        legs.push_back(spectrum.at(request.model.particles[particle].pdg));
      lacking = lacking_for_cut(entry.key, legs, process.incoming, radiates);
      return !lacking.empty();
    };
    if (std::ranges::all_of(request.processes, is_idle_in)) {
      notes.push_back("warning: " + entry.key + " cuts nothing: it needs " + lacking +
                      ", which no process of the card has");
    }
  }
}

std::vector<mc::HistogramRequest> read_histograms(const RunEntries& run, const Request& request, const mc::Cuts& cuts,
                                                  const mc::Spectrum& spectrum) {
  HistogramReader reader(run, request, cuts, spectrum);
  std::vector<mc::HistogramRequest> histograms;
  for (const CardEntry& entry : run.all()) {
    if (entry.key.starts_with(histogram_key_prefix)) histograms.push_back(reader.read(entry));
  }
  return histograms;
}

}  // namespace amplgen
