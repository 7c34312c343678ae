#include "generator/diagrams/listing.hpp"

#include <gmock/gmock.h>

#include "../card/card_in_memory.hpp"
#include "files/whole_files.hpp"
#include "generator/diagrams/census.hpp"

namespace amplgen {
namespace {

/// Each propagator as its legs, counted from 1, and its particle; those of the loop in brackets.
std::string diagram_in_words(const Diagram& diagram, const Model& model) {
  std::vector<std::string> words;
  for (const DiagramLine& line : diagram.graphs.front().lines) {
    if (line.from == DiagramLine::outside) continue;
    std::string word;
    for (int leg = 0; line.legs >> leg != 0; ++leg) word += (line.legs >> leg & 1U) != 0 ? std::to_string(leg + 1) : "";
    word += model.particles[line.particle].name;
    words.push_back(line.in_loop ? "(" + word + ")" : word);
  }
  return join(words, " ");
}

void expect_consistent_graph(const DiagramGraph& graph, const Model& model, std::size_t legs) {
  const std::size_t propagators = graph.lines.size() - legs;
  EXPECT_EQ(propagators + 1 - graph.vertices.size(), graph.ring.empty() ? 0 : 1);
  std::size_t ends = 0;
  for (int v = 0; v < static_cast<int>(graph.vertices.size()); ++v) {
    const DiagramVertex& vertex = graph.vertices[v];
    std::vector<std::size_t> entering;
    std::vector<int> momentum(legs);
    for (const LineEnd& end : vertex.slots) {
      const DiagramLine& line = graph.lines[end.line];
      EXPECT_EQ(end.arrives ? line.to : line.from, v);
      entering.push_back(end.arrives ? line.particle : model.particles[line.particle].anti);
      for (std::size_t leg = 0; leg < legs; ++leg) {
        if ((line.legs >> leg & 1U) != 0) momentum[leg] += end.arrives ? 1 : -1;
      }
    }
    EXPECT_EQ(entering, model.vertices[vertex.vertex].particles);
    EXPECT_THAT(momentum, testing::Each(momentum.front())) << "momentum is not conserved";
    ends += vertex.slots.size();
  }
  EXPECT_EQ(ends, legs + 2 * propagators);
}

TEST(DiagramListing, HoldsValidGraphsAsManyAsAreCounted) {
  for (const char* card :
       {"model = massless-qcd\nprocess = u u~ > b b~ b b~", "process = g g > t t~", "process = u d~ > w+ g g",
        "process = g g > g g", "process = t > b w+", "process = g g > w+ w-\norder = loop-induced\nckm.lambda = 0.2",
        "process = a a > a a\norder = loop-induced\nexclude = w+",
        "process = u u~ > u u~ g\norder = lo\nalpha_s_power = 2"}) {
    SCOPED_TRACE(card);
    const Request request = request_of(card);
    const Process& process = request.processes.front();
    std::string absence;
    const DiagramCounts counts =
        take_census(Rulebook(request), all_incoming(process, request.model), absence).value().diagrams;
    const DiagramList list = list_diagrams(request, process);
    EXPECT_EQ(list.trees, counts.born);
    ASSERT_EQ(list.diagrams.size(), counts.born + counts.loop);
    for (const Diagram& diagram : list.diagrams) {
      EXPECT_EQ(&diagram, &list.diagrams.at(diagram.number - 1));
      EXPECT_EQ(diagram.is_loop(), diagram.number > counts.born);
      EXPECT_TRUE(diagram.graphs.size() == 1 || !diagram.graphs.front().flavours.empty());
      for (const DiagramGraph& graph : diagram.graphs) {
        expect_consistent_graph(graph, request.model, process.particles.size());
      }
    }
  }
}

/// Users' cards name these numbers, so they may never change.
TEST(DiagramListing, KeepsItsNumbers) {
  const Request request = request_of("process = u u~ > d d~\nexclude_diagrams = 2");
  std::vector<std::string> found;
  for (const Diagram& diagram : list_diagrams(request, request.processes.front()).diagrams) {
    found.push_back(diagram_in_words(diagram, request.model));
  }
  EXPECT_THAT(found, testing::ElementsAre("12g", "(d) (12d) 12g 34g", "(t) (12t) 12g 34g", "(g) (12g) 12g 34g",
                                          "(gh) (12gh) 12g 34g", "(u~) (1g) (12u~) 34g", "(g) (1u) (12g) 34g",
                                          "(d) (12d) (123g) 12g", "(g) (12g) (123d~) 12g", "(g) (1u) (12g) (123d~)",
                                          "(g) (1u) (12g) (124d)"));

  // The order of larger lists, by a digest of their outlines.
  for (const auto& [card, digest] : {std::pair{"model = massless-qcd\nprocess = u u~ > b b~ b b~", "3aa81e42c246d874"},
                                     {"process = g g > t t~ h", "bf5dcea6d0818055"}}) {
    const Request larger = request_of(card);
    std::string text;
    for (const Diagram& diagram : list_diagrams(larger, larger.processes.front()).diagrams) {
      std::vector<std::string> words = split_words(diagram_in_words(diagram, larger.model));
      std::ranges::sort(words);
      text += join(words, " ") + "\n";
    }
    EXPECT_EQ(content_digest(text), digest) << card;
  }
}

TEST(DiagramListing, GathersTheFlavoursThatCoupleAlike) {
  const Request request = request_of("process = g g > z g\norder = loop-induced\nexclude = t");
  for (const Diagram& diagram : list_diagrams(request, request.processes.front()).diagrams) {
    std::vector<std::string> flavours;
    for (const DiagramGraph& graph : diagram.graphs) flavours.push_back(particle_names(request.model, graph.flavours));
    EXPECT_THAT(flavours, testing::ElementsAre("d s b", "u c"));
  }
}

TEST(DiagramListing, HalvesOnlyTheGluonBubble) {
  const Request request = request_of("model = massless-qcd\nprocess = u u~ > d d~");
  std::vector<std::string> halved;
  for (const Diagram& diagram : list_diagrams(request, request.processes.front()).diagrams) {
    if (diagram.graphs.front().symmetry != 1) halved.push_back(diagram_in_words(diagram, request.model));
  }
  EXPECT_THAT(halved, testing::ElementsAre("(g) (12g) 12g 34g"));
}

}  // namespace
}  // namespace amplgen
