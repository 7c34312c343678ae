#include "generator/diagrams/selection.hpp"

#include <gmock/gmock.h>

#include <random>

#include "../card/card_in_memory.hpp"
#include "generator/generate.hpp"

namespace amplgen {
namespace {

constexpr const char* card_of_eleven_diagrams = "process = u u~ > d d~\n";

std::string dropped_by(const std::string& keys) {
  const Request request = request_of(card_of_eleven_diagrams + keys);
  return diagram_numbers_text(dropped_diagrams(request, list_diagrams(request, request.processes.front())));
}

std::string sources_of_card(const std::string& card) {
  std::string text;
  for (const SourceFile& file : generate_sources(request_of(card), [](const std::string& /*line*/) {}))
    text += file.text;
  return text;
}

TEST(DiagramSelection, ReadsListsAsPeopleWriteThem) {
  EXPECT_EQ(dropped_by("exclude_diagrams = 3"), "3");
  EXPECT_EQ(dropped_by("exclude_diagrams = 9 - 11,2 4..5; 4"), "2, 4-5, 9-11");
  EXPECT_EQ(dropped_by("exclude_diagrams = 2–4"), "2-4");
  EXPECT_EQ(dropped_by("only_diagrams = 1, 6-9\nexclude_diagrams = 7"), "2-5, 7, 10-11");
  EXPECT_EQ(dropped_by("exclude_diagrams ="), "");
  EXPECT_EQ(dropped_by("exclude_diagrams = none"), "");
}

TEST(DiagramSelection, ReadsBackWhatItWrites) {
  const DiagramList list{{}, 0, std::vector<Diagram>(40)};
  std::mt19937 random(8);
  for (int trial = 0; trial < 100; ++trial) {
    std::set<int> numbers;
    for (int k = 0; k <= trial; ++k) numbers.insert(static_cast<int>(random() % 40) + 1);
    EXPECT_EQ(parse_diagram_numbers(diagram_numbers_text(numbers), list, "list"), numbers);
  }
}

TEST(DiagramSelection, RefusesWhatItCannotMean) {
  const auto refusal = [](const std::string& keys) {
    return input_error_of([&] { sources_of_card(card_of_eleven_diagrams + keys); });
  };
  using testing::HasSubstr;
  EXPECT_EQ(refusal("only_diagrams = 1-12"),
            "test.card:2: only_diagrams names diagram 12, but the process has the trees 1 and loops 2-11");
  EXPECT_THAT(refusal("exclude_diagrams = 0"), HasSubstr("names diagram 0"));
  for (const std::string list : {"5-3", "box", "3-", "-3", "1.5", "1-2-3", ",", "99999999999999"}) {
    EXPECT_THAT(refusal("exclude_diagrams = " + list), HasSubstr("takes diagram numbers")) << list;
  }
  EXPECT_THAT(refusal("only_diagrams = 5"), HasSubstr("keeps no tree diagram"));
  EXPECT_THAT(refusal("exclude_diagrams = 1-11"), HasSubstr("keeps no diagram"));
  EXPECT_THAT(refusal("process = u u~ > g g\nexclude_diagrams = 3"), HasSubstr("ambiguous: the card has 2 channels"));
}

TEST(DiagramSelection, OfAllDiagramsChangesNothing) {
  EXPECT_EQ(sources_of_card(card_of_eleven_diagrams + std::string("only_diagrams = 1-11")),
            sources_of_card(card_of_eleven_diagrams));
}

}  // namespace
}  // namespace amplgen
