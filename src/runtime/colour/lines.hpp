// Colour flows as permutations of fundamental lines: the vectors of the flow and trace bases, their order and their
// names. The runtime and `amplgen colour` both take them from here, so that they agree.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace amplgen {

/// Four bits for each leg hold one more than the leg at which the line ends that starts there, or 0. All legs count as
/// incoming. A line starts at an antitriplet or an octet, and ends at a triplet or an octet.
using Flow = std::uint64_t;

inline constexpr std::size_t most_flow_legs = 15;

/// The leg at which the line from `leg` ends, or -1.
inline int line_end(Flow flow, int leg) { return static_cast<int>((flow >> (4 * leg)) & 15U) - 1; }

inline Flow with_line(Flow flow, int from, int to) {
  return (flow & ~(Flow{15} << (4 * from))) | static_cast<Flow>(to + 1) << (4 * from);
}

/// A flow times (-1/Nc)^singlets.
struct FlowTerm {
  Flow flow = 0;
  int singlets = 0;
};

class ColourLines {
 public:
  /// The legs at which a line starts, and as many at which one ends, both in rising order. An octet is in both lists.
  ColourLines(std::vector<int> starts, std::vector<int> ends);

  /// Any one flow shows which legs are triplets, antitriplets and octets.
  static ColourLines like(Flow flow);

  [[nodiscard]] const std::vector<int>& starts() const { return starts_; }
  [[nodiscard]] const std::vector<int>& ends() const { return ends_; }
  [[nodiscard]] const std::vector<int>& octets() const { return octets_; }
  [[nodiscard]] bool is_octet(int leg) const;

  /// Every way to join the starts to the ends, in the alphabetical order of the ends.
  [[nodiscard]] std::vector<Flow> flows() const;
  /// Those in which no octet is joined to itself. Each stands for the strings and traces of generators along its lines.
  [[nodiscard]] std::vector<Flow> traces() const;

  /// A vector of the trace basis, with each octet multiplied by sqrt(2) t^a, is 2^(-octets/2) times the sum of these
  /// terms, by the Fierz identity. A flow may occur in several of them.
  [[nodiscard]] std::vector<FlowTerm> expanded(Flow trace) const;

  /// The scalar product of two flows is Nc to this power.
  [[nodiscard]] int closed_lines(Flow a, Flow b) const;

  /// Such as "d[1,2] d[2,0]".
  [[nodiscard]] std::string flow_name(Flow flow) const;
  /// Such as "(t2 t3)[1,0] d[5,4] tr(t6 t7)".
  [[nodiscard]] std::string trace_name(Flow trace) const;

 private:
  std::vector<int> starts_;
  std::vector<int> ends_;
  std::vector<int> octets_;
};

}  // namespace amplgen
