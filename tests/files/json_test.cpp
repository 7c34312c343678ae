#include "files/json.hpp"

#include <gtest/gtest.h>

namespace amplgen {
namespace {

TEST(Json, GivesEachObjectOfAListItsLine) {
  const Json rows = Json::array({{{"x", 0.1}, {"p", {1, 2}}}, {{"x", NAN}}});
  EXPECT_EQ(json_text({{"a\"", "\xff\n"}, {"none", Json::array()}, {"rows", rows}}),
            "{\"a\\\"\": \"\xef\xbf\xbd\\n\", \"none\": [], \"rows\": [\n"
            "  {\"x\": 0.1, \"p\": [1, 2]},\n  {\"x\": null}\n]}\n");
}

}  // namespace
}  // namespace amplgen
