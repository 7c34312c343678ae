#include <nlohmann/json.hpp>

#include "cli/fixtures.hpp"

namespace amplgen::test {
namespace {

std::size_t occurrences_in_page(const std::string& page, const std::string& piece) {
  std::size_t count = 0;
  for (std::size_t at = page.find(piece); at != std::string::npos; at = page.find(piece, at + 1)) ++count;
  return count;
}

TEST(DiagramsCommand, WritesOnePageThatLoadsNothing) {
  const Scratch folder;
  const std::string card = save(folder / "pair.card", "process = u u~ > d d~\nexclude_diagrams = 3\n");
  output_of({"env", "-C", folder.path(), amplgen_program, "diagrams", card});
  const std::string page = text_of(folder / "pair_diagrams.html");
  EXPECT_EQ(occurrences_in_page(page, "<figure "), 11);
  EXPECT_THAT(page,
              testing::ContainsRegex("Trees \\(1\\).*Bubbles with 2 \\+ 2 legs \\(4\\).*Triangles.*Boxes \\(2\\)"));
  EXPECT_THAT(page, HasSubstr("<figure id='d3' class='dropped'"));
  EXPECT_EQ(occurrences_in_page(page, "href="), occurrences_in_page(page, "href='#"));
  EXPECT_THAT(page, Not(testing::ContainsRegex("src=|url\\(|http")));
}

TEST(DiagramsCommand, WritesSinglePicturesButKeepsForeignFiles) {
  const Scratch folder;
  const std::string card = save(folder / "two.card", two_channel_card);
  const std::vector<std::string> command{"diagrams", card,           "--channel", "u u~ > g g",
                                         "--svg",    folder / "svg", "--diagram", "1-2,5"};
  ASSERT_EQ(run_amplgen(command).status, 0);
  ASSERT_EQ(run_amplgen(command).status, 0);
  EXPECT_THAT(snapshot(folder / "svg"),
              testing::ElementsAre(testing::Key("diagram_1.svg"), testing::Key("diagram_2.svg"),
                                   testing::Key("diagram_5.svg")));
  EXPECT_THAT(text_of(folder / "svg/diagram_1.svg"),
              testing::AllOf(HasSubstr("<title>Diagram 1 of u u~ &#62; g g"), HasSubstr("id='gluon'")));

  save(folder / "svg/diagram_5.svg", "retouched");
  const auto before = snapshot(folder.path());
  EXPECT_EQ(run_amplgen(command).status, 2);
  EXPECT_EQ(run_amplgen({"diagrams", card, "-o", card}).status, 2);
  EXPECT_EQ(run_amplgen({"diagrams", card, "--svg", card}).status, 2);
  EXPECT_THAT(run_amplgen({"diagrams", card, "--json", "--diagram", "11"}).err, HasSubstr("trees 1 and loops 2-10"));
  EXPECT_THAT(run_amplgen({"diagrams", card, "--json", "--channel", "2"}).err, HasSubstr("has no channel '2'"));
  EXPECT_EQ(snapshot(folder.path()), before);
}

TEST(DiagramsCommand, PrintsGraphsAsJson) {
  const Scratch folder;
  const auto document = nlohmann::json::parse(
      output_of({amplgen_program, "diagrams", save(folder / "pair.card", "process = u u~ > d d~\n"), "--json"}));
  EXPECT_EQ(document["version"], 1);
  EXPECT_EQ(document["trees"], 1);
  EXPECT_EQ(document["loops"], 10);
  EXPECT_EQ(document["diagrams"][0]["graphs"][0]["lines"][4],
            nlohmann::json::parse(R"({"particle": "g", "pdg": 21, "from": 1, "to": 0, "legs": [1, 2]})"));
  EXPECT_EQ(document["diagrams"][1]["graphs"][0]["multiplicity"], 5);
  EXPECT_EQ(document["diagrams"][10]["topology"], "box");
}

}  // namespace
}  // namespace amplgen::test
