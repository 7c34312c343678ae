#include "generator/diagrams/rings.hpp"

#include <gtest/gtest.h>

#include "../card/card_in_memory.hpp"

namespace amplgen {
namespace {

struct CountedProcess {
  DiagramCounts counts;
  long scaleless = 0;  ///< bubbles between an external gluon and a four-gluon vertex
};

long trees_below(const Forest& forest, int subtree) {
  long sum = forest.subtree(subtree).nodes.empty() ? 1 : 0;
  for (const Node& node : forest.subtree(subtree).nodes) {
    long product = 1;
    for (std::size_t slot = 0; slot < forest.theory().rules()[node.rule].fields.size(); ++slot) {
      if (node.slot[slot] >= 0) product *= trees_below(forest, node.slot[slot]);
    }
    sum += product;
  }
  return sum;
}

CountedProcess count_process(const std::string& process, const std::string& settings = "") {
  const Request request = request_of("model = massless-qcd\nprocess = " + process + "\n" + settings);
  const Theory theory(request.model, Theory::Fermions::dirac);
  std::vector<std::size_t> fields;
  for (const std::size_t particle : request.processes[0].particles) {
    fields.push_back(theory.fields_of(fields.size() < 2 ? particle : request.model.particles[particle].anti)[0]);
  }
  const Forest forest(theory, fields, 0, {});
  CountedProcess result{count_diagrams(forest, fields.size() < 7 ? find_rings(forest, {}) : std::vector<Ring>{})};
  for (int leg = 0; leg < forest.leg_count(); ++leg) {
    const Forest::Segments& segments = forest.segments(forest.all_legs() & ~(1U << leg));
    const auto found = segments.find({fields[leg], fields[leg]});
    if (theory.particle(fields[leg]).spin != Spin::vector || found == segments.end()) continue;
    for (const Node& node : found->second) {
      long product = 1;
      for (const int subtree : node.slot) product *= subtree >= 0 ? trees_below(forest, subtree) : 1;
      result.scaleless += product;
    }
  }
  return result;
}

/// The numbers are MadLoop 2.5.3's, which keeps the scaleless bubbles.
TEST(Diagrams, AreAsManyAsMadLoopFinds) {
  const std::vector<std::tuple<const char*, long, long>> table{
      {"u u~ > d d~", 1, 9},         {"g g > d d~", 3, 30},         {"g g > g g", 4, 81},
      {"u u~ > d d~ g", 5, 88},      {"g g > u u~ g", 16, 341},     {"g g > g g g", 25, 905},
      {"u u~ > b b~ s s~", 7, 190},  {"u u~ > b b~ b b~", 14, 380}, {"g g > b b~ s s~", 36, 1045},
      {"g g > b b~ b b~", 72, 2090},
  };
  for (const auto& [process, born, loop] : table) {
    const CountedProcess found = count_process(process);
    EXPECT_EQ(found.counts.born, born) << process;
    EXPECT_EQ(found.counts.loop + found.scaleless, loop) << process;
  }
}

/// Trees of n gluons with three- and four-point vertices number 4, 25, 220 and 2485.
TEST(Diagrams, OfGluonTreesFollowTheKnownSequence) {
  EXPECT_EQ(count_process("g g > g g g g").counts.born, 220);
  EXPECT_EQ(count_process("g g > g g g g g", "order = lo\n").counts.born, 2485);
}

}  // namespace
}  // namespace amplgen
