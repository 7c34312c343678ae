#include "text/slha.hpp"

#include <algorithm>
#include <array>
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
      const std::vector<std::string> scale = split_words(join({words.begin() + 2, words.end()}, ""), "Q=");
      scale_ = scale.empty() ? 0 : parse_number(scale[0]).value_or(0);
    } else if (words[0] == "DECAY") {
      if (words.size() != 3) throw InputError(where, "expected 'DECAY PDG WIDTH'");
      scale_ = 0;
      add("DECAY", {words[1], words[2]}, where, false);
      skipping_ = true;  // Branching ratios follow.
    } else if (words[0] == "XSECTION" || words[0] == "DECAY1L") {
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
  void add(const std::string& block, const std::vector<std::string>& words, const Location& where, bool dependent) {
    const bool has_one_index = block == "MASS" || block == "SMINPUTS" || block == "DECAY";
    std::string key = block;
    for (std::size_t i = 0; i + 1 < words.size(); ++i) {
      const std::optional<int> index = parse_integer(words[i]);
      if (index) {
        key += " " + std::to_string(*index);
        continue;
      }
      // Spectrum generators and flavour codes write blocks with layouts of their own.
      const std::string fault = "expected whole numbers and then one value, but found " + in_quotes(join(words, " "));
      if (has_one_index) throw InputError(where, fault);
      card.try_emplace(block + " ...", SlhaEntry{"", std::nullopt, where, false, fault});
      return;
    }
    if (has_one_index && words.size() != 2) {
      throw InputError(where, "expected one whole number and one value, but found " + in_quotes(join(words, " ")));
    }
    std::optional<double> value = parse_number(words.back());
    if (value && !std::isfinite(*value)) value.reset();
    const auto [entry, is_new] = card.emplace(key, SlhaEntry{words.back(), value, where, dependent});
    const double first_scale = scales_.try_emplace(key, scale_).first->second;
    if (is_new || (value && value == entry->second.value) || !entry->second.fault.empty()) return;
    const std::string line = std::to_string(entry->second.location.line);
    entry->second.location = where;
    entry->second.fault = first_scale == scale_ ? in_quotes(key) + " is already set on line " + line
                                                : in_quotes(key) + " has another value at another scale on line " +
                                                      line + "; keep one of the blocks";
  }

  std::string block_;
  double scale_ = 0;  ///< of the block, if it has one
  std::map<std::string, double> scales_;
  bool skipping_ = false;
};

/// Where SLHA 1 and 2 (hep-ph/0311123, arXiv:0801.0045) have the pole masses of the Standard Model.
constexpr std::array<std::pair<std::string_view, std::string_view>, 8> masses_in_sminputs{{{"MASS 23", "SMINPUTS 4"},
                                                                                           {"MASS 6", "SMINPUTS 6"},
                                                                                           {"MASS 15", "SMINPUTS 7"},
                                                                                           {"MASS 16", "SMINPUTS 8"},
                                                                                           {"MASS 11", "SMINPUTS 11"},
                                                                                           {"MASS 12", "SMINPUTS 12"},
                                                                                           {"MASS 13", "SMINPUTS 13"},
                                                                                           {"MASS 14", "SMINPUTS 14"}}};

/// The key under which the card has this quantity; `key` itself if it has none.
std::string key_in_card(const SlhaCard& card, const std::string& key) {
  for (const auto& [mass, input] : masses_in_sminputs) {
    if (key == mass && !card.contains(key) && card.contains(std::string(input))) return std::string(input);
  }
  return key;
}

std::string block_of(const std::string& key) { return key.substr(0, key.find(' ')); }

double slha_number(const std::string& key, const SlhaEntry& entry) {
  if (!entry.fault.empty()) throw InputError(entry.location, entry.fault);
  if (entry.value) return *entry.value;
  const char* remedy = entry.text.starts_with("AUTO") ? "; amplgen does not compute widths, so put in the value" : "";
  throw InputError(entry.location, key + " must be a finite number, not " + in_quotes(entry.text) + remedy);
}

