#include <gmock/gmock.h>

#include "card_in_memory.hpp"

namespace amplgen {
namespace {

using ::testing::HasSubstr;

std::string notes_on(const std::string& card, const FilesInMemory& files = {}) {
  return join(request_of(card, files).notes, "\n");
}

TEST(Omissions, AZeroThatRemovesACouplingOfNamedLegsIsNamed) {
  EXPECT_THAT(notes_on("process = p p > b b~ h"), HasSubstr("no coupling 'b~ b h', since the card leaves mass.b at 0"));
  EXPECT_THAT(notes_on("process = h > ta+ ta-"), HasSubstr("mass.ta"));
  EXPECT_THAT(card_error("process = u s~ > e+ ve"), HasSubstr("ckm.lambda"));
  for (const char* card :
       {"process = p p > b b~ h\nmass.b = 4.75", "process = u u~ > b b~ b b~", "process = p p > t t~ h"}) {
    EXPECT_EQ(notes_on(card), "") << card;
  }
}

TEST(Omissions, AnExclusionThatBreaksACancellationGetsAWarning) {
  EXPECT_THAT(notes_on("process = b b~ > w+ w-\nexclude = t"), HasSubstr("'t' is excluded"));
  EXPECT_EQ(notes_on("process = e+ e- > u u~\nexclude = z"), "");
}

TEST(Omissions, AWMassThatDoesNotFollowTheCardGetsAWarning) {
  const FilesInMemory files{{"p.dat", "block sminputs\n1 132.507\n2 1.16639e-5\n4 91.188\n"}};
  EXPECT_THAT(notes_on("process = u u~ > d d~\nparam_card = p.dat\nmass.z = 95", files),
              HasSubstr("not from the card's"));
}

}  // namespace
}  // namespace amplgen
