#include "generator/plan/library.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "generator/diagrams/selection.hpp"
#include "generator/plan/amplitude.hpp"
#include "generator/plan/flavour_symmetry.hpp"
#include "runtime/program/qcd.hpp"

namespace amplgen {
namespace {

using ParticleList = std::vector<std::size_t>;

ParticleList sorted_list(ParticleList particles) {
  std::ranges::sort(particles);
  return particles;
}

ParticleList renamed_list(ParticleList particles, const Renaming& renaming) {
  for (std::size_t& particle : particles) particle = renaming[particle];
  return particles;
}

/// The first renaming under which the particles, once sorted, come first in the alphabet.
const Renaming& best_renaming(const ParticleList& particles, const std::vector<Renaming>& symmetries) {
  return *std::ranges::min_element(
      symmetries, {}, [&](const Renaming& renaming) { return sorted_list(renamed_list(particles, renaming)); });
}

/// The same for all processes that one of the symmetries, or a crossing, turns into each other.
ParticleList canonical_list(const Process& process, const Model& model, const std::vector<Renaming>& symmetries) {
  const ParticleList given = all_incoming(process, model);
  return sorted_list(renamed_list(given, best_renaming(given, symmetries)));
}

Relabelling relabelling_for(const program::Channel& channel, const Renaming& renaming) {
  Relabelling back{std::vector<int>(channel.legs.size()), Renaming(renaming.size())};
  for (std::size_t leg = 0; leg < channel.legs.size(); ++leg)
    back.leg[channel.legs[leg].plan_leg] = static_cast<int>(leg);
  for (std::size_t particle = 0; particle < renaming.size(); ++particle) back.particle[renaming[particle]] = particle;
  return back;
}

program::Channel channel_of(const Process& process, const Model& model, const ParticleList& renamed, Index plan) {
  program::Channel channel{plan, static_cast<Index>(process.incoming), 1, {}};
  const ParticleList plan_legs = sorted_list(renamed);
  std::map<std::size_t, Index> seen;
  std::map<std::size_t, Index> seen_outgoing;
  for (std::size_t leg = 0; leg < renamed.size(); ++leg) {
    const Particle& particle = model.particles[process.particles[leg]];
    const auto first = static_cast<Index>(std::ranges::find(plan_legs, renamed[leg]) - plan_legs.begin());
    channel.legs.push_back({particle.name, particle.pdg, first + seen[renamed[leg]]++});
    if (leg >= process.incoming) channel.identical_permutations *= ++seen_outgoing[renamed[leg]];
  }
  return channel;
}

/// Counts the quarks that run in loops. The counterterms and the I operator know no other coloured matter.
program::QcdContent qcd_content(Workshop& workshop) {
  const Request& request = workshop.request;
  program::QcdContent content{0, {}, request.scheme == Request::Scheme::dred};
  std::set<std::size_t> interacting;
  for (const Vertex& vertex : request.model.vertices)
    interacting.insert(vertex.particles.begin(), vertex.particles.end());
  int gluons = 0;
  for (const std::size_t index : interacting) {
    const Particle& particle = request.model.particles[index];
    if (particle.colour == Representation::singlet || particle.is_antiparticle || particle.ghost) continue;
    if (request.excluded_in_loops.contains(index)) continue;
    const bool is_quark = particle.spin == Spin::fermion && particle.colour != Representation::octet;
    const bool is_gluon = particle.spin == Spin::vector && particle.anti == index && !particle.mass && ++gluons == 1;
    if (is_quark && particle.mass) content.heavy_flavours.push_back(workshop.values.mass(particle));
    if (is_quark && !particle.mass) ++content.light_flavours;
    if (is_quark || is_gluon || request.order != Request::Order::nlo) continue;
    throw InputError(request.processes.front().location,
                     "the model's coloured particle '" + particle.name +
                         "' is neither a quark nor the gluon, and amplgen renormalises only those; use `order = lo`, "
                         "or `exclude` it");
  }
  return content;
}

class LibraryPlanner {
 public:
  LibraryPlanner(Workshop& workshop, const std::function<void(const std::string&)>& report)
      : workshop_(workshop),
        report_(report),
        symmetries_(flavour_symmetries(workshop.request, false)),
        strong_symmetries_(flavour_symmetries(workshop.request, true)) {}

  LibraryPlan run() {
    const Request& request = workshop_.request;
    const program::QcdContent content = qcd_content(workshop_);
    choose_channels();  // before any is planned, so that a refusal comes at once
    if (selects_diagrams(request, wanted_.size())) {
      listed_ = list_diagrams(request, *wanted_.front().first);
      dropped_ = dropped_diagrams(request, listed_);
    }
    for (const auto& wanted : wanted_) at_process(*wanted.first, [&] { add_channel(*wanted.first, *wanted.second); });
    for (AmplitudePlan& plan : library_.amplitudes) add_qcd_constants(workshop_.values.builder(), content, plan);
    const Index dropped = workshop_.values.value(static_cast<long>(dropped_.size()));
    library_.formulas = workshop_.values.formulas();
    // No parameter of a model has a blank in its name.
    if (!dropped_.empty()) library_.formulas.parameters.push_back({"dropped diagrams", dropped, true, 0.0, 0, "", ""});
    return std::move(library_);
  }

  std::vector<WantedChannel> channels() {
    choose_channels();
    std::vector<WantedChannel> found;
    found.reserve(wanted_.size());
    for (const auto& wanted : wanted_) found.push_back({*wanted.first, wanted.second->alpha_s_power});
    return found;
  }

 private:
  struct Counted {
    std::optional<Census> census;
    std::string absence;
  };

