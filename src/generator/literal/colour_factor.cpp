#include "generator/literal/colour_factor.hpp"

#include <algorithm>

#include "generator/colour/basis.hpp"
#include "generator/colour/fierz.hpp"

namespace amplgen::literal {

ColourFactor colour_factor(const ColourGraph& graph, const GiNaC::symbol& colours) {
  // The reduction takes a structure constant for i f^abc.
  const auto structures = std::ranges::count(graph, ColourTensor::Kind::structure, &ColourTensor::kind);
  ColourFactor factor = reduce_to_flows(graph, colours);
  for (auto& entry : factor) entry.second *= GiNaC::pow(-GiNaC::I, structures);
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
    ColourBasis only_a;
    only_a.coordinates(FlowSum({{a, 0, 1}}, 1));
    entry->second = cln::double_approx(only_a.projections(FlowSum({{b, 0, 1}}, 1), 1)[0]);
  }
  return entry->second;
}

}  // namespace amplgen::literal