/// Solves mW^2 (1 - mW^2 / mZ^2) = pi alpha / (sqrt(2) G_F), unless the card gives a W mass of its own.
std::optional<double> dependent_w_mass(const SlhaCard& card) {
  if (card.contains("MASS 24") && !card.at("MASS 24").dependent) return std::nullopt;
  const std::string z_mass = key_in_card(card, "MASS 23");
  if (!card.contains("SMINPUTS 1") || !card.contains("SMINPUTS 2") || !card.contains(z_mass)) return std::nullopt;
  const auto number = [&](const std::string& key) { return slha_number(key, card.at(key)); };
  const double half_z = number(z_mass) * number(z_mass) / 2;
  const double ratio = std::numbers::pi / (std::numbers::sqrt2 * number("SMINPUTS 1") * number("SMINPUTS 2"));
  const double mass = std::sqrt(half_z + std::sqrt(half_z * half_z - 2 * half_z * ratio));
  if (!std::isfinite(mass))
    throw InputError(card.at("SMINPUTS 2").location, "no W mass fits this G_F, alpha and Z mass");
  return mass;
}

bool differ_in_card_digits(double a, double b) { return std::abs(a - b) > 1e-6 * std::max(std::abs(a), std::abs(b)); }

/// The mass that an entry repeats, or that would have been its place.
std::string mass_key_for(const std::string& key) {
  for (const auto& [mass, input] : masses_in_sminputs) {
    if (key == input) return std::string(mass);
  }
  return key.starts_with("YUKAWA ") ? "MASS " + key.substr(7) : "";
}

/// Lower for an entry that is more likely to be meant for this calculation.
int rank_of_unused(const std::string& key) {
  const std::string block = block_of(key);
  const bool is_of_particle = block == "MASS" || block == "DECAY" || block == "YUKAWA";
  if (block == "SMINPUTS" || (is_of_particle && key.size() > block.size() &&
                              std::labs(parse_integer(key.substr(block.size() + 1)).value_or(99)) <= 25)) {
    return 0;
  }
  if (block.find("CKM") != std::string::npos || block == "WOLFENSTEIN") return 1;
  return is_of_particle ? 2 : 3;
}

/// `masses` has the values that are in use, by their keys in MASS.
void note_unused_entries(const SlhaCard& card, const std::set<std::string>& used,
                         const std::map<std::string, double>& masses, std::vector<std::string>& notes) {
  std::vector<std::string> unused;
  for (const auto& [key, entry] : card) {
    if (used.contains(key)) continue;
    const auto mass = masses.find(mass_key_for(key));
    if (mass != masses.end() && entry.value) {
      if (!differ_in_card_digits(*entry.value, mass->second)) continue;
      notes.push_back(key + " = " + number_text(*entry.value) + " is not used: " +
                      (key.starts_with("YUKAWA") ? "the Yukawa coupling follows the mass, " : mass->first + " is ") +
                      number_text(mass->second));
    } else if (key == "SMINPUTS 5" && entry.value != 0.0 && !masses.contains("MASS 5")) {
      notes.emplace_back(
          "SMINPUTS 5 is not used: it is the b quark's running mass; give its pole mass as MASS 5 or mass.b");
    } else if (entry.value != 0.0) {
      unused.push_back(key);
    }
  }
  std::ranges::stable_sort(unused, {}, rank_of_unused);
  const auto important =
      static_cast<std::size_t>(std::ranges::count_if(unused, [](auto& key) { return rank_of_unused(key) < 2; }));
  const std::size_t shown = std::clamp<std::size_t>(important, 12, 40);
  if (unused.size() > shown) {
    const std::string rest = "and " + std::to_string(unused.size() - shown) + " more";
    unused.resize(shown);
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
  std::map<std::string, double> masses;
  for (std::size_t input = 0; input < keys.size(); ++input) {
    const bool inverse = keys[input].starts_with("1/");
    const std::string key = key_in_card(card, keys[input].substr(inverse ? 2 : 0));
    if (const auto odd = card.find(block_of(key) + " ..."); odd != card.end()) slha_number(key, odd->second);
    const auto entry = card.find(key);
    if (const auto w_mass = key == "MASS 24" ? dependent_w_mass(card) : std::nullopt) {
      match.values.push_back({input, *w_mass, card.at("SMINPUTS 2").location});
      match.derives_w_mass = true;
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
      if (keys[input].starts_with("MASS ")) masses[keys[input]] = value;
    }
  }
  if (match.values.empty() && !card.empty()) {
    throw InputError({card.begin()->second.location.file}, "no entry of the parameter card is an input of the model");
  }
  if (used.contains("WOLFENSTEIN 1") && card.at("WOLFENSTEIN 1").value != 0.0) {
    match.notes.emplace_back(
        "the CKM matrix is exactly unitary; MadGraph's sm model cuts its series in lambda short, so its "
        "elements differ by terms of the order lambda^4");
  }
  note_unused_entries(card, used, masses, match.notes);
  return match;
}

}  // namespace amplgen