  /// A channel of a line with p or j that has no diagram.
  struct Absent {
    Location location;
    std::string cause;
    std::size_t length = 0;
  };

  void choose_channels() {
    const Request& request = workshop_.request;
    for (const Process& process : request.processes) at_process(process, [&] { count(process); });
    keep_highest_power_of_wildcards();
    for (const auto& [line, absent] : absent_) {
      const auto is_of_line = [line = line](const auto& wanted) { return wanted.first->location.line == line; };
      if (std::ranges::any_of(wanted_, is_of_line)) continue;
      const std::string cause = "no channel of this process has a diagram at this order: " + absent.cause;
      if (wanted_.empty()) throw InputError(absent.location, cause);
      report_(InputError(absent.location, "warning: " + cause).what());
    }
  }

  void count(const Process& process) {
    const ParticleList particles = canonical_list(process, workshop_.request.model, symmetries_);
    const auto [entry, is_new] = censuses_.try_emplace(particles);
    Counted& known = entry->second;
    if (is_new) known.census = take_census(workshop_, particles, known.absence);
    if (!known.census) {
      if (!process.from_wildcard) throw AbsentProcess("it " + known.absence);
      // The longest cause is the one that has a remedy.
      Absent& absent = absent_[process.location.line];
      if (known.absence.size() > absent.length) {
        absent = {process.location, process.text + " " + known.absence, known.absence.size()};
      }
      return;
    }
    wanted_.emplace_back(&process, &*known.census);
  }

  /// The channels of one process line are of one order.
  void keep_highest_power_of_wildcards() {
    std::map<int, int> highest;
    for (const auto& [process, census] : wanted_) {
      highest[process->location.line] = std::max(highest[process->location.line], census->alpha_s_power);
    }
    const auto dropped = std::erase_if(wanted_, [&](const auto& wanted) {
      return wanted.first->from_wildcard && wanted.second->alpha_s_power < highest[wanted.first->location.line];
    });
    if (dropped > 0) report_(fmt::format("left out: {} channels that exist only at a lower power of alpha_s", dropped));
  }

  void add_channel(const Process& process, const Census& census) {
    const Model& model = workshop_.request.model;
    const bool strong = census.loop_weak_order == 0;
    const ParticleList given = all_incoming(process, model);
    const Renaming& renaming = best_renaming(given, strong ? strong_symmetries_ : symmetries_);
    const ParticleList renamed = renamed_list(given, renaming);
    const auto [entry, is_new] = amplitudes_.try_emplace(sorted_list(renamed), next_index(library_.amplitudes));
    library_.channels.push_back(channel_of(process, model, renamed, entry->second));
    const Relabelling to_channel = relabelling_for(library_.channels.back(), renaming);
    if (workshop_.origins != nullptr) workshop_.origins->channels.push_back(to_channel);
    if (is_new) {
      report_(
          fmt::format("{}: {} tree and {} loop diagrams", process.text, census.diagrams.born, census.diagrams.loop));
      for (const std::string& note : census.notes) report_(process.text + ": " + note);
      if (!dropped_.empty()) set_filter(to_channel);
      library_.amplitudes.push_back(plan_amplitude(workshop_, entry->first, census));
    }
  }

  void set_filter(const Relabelling& to_channel) {
    workshop_.filter = DiagramFilter{to_channel, {}};
    for (const Diagram& diagram : listed_.diagrams) {
      if (dropped_.contains(diagram.number)) continue;
      workshop_.filter->kept.insert(
          key_of(outline_of(diagram.graphs.front()), workshop_.request.model, static_cast<int>(to_channel.leg.size())));
    }
    const auto trees = static_cast<std::size_t>(
        std::ranges::count_if(dropped_, [&](int number) { return number <= static_cast<int>(listed_.trees); }));
    report_(
        fmt::format("warning: the card keeps {} tree and {} loop diagrams; such a part of an amplitude is in general "
                    "not gauge invariant, and its poles do not cancel",
                    listed_.trees - trees, listed_.diagrams.size() - listed_.trees - (dropped_.size() - trees)));
  }

  Workshop& workshop_;
  const std::function<void(const std::string&)>& report_;
  std::vector<Renaming> symmetries_;
  std::vector<Renaming> strong_symmetries_;
  std::map<ParticleList, Counted> censuses_;
  std::vector<std::pair<const Process*, const Census*>> wanted_;
  std::map<int, Absent> absent_;  // by line
  std::map<ParticleList, Index> amplitudes_;
  DiagramList listed_;  // only for a card that selects diagrams
  std::set<int> dropped_;
  LibraryPlan library_;
};

}  // namespace

LibraryPlan plan_library(Workshop& workshop, const std::function<void(const std::string&)>& report) {
  return LibraryPlanner(workshop, report).run();
}

std::vector<WantedChannel> wanted_channels(const Request& request) {
  Workshop workshop(request);
  const std::function<void(const std::string&)> silence = [](const std::string& /*line*/) {};
  return LibraryPlanner(workshop, silence).channels();
}

std::vector<Process> channels_of_one_amplitude(const Request& request, const Process& process) {
  std::string absence;
  const std::optional<Census> census = take_census(Rulebook(request), all_incoming(process, request.model), absence);
  if (!census) throw AbsentProcess(process.text + " " + absence);
  const std::vector<Renaming> symmetries = flavour_symmetries(request, census->loop_weak_order == 0);
  const ParticleList amplitude = canonical_list(process, request.model, symmetries);
  std::vector<Process> channels = request.processes;
  std::erase_if(channels,
                [&](const Process& other) { return canonical_list(other, request.model, symmetries) != amplitude; });
  return channels;
}

}  // namespace amplgen
