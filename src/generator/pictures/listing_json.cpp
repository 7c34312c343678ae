#include "generator/pictures/listing_json.hpp"

#include <algorithm>

#include "files/json.hpp"
#include "generator/pictures/names.hpp"

namespace amplgen {
namespace {

template <class Items, class Write>
Json json_list_of(const Items& items, const Write& write) {
  Json list = Json::array();
  for (const auto& item : items) list.push_back(write(item));
  return list;
}

Json diagram_line_json(const DiagramLine& line, const Model& model) {
  std::vector<int> legs;
  for (int leg = 0; line.legs >> leg != 0; ++leg) {
    if ((line.legs >> leg & 1U) != 0) legs.push_back(leg + 1);
  }
  const Particle& particle = model.particles[line.particle];
  return {{"particle", particle.name},
          {"pdg", particle.pdg},
          {"from", line.from == DiagramLine::outside ? Json() : Json(line.from)},
          {"to", line.to},
          {"legs", legs}};
}

Json diagram_graph_json(const DiagramGraph& graph, const Model& model) {
  const auto name = [&](std::size_t particle) { return model.particles[particle].name; };
  const auto line = [&](const DiagramLine& entry) { return diagram_line_json(entry, model); };
  const auto vertex = [&](const DiagramVertex& entry) {
    return Json{{"particles", json_list_of(model.vertices[entry.vertex].particles, name)},
                {"lines", json_list_of(entry.slots, [](const LineEnd& end) { return end.line; })}};
  };
  return {{"symmetry", graph.symmetry},
          {"multiplicity", graph.multiplicity()},
          {"flavours", json_list_of(graph.flavours, name)},
          {"loop", graph.ring},
          {"lines", json_list_of(graph.lines, line)},
          {"vertices", json_list_of(graph.vertices, vertex)}};
}

}  // namespace

void write_diagrams_json(const std::vector<Diagram>& diagrams, const std::set<int>& dropped, const Process& process,
                         const Model& model, const std::function<void(std::string_view)>& output) {
  const auto loops = static_cast<std::size_t>(std::ranges::count_if(diagrams, &Diagram::is_loop));
  JsonStream json(output);
  json.open_object();
  json.add_members({{"format", "amplgen-diagrams"},
                    {"version", 1},
                    {"process", process.text},
                    {"incoming", process.incoming},
                    {"trees", diagrams.size() - loops},
                    {"loops", loops}});
  json.open_list("diagrams");
  const auto graph = [&](const DiagramGraph& entry) { return diagram_graph_json(entry, model); };
  for (const Diagram& diagram : diagrams) {
    json.add({{"number", diagram.number},
              {"topology", pictures::topology_name(diagram)},
              {"kept", !dropped.contains(diagram.number)},
              {"graphs", json_list_of(diagram.graphs, graph)}});
  }
  json.close();
  json.close();
}

}  // namespace amplgen
