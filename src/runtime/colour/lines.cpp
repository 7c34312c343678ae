#include "runtime/colour/lines.hpp"

#include <algorithm>
#include <array>
#include <iterator>
#include <utility>

namespace amplgen {
namespace {

void append_factor(std::string& product, const std::string& factor) {
  product += (product.empty() ? "" : " ") + factor;
}

std::string line_indices(int from, int to) { return "[" + std::to_string(from) + "," + std::to_string(to) + "]"; }

}  // namespace

ColourLines::ColourLines(std::vector<int> starts, std::vector<int> ends)
    : starts_(std::move(starts)), ends_(std::move(ends)) {
  std::ranges::set_intersection(starts_, ends_, std::back_inserter(octets_));
}

ColourLines ColourLines::like(Flow flow) {
  std::vector<int> starts;
  std::vector<int> ends;
  for (int leg = 0; leg < static_cast<int>(most_flow_legs); ++leg) {
    if (line_end(flow, leg) < 0) continue;
    starts.push_back(leg);
    ends.push_back(line_end(flow, leg));
  }
  std::ranges::sort(ends);
  return {std::move(starts), std::move(ends)};
}

bool ColourLines::is_octet(int leg) const { return std::ranges::binary_search(octets_, leg); }

std::vector<Flow> ColourLines::flows() const {
  std::vector<Flow> all;
  std::vector<int> ends = ends_;
  do {
    Flow flow = 0;
    for (std::size_t k = 0; k < ends.size(); ++k) flow = with_line(flow, starts_[k], ends[k]);
    all.push_back(flow);
  } while (std::next_permutation(ends.begin(), ends.end()));
  return all;
}

std::vector<Flow> ColourLines::traces() const {
  std::vector<Flow> all = flows();
  std::erase_if(all, [&](Flow flow) {
    return std::ranges::any_of(octets_, [flow](int leg) { return line_end(flow, leg) == leg; });
  });
  return all;
}

std::vector<FlowTerm> ColourLines::expanded(Flow trace) const {
  std::vector<FlowTerm> terms{{trace, 0}};
  for (const int octet : octets_) {
    std::vector<FlowTerm> longer;
    for (const FlowTerm& term : terms) {
      const int next = line_end(term.flow, octet);
      if (next == octet) continue;  // the trace of one generator
      const int before = *std::ranges::find_if(starts_, [&](int leg) { return line_end(term.flow, leg) == octet; });
      longer.push_back(term);
      longer.push_back({with_line(with_line(term.flow, before, next), octet, octet), term.singlets + 1});
    }
    terms = std::move(longer);
  }
  return terms;
}

int ColourLines::closed_lines(Flow a, Flow b) const {
  std::array<int, most_flow_legs> back{};
  for (const int leg : starts_) back[line_end(b, leg)] = leg;
  int closed = 0;
  unsigned visited = 0;
  for (int leg : starts_) {
    if ((visited >> leg & 1U) == 0) ++closed;
    for (; (visited >> leg & 1U) == 0; leg = back[line_end(a, leg)]) visited |= 1U << leg;
  }
  return closed;
}

std::string ColourLines::flow_name(Flow flow) const {
  std::string name;
  for (const int leg : starts_) append_factor(name, "d" + line_indices(leg, line_end(flow, leg)));
  return name.empty() ? "1" : name;
}

std::string ColourLines::trace_name(Flow trace) const {
  unsigned visited = 0;
  const auto generators_from = [&](int& leg) {
    std::string product;
    for (; is_octet(leg) && (visited >> leg & 1U) == 0; leg = line_end(trace, leg)) {
      append_factor(product, "t" + std::to_string(leg));
      visited |= 1U << leg;
    }
    return product;
  };
  std::string name;
  for (const int start : starts_) {
    if (is_octet(start)) continue;
    int leg = line_end(trace, start);
    const std::string product = generators_from(leg);
    append_factor(name, (product.empty() ? "d" : "(" + product + ")") + line_indices(start, leg));
  }
  for (int leg : octets_) {
    if (const std::string product = generators_from(leg); !product.empty()) append_factor(name, "tr(" + product + ")");
  }
  return name.empty() ? "1" : name;
}

}  // namespace amplgen
