// Runs `amplgen integrate` on the few libraries that the tests share.
#pragma once

#include <gtest/gtest.h>

#include <cmath>
#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "support/programs.hpp"

namespace amplgen::test {

/// The lines of a card that shape its library, and the name of that.
struct LibraryCard {
  const char* name;
  const char* lines;

  [[nodiscard]] std::string directory() const { return std::string(AMPLGEN_BINARY_DIR "/generated/") + name; }

  /// The command for this card with these run keys. Its results go to `folder`/results.
  [[nodiscard]] std::vector<std::string> command(const Scratch& folder, const std::string& keys,
                                                 const std::vector<std::string>& options = {"--json"}) const {
    const std::string card = save(folder / (std::string(name) + ".card"), lines + keys);
    std::vector<std::string> words{amplgen_program, "integrate",       card, "-o", directory(),
                                   "--results",     folder / "results"};
    words.insert(words.end(), options.begin(), options.end());
    return words;
  }

  [[nodiscard]] nlohmann::json integrate(const std::string& keys) const {
    const Scratch folder;
    return nlohmann::json::parse(output_of(command(folder, keys)));
  }

  /// The message of a run that must be refused.
  [[nodiscard]] std::string refusal(const std::string& keys) const {
    const Scratch folder;
    const Outcome outcome = run(command(folder, keys));
    EXPECT_EQ(outcome.status, 2) << keys << outcome.err;
    EXPECT_EQ(outcome.out, "");
    return outcome.err;
  }
};

inline constexpr LibraryCard quark_pair_card{"ee_uubar", "process = e+ e- > u u~\nexclude = z\n"};
inline constexpr LibraryCard three_jet_card{"ee_uubar_g", "process = e+ e- > u u~ g\nexclude = z\n"};
inline constexpr LibraryCard lepton_pair_card{"lepton_pairs", "process = p p > e+ e-\n"};

inline double value_in(const nlohmann::json& result, const char* part) { return result.at(part).at("value"); }
inline double error_in(const nlohmann::json& result, const char* part) { return result.at(part).at("error"); }

/// Within four standard deviations, of which one is at most `precision` times the expected value.
inline void expect_part(const nlohmann::json& result, const char* part, double expected, double precision) {
  EXPECT_NEAR(value_in(result, part), expected, 4 * error_in(result, part)) << part;
  EXPECT_LT(error_in(result, part), precision * std::abs(expected)) << part;
}

}  // namespace amplgen::test
