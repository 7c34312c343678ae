#include "generator/emit/descriptor_source.hpp"

#include <gmock/gmock.h>

#include "runtime/loading/cells.hpp"

namespace amplgen {
namespace {

/// What a compiler makes of the string literals of the first table, after its tag and its columns.
std::string compiled_rows(const std::string& source) {
  std::string text;
  for (const std::string& line : split_words(source, "\n")) {
    if (!line.starts_with("    \"")) continue;
    for (std::size_t k = 5; k + 1 < line.size(); ++k) {
      EXPECT_NE(line[k], '"');
      text += line[k] == '\\' ? static_cast<char>(std::stoi(line.substr((k += 3) - 2, 3), nullptr, 8)) : line[k];
    }
  }
  return text;
}

TEST(DescriptorSource, AnyTextAndNumberReadsBackAsItWas) {
  std::mt19937 random(3);
  std::vector<program::OlpSetting> rows(200);
  for (program::OlpSetting& row : rows) {
    for (auto length = random() % 8; length > 0; --length) row.name += "'\";\\? ]\n-\xe9x"[random() % 11];
    row.value = std::ldexp(std::uniform_real_distribution(-1.0, 1.0)(random), static_cast<int>(random() % 600) - 300);
  }
  DescriptorSource source;
  source.add_table("settings", rows, [&](std::size_t k) { return rows[k].name; });
  const std::string text = compiled_rows(source.definition("x", false));
  Cells cells("settings", text);
  for (const program::OlpSetting& row : rows) {
    program::OlpSetting found;
    cells.read_row(found, 2);
    EXPECT_EQ(found.name, row.name);
    EXPECT_EQ(found.value, row.value);
  }
  EXPECT_TRUE(cells.at_end());
}

TEST(DescriptorSource, HeadsEachBlockWithItsFirstRow) {
  DescriptorSource source;
  source.add_table("empty", std::vector<Index>());
  source.add_table("rows", std::vector<Index>{4, no_index, 6}, [](std::size_t k) { return k < 2 ? "first" : "last"; });
  EXPECT_EQ(source.definition("x", false), R"(constexpr Section x_sections[] = {
  table("rows", "entry",
    // 0: first
    "4; -;"
    // 2: last
    "6;"
  ),
};
constexpr Descriptor x(1, x_sections);
)");
}

}  // namespace
}  // namespace amplgen
