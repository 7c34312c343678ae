#include "runtime/loading/sections.hpp"

#include <gmock/gmock.h>

namespace amplgen {
namespace {

using descriptor::Descriptor;
using descriptor::Section;
using descriptor::table;

template <class Row>
std::vector<Row> rows_of(const Section& section, std::uint32_t version = 1) {
  const Section list[] = {section};  // NOLINT(modernize-avoid-c-arrays)
  const Descriptor stored(version, list);
  Sections sections(stored);
  std::vector<Row> rows;
  sections.read("rows", rows);
  sections.require_all_read();
  return rows;
}

template <class Row>
void expect_refusal(const Section& section, const char* cause, std::uint32_t version = 1) {
  EXPECT_THAT([&] { rows_of<Row>(section, version); },
              testing::ThrowsMessage<std::invalid_argument>(testing::HasSubstr(cause)));
}

TEST(Sections, ReadsNumbersTextsAndLists) {
  const auto channels = rows_of<program::Channel>(
      table("rows", "plan incoming identical_permutations legs", "- 2 1 ['z''a' -32 0  '; ]' 1 1];7 1 6 [];"));
  ASSERT_EQ(channels.size(), 2);
  EXPECT_EQ(channels[0].plan, no_index);
  ASSERT_EQ(channels[0].legs.size(), 2);
  EXPECT_EQ(channels[0].legs[0].name, "z'a");
  EXPECT_EQ(channels[0].legs[0].pdg, -32);
  EXPECT_EQ(channels[0].legs[1].name, "; ]");
  EXPECT_EQ(channels[1].identical_permutations, 6);
}

TEST(Sections, GivesDefaultsToTheColumnsThatAnOlderLibraryLacks) {
  const program::Leg leg = rows_of<program::Leg>(table("rows", "kind mass", "1 4;")).at(0);
  EXPECT_EQ(leg.mass, 4);
  EXPECT_EQ(leg.colours, 1);
  EXPECT_EQ(leg.casimir, no_index);
}

TEST(Sections, RefusesWhatOnlyALaterReleaseKnows) {
  expect_refusal<program::Mass>(table("rows", "mass squared width", "1 2 3;"), "the columns 'mass squared width'");
  expect_refusal<program::Mass>(table("rows", "mass square", "1 2;"), "a later release");
  expect_refusal<program::Mass>(table("charges", "entry", "1;"), "the section 'charges'");
  expect_refusal<program::Mass>(table("rows", "mass squared", "1 2;"), "version 2", 2);
}

TEST(Sections, RefusesADamagedTable) {
  for (const Section& section :
       {table("rows", "value text", "1;"), table("rows", "value text", "1 'open;"),
        table("rows", "value text", "1 'a' 2;"), table("rows", "value text", "x 'a';"),
        table("rows", "value text", "99999999999 'a';"), table("rows", "value text", "1 'a'")}) {
    expect_refusal<program::Requirement>(section, "'rows' is damaged");
  }
}

}  // namespace
}  // namespace amplgen
