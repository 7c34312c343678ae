#include "generator/literal/colour_factor.hpp"

#include <algorithm>

#include "generator/colour/space.hpp"

namespace amplgen::literal {
namespace {

ColourGraph graph_of_strings(const std::vector<ColourString>& strings) {
  ColourGraph graph;
  int summed = 0;
  for (const ColourString& string : strings) {
    if (string.octets.empty()) graph.push_back({ColourTensor::Kind::triplet_delta, {string.row, string.column, 0}});
    const int first = string.row < 0 ? --summed : string.row;
    int row = first;
    for (const int octet : string.octets) {
      const int column = octet != string.octets.back() ? --summed : (string.row < 0 ? first : string.column);
      graph.push_back({ColourTensor::Kind::generator, {octet, row, column}});
      row = column;
    }
  }
  return graph;
}

}  // namespace

ColourFactor colour_factor(const ColourGraph& graph, const GiNaC::symbol& colours) {
  // The reduction takes a structure constant for i f^abc.
  const auto structures = std::ranges::count(graph, ColourTensor::Kind::structure, &ColourTensor::kind);
  ColourFactor factor;
  for (const auto& [flow, polynomial] : reduce_to_flows(graph)) {
    GiNaC::ex sum = 0;
    for (const auto& [power, coefficient] : polynomial) sum += GiNaC::numeric(coefficient) * GiNaC::pow(colours, power);
    factor[flow] = GiNaC::pow(-GiNaC::I, structures) * sum;
  }
  return factor;
}

std::vector<ColourString> strings_of(Flow flow) {
  std::map<int, int> next;
  for (int index = 0; flow != 0; flow >>= 4U, ++index) {
    if ((flow & 15U) != 0) next[index] = static_cast<int>(flow & 15U) - 1;
  }
  std::vector<ColourString> strings;
  while (!next.empty()) {
    const auto is_start = [&](const auto& entry) {
      return std::ranges::none_of(next, [&](const auto& other) { return other.second == entry.first; });
    };
    const auto start = std::ranges::find_if(next, is_start);
    const bool open = start != next.end();
    std::vector<int> path{open ? start->first : next.begin()->first};
    while (next.contains(path.back())) path.push_back(next.extract(path.back()).mapped());
    strings.push_back(open ? ColourString{{path.begin() + 1, path.end() - 1}, path.front(), path.back()}
                           : ColourString{{path.begin(), path.end() - 1}});
  }
  return strings;
}

double FlowProducts::operator()(Flow a, Flow b) {
  const auto [entry, is_new] = known_.try_emplace({std::min(a, b), std::max(a, b)});
  if (is_new) {
    entry->second = cln::double_approx(value_at(overlap(graph_of_strings(strings_of(a)), b), number_of_colours));
  }
  return entry->second;
}

}  // namespace amplgen::literal
