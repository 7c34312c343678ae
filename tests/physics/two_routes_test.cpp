#include <gmock/gmock.h>

#include "physics/amplitudes.hpp"

namespace amplgen::test {
namespace {

/// Masses, widths, chiral couplings and a decay, with parameters that are not the card's.
TEST(TwoRoutes, AgreeInTheStandardModel) {
  standard_model_library();
  const std::string directory = AMPLGEN_BINARY_DIR "/generated/standard";
  for (const char* channel : {"g g > t t~", "u d~ > w+ g", "t > b w+"}) {
    const Outcome outcome =
        run_amplgen({"check", directory, "--diagrams", "--channel", channel, "--points", "1", "--set", "mass.t=173"});
    EXPECT_EQ(outcome.status, 0) << outcome.out << outcome.err;
    EXPECT_THAT(outcome.out, testing::ContainsRegex("ok +[0-9]+ tree.*ok +[0-9]+ loop"));
  }
}

}  // namespace
}  // namespace amplgen::test
