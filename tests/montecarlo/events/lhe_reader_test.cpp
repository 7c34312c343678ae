#include "montecarlo/events/lhe_reader.hpp"

#include <gmock/gmock.h>

#include "montecarlo/events/lhe_event.hpp"
#include "montecarlo/events/lhe_weights.hpp"
#include "support/programs.hpp"

namespace amplgen::test {
namespace {

using testing::HasSubstr;

std::string lhe_features() { return text_of(AMPLGEN_SOURCE_DIR "/tests/fuzz/seeds/events/features"); }

/// The pieces joined again, or the message of the refusal.
std::string lhe_pieces(const std::string& text) {
  std::stringbuf bytes(text);
  try {
    LheReader reader(bytes, "in");
    std::string all = reader.head().text;
    while (const auto event = reader.next()) all += event->before + event->text;
    return all + reader.tail();
  } catch (const InputError& error) {
    return error.what();
  }
}

TEST(LheReader, LosesNothing) {
  const std::string text = lhe_features();
  const std::size_t root = text.find("<Les");
  EXPECT_EQ(lhe_pieces(text), text.substr(root, text.find("</Les") - root) + "# after\n");
}

TEST(LheReader, ReadsNumbersScalesAndGroups) {
  std::stringbuf bytes(lhe_features());
  LheReader reader(bytes, "in");
  const LheEventText first = reader.next().value(), second = reader.next().value();
  EXPECT_FALSE(reader.next());
  EXPECT_EQ(first.line, 12);
  EXPECT_FALSE(first.grouped);
  EXPECT_TRUE(second.grouped);
  const LheEvent event = parse_lhe_event(first.text).value();
  EXPECT_EQ(event.weight, 2.5);
  EXPECT_EQ(event.scale, 30);
  EXPECT_EQ(event.particles.at(2).momentum, (Momentum{50, 40, 0, 30}));
  EXPECT_EQ(parse_lhe_event(second.text)->scale, 4);
  EXPECT_EQ(parse_lhe_event(std::string(second.text).replace(second.text.find("mur"), 3, "mus"))->scale, 5);
  EXPECT_FALSE(parse_lhe_event("<event>2000000000 1 1 1 1 1</event>"));
  EXPECT_FALSE(parse_lhe_event(std::string(first.text).replace(first.text.find("40"), 2, "NaN")));
}

TEST(LheReader, ReportsEveryTruncationWithItsLine) {
  const std::string text = lhe_features();
  for (std::size_t size = text.find("<header>"); size < text.find("\n# after"); ++size) {
    const std::string line = std::to_string(1 + std::count(text.begin(), text.begin() + size - 1, '\n'));
    ASSERT_THAT(lhe_pieces(text.substr(0, size)),
                testing::AllOf(testing::StartsWith("in:" + line + ":"), HasSubstr("truncated")));
  }
}

TEST(LheReader, RefusesWhatWouldLoseEvents) {
  const std::string text = lhe_features();
  EXPECT_THAT(lhe_pieces(text + text), HasSubstr("in:29: more events follow"));
  EXPECT_THAT(lhe_pieces(std::string(text).erase(text.find("</event>"), 8)), HasSubstr("line 12 has no </event>"));
  EXPECT_THAT(lhe_pieces("HepMC::Version 3\n"), HasSubstr("no Les Houches event file"));
}

TEST(LheWeights, JoinTheBlocksThatAreThere) {
  const std::vector<WeightName> names{{"k", "a < b"}};
  std::stringbuf bytes(lhe_features());
  EXPECT_THAT(head_with_weights(LheReader(bytes, "in").head(), "g", names, ""),
              HasSubstr("a</weight>\n<weightgroup name=\"g\" type=\"g\" combine=\"none\">\n"
                        "<weight id=\"k\">a &#60; b</weight>\n</weightgroup>\n</initrwgt>\n"));
  EXPECT_EQ(event_with_weights("<event>\n1\n <rwgt>\n </rwgt>\n</event>", names, std::array{2.0}, "<a/>"),
            "<event>\n1\n <rwgt>\n<wgt id='k'> +2.0000000000e+00 </wgt>\n </rwgt>\n<a/>\n</event>");
  EXPECT_EQ(event_with_weights("<event>1<!--</rwgt>--></event>", names, std::array{2.0}, "<a/>"),
            "<event>1<!--</rwgt>-->\n<rwgt>\n<wgt id='k'> +2.0000000000e+00 </wgt>\n</rwgt>\n<a/>\n</event>");
}

}  // namespace
}  // namespace amplgen::test
