#include "text/text_file.hpp"

#include <random>
#include <sstream>

#include "input_error_of.hpp"

namespace amplgen {
namespace {

std::string utf16_bytes(const std::u16string& text, bool little_endian) {
  std::string bytes;
  for (const char16_t unit : text) {
    bytes += static_cast<char>(little_endian ? unit & 0xFFU : unit >> 8U);
    bytes += static_cast<char>(little_endian ? unit >> 8U : unit & 0xFFU);
  }
  return bytes;
}

TEST(TextFile, DecodesEachEncoding) {
  EXPECT_EQ(decode_text("\xEF\xBB\xBFx = \xC2\xB5\n", "f"), "x = \u00B5\n");
  EXPECT_EQ(decode_text("x = \xB5 \x96 \xE9t\xE9", "f"), "x = \u00B5 \u2013 \u00E9t\u00E9");
  for (const bool little_endian : {true, false}) {
    for (const std::u16string mark : {u"", u"\uFEFF"}) {
      EXPECT_EQ(decode_text(utf16_bytes(mark + u"mu = \u00B5 \U0001D707\r\nb", little_endian), "f"),
                "mu = \u00B5 \U0001D707\nb");
    }
  }
  EXPECT_EQ(decode_text("", "f"), "");
  EXPECT_EQ(decode_text("x", "f"), "x");
}

TEST(TextFile, CountsLinesWithAnyEnding) {
  std::istringstream bytes("a\r\nb\rc\n\r\ne");
  TextFile file(bytes, "f");
  std::string line;
  int number = 0;
  for (const char* expected : {"a", "b", "c", "", "e"}) {
    ASSERT_TRUE(file.read_line(line));
    EXPECT_EQ(line, expected);
    EXPECT_EQ(file.location().line, ++number);
  }
  EXPECT_FALSE(file.read_line(line));
}

TEST(TextFile, PeeksAndServesAsStream) {
  std::istringstream bytes("\xEF\xBB\xBF\r\n  {12\r\n}");
  TextFile file(bytes, "f");
  EXPECT_EQ(file.peek_past_blanks(), '{');
  std::istream in(&file);
  char brace = 0;
  int number = 0;
  in >> brace >> number;
  EXPECT_EQ(number, 12);
  EXPECT_EQ(file.location().line, 2);
}

TEST(TextFile, KeepsCharactersAcrossItsBuffers) {
  const std::array<std::pair<std::string, std::u16string>, 5> pieces{
      {{"a", u"a"}, {"bc ", u"bc "}, {"\u2212", u"\u2212"}, {"\U0001D707", u"\U0001D707"}, {"\n", u"\r\n"}}};
  std::mt19937 random(1);
  std::string expected;
  std::string narrow;
  std::u16string wide;
  while (expected.size() < 400'000) {
    const auto& [utf8, utf16] = pieces[random() % pieces.size()];
    expected += utf8;
    narrow += utf8 == "\n" ? "\r\n" : utf8;
    wide += utf16;
  }
  EXPECT_TRUE(decode_text(narrow, "f") == expected);
  EXPECT_TRUE(decode_text(utf16_bytes(wide, true), "f") == expected);
}

TEST(TextFile, RefusesWhatIsNoText) {
  using namespace std::string_literals;
  const auto error = [](const std::string& bytes) { return input_error_of([&] { decode_text(bytes, "f"); }); };
  EXPECT_TRUE(says(error("first line\nsecond\0line"s), "f:2: this is not a text file"));
  EXPECT_TRUE(says(error("\xFF\xFE\0\0x\0\0\0"s), "UTF-32"));
  EXPECT_TRUE(says(error("\xFF\xFEx\0y"s), "middle of a character"));
  EXPECT_TRUE(says(error("\x1F\x8B\x08"), "gunzip"));
  EXPECT_TRUE(says(input_error_of([] { TextFile(AMPLGEN_SOURCE_DIR "/no such file"); }), "cannot read"));
  EXPECT_TRUE(says(input_error_of([] { TextFile(AMPLGEN_SOURCE_DIR "/models"); }), "directory"));
  EXPECT_TRUE(
      says(input_error_of([] { read_bytes(AMPLGEN_SOURCE_DIR "/models/sm", 1024, "card"); }), "limit of 1 KiB"));
}

TEST(TextFile, LimitsLinesButNotStreams) {
  const std::string long_line(3 * TextFile::max_line_bytes, 'x');
  EXPECT_EQ(decode_text(long_line, "f").size(), long_line.size());
  std::istringstream bytes(long_line);
  TextFile file(bytes, "f");
  std::string line;
  EXPECT_TRUE(says(input_error_of([&] { file.read_line(line); }), "f:1: the line is longer than the limit"));
}

}  // namespace
}  // namespace amplgen
