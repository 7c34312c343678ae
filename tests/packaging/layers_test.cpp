// The script by which the build enforces its layers, on small trees of sources.
#include <gmock/gmock.h>

#include <regex>

#include "support/programs.hpp"

namespace amplgen::test {
namespace {

/// Each file includes one header. Gives the complaint on one line, or "".
std::string layer_complaint(const std::map<std::string, std::string>& includes) {
  const Scratch folder;
  for (const auto& [file, header] : includes) save(folder / ("src/" + file), "#include \"" + header + "\"\n");
  const Outcome outcome =
      run({"cmake", "-DSOURCES=" + folder / "src", "-P", AMPLGEN_SOURCE_DIR "/src/check_layers.cmake"});
  EXPECT_EQ(outcome.status != 0, !outcome.err.empty());
  return std::regex_replace(outcome.err, std::regex("\\s+"), " ");
}

TEST(Layers, AreEnforced) {
  using testing::HasSubstr;
  EXPECT_EQ(layer_complaint({{"cli/a.cpp", "runtime/x/b.hpp"}, {"runtime/x/b.hpp", "text/c.hpp"}}), "");
  EXPECT_THAT(layer_complaint({{"runtime/x/b.hpp", "cli/a.hpp"}}), HasSubstr("the layer runtime may not see"));
  EXPECT_THAT(layer_complaint({{"montecarlo/a.cpp", "runtime/evaluator/state.hpp"}}), HasSubstr("may not see"));
  EXPECT_THAT(layer_complaint({{"runtime/x/a.cpp", "amplgen/internal/tables.hpp"}}), HasSubstr("only runtime/loading"));
  EXPECT_THAT(layer_complaint({{"cli/a.cpp", "runtime/x/a.hpp"},
                               {"runtime/x/a.hpp", "runtime/y/b.hpp"},
                               {"runtime/y/b.hpp", "runtime/x/c.hpp"}}),
              HasSubstr("cycle: runtime/x -> runtime/y -> runtime/x"));
}

}  // namespace
}  // namespace amplgen::test
