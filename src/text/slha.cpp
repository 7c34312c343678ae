#include "text/slha.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <set>
#include <sstream>

#include "text/text_file.hpp"

namespace amplgen {
namespace {

constexpr std::size_t max_slha_bytes = 1 << 20;

class SlhaReader {
 public:
  void read(const std::string& line, const Location& where) {
    const std::size_t comment = std::min(line.find('#'), line.size());
    const std::vector<std::string> words =
        split_words(upper_case(plain_punctuation(line.substr(0, comment))), " \t\f\v");
    if (words.empty() || words[0].starts_with('<')) return;  // Event files wrap the card in <slha> tags.
    if (words[0] == "BLOCK") {
      if (words.size() < 2 || words[1].size() > 64) throw InputError(where, "expected 'BLOCK NAME'");
      block_ = printable(words[1]);
      skipping_ = block_ == "QNUMBERS" || block_.ends_with("INFO");
    } else if (words[0] == "DECAY") {
      if (words.size() != 3) throw InputError(where, "expected 'DECAY PDG WIDTH'");
      add("DECAY", {words[1], words[2]}, where, false);
      skipping_ = true;  // Branching ratios follow.
    } else if (words[0] == "XSECTION") {
      skipping_ = true;
    } else if (!skipping_ || !parse_number(words[0])) {
      if (block_.empty() || skipping_)
        throw InputError(where, "expected 'BLOCK' or 'DECAY', but found " + in_quotes(trim(line)));
      const std::string remark = fold_case(line.substr(comment));
      add(block_, words, where, remark.find(':') != std::string::npos && remark.find("sqrt") != std::string::npos);
    }
  }

  SlhaCard card;

 private:
  void add(std::string key, const std::vector<std::string>& words, const Location& where, bool dependent) {
    const bool has_one_index = key == "MASS" || key == "SMINPUTS" || key == "YUKAWA";
    for (std::size_t i = 0; i + 1 < words.size(); ++i) {
      const std::optional<int> index = parse_integer(words[i]);
      if (!index)
        throw InputError(where, "expected whole numbers and then one value, but found " + in_quotes(join(words, " ")));
      key += " " + std::to_string(*index);
    }
    if (has_one_index && words.size() != 2) {
      throw InputError(where, "expected one whole number and one value, but found " + in_quotes(join(words, " ")));
    }
    std::optional<double> value = parse_number(words.back());
    if (value && !std::isfinite(*value)) value.reset();
    const auto [entry, is_new] = card.emplace(key, SlhaEntry{words.back(), value, where, dependent});
    if (!is_new)
      throw InputError(where,
                       in_quotes(key) + " is already set on line " + std::to_string(entry->second.location.line));
  }

  std::string block_;
  bool skipping_ = false;
};

double slha_number(const std::string& key, const SlhaEntry& entry) {
  if (entry.value) return *entry.value;
  const char* remedy = entry.text.starts_with("AUTO") ? "; amplgen does not compute widths, so put in the value" : "";
  throw InputError(entry.location, key + " must be a finite number, not " + in_quotes(entry.text) + remedy);
}

/// Solves mW^2 (1 - mW^2 / mZ^2) = pi alpha / (sqrt(2) G_F), unless the card gives a W mass of its own.
std::optional<double> dependent_w_mass(const SlhaCard& card) {
  if (card.contains("MASS 24") && !card.at("MASS 24").dependent) return std::nullopt;
  if (!card.contains("SMINPUTS 1") || !card.contains("SMINPUTS 2") || !card.contains("MASS 23")) return std::nullopt;
  const auto number = [&](const std::string& key) { return slha_number(key, card.at(key)); };
  const double half_z = number("MASS 23") * number("MASS 23") / 2;
  const double ratio = std::numbers::pi / (std::numbers::sqrt2 * number("SMINPUTS 1") * number("SMINPUTS 2"));
  const double mass = std::sqrt(half_z + std::sqrt(half_z * half_z - 2 * half_z * ratio));
  if (!std::isfinite(mass))
    throw InputError(card.at("SMINPUTS 2").location, "no W mass fits this G_F, alpha and Z mass");
  return mass;
}

bool differ_in_card_digits(double a, double b) { return std::abs(a - b) > 1e-6 * std::max(std::abs(a), std::abs(b)); }

void note_unused_entries(const SlhaCard& card, const std::set<std::string>& used, std::vector<std::string>& notes) {
  std::vector<std::string> unused;
  for (const auto& [key, entry] : card) {
    if (used.contains(key)) continue;
    const std::string mass_key = key.starts_with("YUKAWA ") ? "MASS " + key.substr(7) : "";
    if (used.contains(mass_key) && card.contains(mass_key) && entry.value) {
      const double mass = slha_number(mass_key, card.at(mass_key));
      if (differ_in_card_digits(*entry.value, mass)) {
        notes.push_back(key + " = " + number_text(*entry.value) +
                        " is not used: the Yukawa coupling follows the mass, " + number_text(mass));
      }
    } else if (entry.value != 0.0) {
      unused.push_back(key);
    }
  }
  constexpr std::size_t most_shown = 12;
  if (unused.size() > most_shown) {
    const std::string rest = "and " + std::to_string(unused.size() - most_shown) + " more";
    unused.resize(most_shown);
    unused.push_back(rest);
  }
  if (!unused.empty()) notes.push_back("these entries set no input and are not used: " + join(unused, ", "));
}

}  // namespace

SlhaCard read_slha(const std::filesystem::path& path) {
  return parse_slha(read_bytes(path, max_slha_bytes, "parameter card"), path.string());
}

SlhaCard parse_slha(std::string_view bytes, const std::string& file_name) {
  std::istringstream stream{std::string(bytes)};
  TextFile file(stream, file_name);
  SlhaReader reader;
  for (std::string line; file.read_line(line);) reader.read(line, file.location());
  if (reader.card.empty()) throw InputError({file_name}, "the parameter card has no entries");
  return std::move(reader.card);
}

SlhaMatch match_slha(const SlhaCard& card, const std::vector<std::string>& keys) {
  SlhaMatch match;
  std::set<std::string> used;
  for (std::size_t input = 0; input < keys.size(); ++input) {
    const bool inverse = keys[input].starts_with("1/");
    const std::string key = keys[input].substr(inverse ? 2 : 0);
    const auto entry = card.find(key);
    if (const auto w_mass = key == "MASS 24" ? dependent_w_mass(card) : std::nullopt) {
      match.values.push_back({input, *w_mass, card.at("SMINPUTS 2").location});
      used.insert({key, "SMINPUTS 1", "SMINPUTS 2"});
      if (entry == card.end() || differ_in_card_digits(entry->second.value.value_or(0.0), *w_mass)) {
        match.notes.push_back("the W mass is " + number_text(*w_mass) +
                              ", from alpha, G_F and the Z mass as in MadGraph" +
                              (entry == card.end() ? "" : "; the dependent entry MASS 24 differs and is not used"));
      }
    } else if (entry != card.end()) {
      const double value = slha_number(key, entry->second);
      if (inverse && !std::isfinite(1.0 / value)) throw InputError(entry->second.location, key + " must not be zero");
      match.values.push_back({input, inverse ? 1.0 / value : value, entry->second.location});
      used.insert(key);
    }
  }
  if (match.values.empty() && !card.empty()) {
    throw InputError({card.begin()->second.location.file}, "no entry of the parameter card is an input of the model");
  }
  note_unused_entries(card, used, match.notes);
  return match;
}

}  // namespace amplgen
