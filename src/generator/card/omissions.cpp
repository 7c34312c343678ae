#include "generator/card/omissions.hpp"

#include <algorithm>
#include <set>

#include "generator/model/particles.hpp"
#include "text/words.hpp"

namespace amplgen {
namespace {

/// The same for a particle and its antiparticle.
std::size_t kind_of(const Model& model, std::size_t particle) {
  return std::min(particle, model.particles[particle].anti);
}

std::set<std::size_t> kinds_of(const Model& model, const std::vector<std::size_t>& particles) {
  std::set<std::size_t> kinds;
  for (const std::size_t particle : particles) kinds.insert(kind_of(model, particle));
  return kinds;
}

/// The excluded particle of a vertex that joins it to legs alone, one of them a massive vector boson.
std::optional<std::size_t> excluded_beside_vector(const Vertex& vertex, const std::set<std::size_t>& legs,
                                                  const Request& request) {
  std::optional<std::size_t> excluded;
  bool has_vector = false;
  for (const std::size_t index : vertex.particles) {
    const Particle& particle = request.model.particles[index];
    if (legs.contains(kind_of(request.model, index))) {
      has_vector = has_vector || (particle.spin == Spin::vector && particle.mass);
    } else if (excluded || particle.gauge_boson || !request.excluded_outside_loops.contains(index)) {
      return std::nullopt;
    } else {
      excluded = kind_of(request.model, index);
    }
  }
  return has_vector && vertex.particles.size() == 3 ? excluded : std::nullopt;
}

}  // namespace

std::string removed_couplings(const ProcessLine& line, const Model& model, bool in_part) {
  std::set<std::size_t> named;
  for (const std::optional<std::size_t>& leg : line.legs) {
    if (leg) named.insert(kind_of(model, *leg));
  }
  std::set<std::string> inputs;
  std::set<std::set<std::size_t>> seen;
  std::vector<std::string> vertices;
  for (const RemovedVertex& vertex : model.removed_vertices) {
    const std::set<std::size_t> kinds = kinds_of(model, vertex.particles);
    const auto count = std::ranges::count_if(kinds, [&](std::size_t kind) { return named.contains(kind); });
    if (count < (in_part ? 2 : std::ssize(kinds)) || vertex.zero_inputs.empty() || !seen.insert(kinds).second) continue;
    inputs.insert(vertex.zero_inputs.begin(), vertex.zero_inputs.end());
    vertices.push_back(in_quotes(particle_names(model, vertex.particles)));
  }
  if (vertices.empty()) return "";
  return "there is no coupling " + join(vertices, " or ") + ", since the card leaves " +
         join({inputs.begin(), inputs.end()}, ", ") + " at 0";
}

void note_omissions(const std::vector<ProcessLine>& lines, Request& request) {
  std::set<std::string> notes;
  for (const ProcessLine& line : lines) notes.insert(removed_couplings(line, request.model, false));
  notes.erase("");
  std::set<std::set<std::size_t>> channels;
  if (!request.excluded_outside_loops.empty()) {
    for (const Process& process : request.processes) {
      if (process.particles.size() > 3) channels.insert(kinds_of(request.model, process.particles));
    }
  }
  for (const std::set<std::size_t>& legs : channels) {
    for (const Vertex& vertex : request.model.vertices) {
      const std::optional<std::size_t> excluded = excluded_beside_vector(vertex, legs, request);
      if (!excluded) continue;
      notes.insert("warning: " + in_quotes(request.model.particles[*excluded].name) +
                   " is excluded, but couples to an external massive vector boson; if it occurs in a diagram, the rest "
                   "grows with the energy as no real amplitude does");
    }
  }
  request.notes.insert(request.notes.end(), notes.begin(), notes.end());
}

}  // namespace amplgen
