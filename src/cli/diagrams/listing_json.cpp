#include "cli/diagrams/listing_json.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "cli/support/output.hpp"
#include "generator/pictures/names.hpp"
#include "text/words.hpp"

namespace amplgen::cli {
namespace {

template <class Items, class Write>
std::string json_list_of(const Items& items, const Write& write) {
  std::vector<std::string> entries(items.size());
  std::ranges::transform(items, entries.begin(), write);
  return "[" + join(entries, ", ") + "]";
}

std::string diagram_line_json(const DiagramLine& line, const Model& model) {
  std::vector<int> legs;
  for (int leg = 0; line.legs >> leg != 0; ++leg) {
    if ((line.legs >> leg & 1U) != 0) legs.push_back(leg + 1);
  }
  const Particle& particle = model.particles[line.particle];
  return fmt::format(R"({{"particle": {}, "pdg": {}, "from": {}, "to": {}, "legs": [{}]}})", json_string(particle.name),
                     particle.pdg, line.from == DiagramLine::outside ? "null" : std::to_string(line.from), line.to,
                     fmt::join(legs, ", "));
}

std::string diagram_graph_json(const DiagramGraph& graph, const Model& model) {
  const auto name = [&](std::size_t particle) { return json_string(model.particles[particle].name); };
  const auto line = [&](const DiagramLine& entry) { return diagram_line_json(entry, model); };
  const auto vertex = [&](const DiagramVertex& entry) {
    return fmt::format(R"({{"particles": {}, "lines": {}}})",
                       json_list_of(model.vertices[entry.vertex].particles, name),
                       json_list_of(entry.slots, [](const LineEnd& end) { return std::to_string(end.line); }));
  };
  return fmt::format(
      R"({{"symmetry": {}, "multiplicity": {}, "flavours": {}, "loop": [{}], "lines": {}, "vertices": {}}})",
      graph.symmetry, graph.multiplicity(), json_list_of(graph.flavours, name), fmt::join(graph.ring, ", "),
      json_list_of(graph.lines, line), json_list_of(graph.vertices, vertex));
}

}  // namespace

std::string diagrams_as_json(const std::vector<Diagram>& diagrams, const std::set<int>& dropped, const Process& process,
                             const Model& model) {
  std::vector<std::string> entries;
  entries.reserve(diagrams.size());
  const auto graph = [&](const DiagramGraph& entry) { return diagram_graph_json(entry, model); };
  for (const Diagram& diagram : diagrams) {
    entries.push_back(fmt::format(R"(  {{"number": {}, "topology": "{}", "kept": {}, "graphs": {}}})", diagram.number,
                                  pictures::topology_name(diagram), !dropped.contains(diagram.number),
                                  json_list_of(diagram.graphs, graph)));
  }
  const auto loops = static_cast<std::size_t>(std::ranges::count_if(diagrams, &Diagram::is_loop));
  return fmt::format(R"({{"format": "amplgen-diagrams", "version": 1, "process": {}, "incoming": {}, "trees": {}, )"
                     "\"loops\": {}, \"diagrams\": [\n{}\n]}}\n",
                     json_string(process.text), process.incoming, diagrams.size() - loops, loops, join(entries, ",\n"));
}

}  // namespace amplgen::cli
