#include "generator/generate.hpp"

#include <gmock/gmock.h>

#include "card/card_in_memory.hpp"

namespace amplgen {
namespace {

std::string generated_text(const std::string& card, const std::string& file, const FilesInMemory& files = {}) {
  for (const SourceFile& source : generate_sources(request_of(card, files), [](const std::string&) {})) {
    if (source.name == file) return source.text;
  }
  return "";
}

std::string generation_error(const std::string& card) {
  return input_error_of([&] { generated_text(card, ""); });
}

TEST(Generate, RefusesWhatItCannotComputeWithTheCause) {
  using ::testing::HasSubstr;
  EXPECT_THAT(generation_error("\nprocess = g g > h h\n"),
              ::testing::AllOf(HasSubstr("test.card:2:"), HasSubstr("order = loop-induced")));
  EXPECT_THAT(generation_error("process = u u~ > d d~\nalpha_s_power = 0\n"), HasSubstr("electroweak loops"));
  EXPECT_THAT(generation_error("process = u u~ > d d~\nalpha_s_power = 3\n"), HasSubstr("has the powers 0, 1, 2"));
  EXPECT_THAT(generation_error("process = g g > t t~\norder = loop-induced\n"), HasSubstr("has tree diagrams"));
  EXPECT_THAT(generation_error("process = h > a a\norder = loop-induced\n"), HasSubstr("electroweak loops"));
  EXPECT_THAT(generation_error("process = g g > t t~\nexclude_in_loops = t\n"), HasSubstr("not finite without"));
  EXPECT_THAT(generation_error("model = massless-qcd\nprocess = u d~ > s c~\n"), HasSubstr("test.card:2:"));
}

TEST(Generate, SaysWhichOrdersItLeavesOut) {
  std::string report;
  generate_sources(request_of("process = u u~ > d d~\norder = lo\n"), [&](const std::string& line) { report += line; });
  EXPECT_THAT(report, ::testing::HasSubstr("left out are its terms with alpha_s_power = 0, 1"));
}

TEST(Generate, GivesCrossingsAndEqualFlavoursOneAmplitude) {
  const std::string card = "order = lo\nprocess = u u~ > t t~ g\nprocess = g d~ > t t~ d~\n";
  EXPECT_NE(generated_text(card, "amplitude_0.cpp"), "");
  EXPECT_EQ(generated_text(card, "amplitude_1.cpp"), "");
}

/// The text of each kernel's file, by its name.
std::map<std::string, std::string> generated_kernels(const std::string& card, const FilesInMemory& files = {}) {
  std::map<std::string, std::string> kernels;
  for (const SourceFile& source : generate_sources(request_of(card, files), [](const std::string&) {})) {
    if (source.name.starts_with("kernels/")) kernels[source.name] = source.text;
  }
  return kernels;
}

TEST(Generate, DerivesTheKernelsFromTheModel) {
  std::string model = load_from_disk(AMPLGEN_SOURCE_DIR "/models/massless-qcd").value();
  const std::string card = "model = mine\nprocess = g g > g g\norder = lo\n";
  const auto before = generated_kernels(card, {{"mine", model}});
  EXPECT_EQ(generated_kernels(card, {{"mine", model}}), before);
  const std::size_t start = model.find("vertex g g g g");
  model.erase(start, model.find("\n\n", start) - start);
  EXPECT_LT(generated_kernels(card, {{"mine", model}}).size(), before.size());
}

TEST(Generate, GivesKernelsOfOneNameTheSameCodeInEveryLibrary) {
  const auto code = [](const std::string& text) { return text.substr(text.find("#pragma once")); };
  const auto quarks = generated_kernels("model = massless-qcd\nprocess = u u~ > d d~\n");
  int shared = 0;
  for (const auto& [name, text] : generated_kernels("process = g g > t t~\n")) {
    if (!quarks.contains(name)) continue;
    EXPECT_EQ(code(text), code(quarks.at(name))) << name;
    ++shared;
  }
  EXPECT_GT(shared, 5);
}

TEST(Generate, SaysWhatEachKernelAndEachBlockOfTheTablesIs) {
  using ::testing::HasSubstr;
  const std::string card = "process = g g > t t~\n";
  std::string kernels;
  for (const auto& [name, text] : generated_kernels(card)) kernels += text;
  for (const char* words : {"// The vertex t~ t g, in a loop.", "// The vertex g g g.", "// A rational term of loops.",
                            "// The mass counterterm t~ t.", "as in a model file: gamma(3)\n"}) {
    EXPECT_THAT(kernels, HasSubstr(words));
  }
  for (const char* words : {"all incoming: g(1) g(2) t(3) t~(4)\n", ": g*(1,2) from g(1) g(2)\n",
                            "the tree diagrams that join t~(4) t*(1,3) g(2)\n", "-gh-(1,2)"}) {
    EXPECT_THAT(generated_text(card, "amplitude_0.cpp"), HasSubstr(words));
  }
}

TEST(Generate, KeepsAnyTextInsideItsComment) {
  EXPECT_EQ(source_comment("a\nb \\"), "// a\\012b \\134\n");
  EXPECT_EQ(source_comment(std::string(100, 'x') + " " + std::string(30, 'y'), "  "),
            "  // " + std::string(100, 'x') + "\n  // " + std::string(30, 'y') + "\n");
}

}  // namespace
}  // namespace amplgen
