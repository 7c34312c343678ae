#include "text/words.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <limits>
#include <utility>

namespace amplgen {
namespace {

/// Insertions, deletions, replacements and swaps of neighbours.
std::size_t edit_distance(const std::string& a, const std::string& b) {
  std::vector<std::vector<std::size_t>> d(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
  for (std::size_t i = 0; i <= a.size(); ++i) {
    for (std::size_t j = 0; j <= b.size(); ++j) {
      if (i == 0 || j == 0) {
        d[i][j] = i + j;
        continue;
      }
      d[i][j] = std::min({d[i - 1][j] + 1, d[i][j - 1] + 1, d[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        d[i][j] = std::min(d[i][j], d[i - 2][j - 2] + 1);
      }
    }
  }
  return d[a.size()][b.size()];
}

template <class Number>
std::errc convert_whole_word(std::string_view word, Number& value) {
  if (word.starts_with('+') && !word.starts_with("+-")) word.remove_prefix(1);
  const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
  return end == word.data() + word.size() ? error : std::errc::invalid_argument;
}

/// Zero or infinity, for a well-formed number that a double cannot hold.
double beyond_double_range(const std::string& word) {
  const std::size_t mark = std::min(word.find('e'), word.size());
  const double first_digit = static_cast<double>(word.find_first_of("123456789"));
  const double point = static_cast<double>(std::min(word.find('.'), mark));
  double exponent = 0.0;
  if (mark < word.size() && convert_whole_word(std::string_view(word).substr(mark + 1), exponent) != std::errc{}) {
    exponent = word[mark + 1] == '-' ? -1e300 : 1e300;
  }
  const double size = point - first_digit + exponent < 0 ? 0.0 : std::numeric_limits<double>::infinity();
  return word.starts_with('-') ? -size : size;
}

}  // namespace

std::optional<double> parse_number(std::string_view word) {
  double value = 0.0;
  if (convert_whole_word(word, value) == std::errc{}) return value;
  std::string plain = fold_case(trim(plain_punctuation(word)));
  std::ranges::replace(plain, 'd', 'e');
  const std::size_t sign = plain.find_last_of("+-");
  if (sign != std::string::npos && sign + 4 == plain.size() && plain.find('.') < sign &&
      plain.find('e') == std::string::npos) {
    plain.insert(sign, "e");
  }
  const std::errc error = convert_whole_word(plain, value);
  if (error == std::errc::result_out_of_range) return beyond_double_range(plain);
  return error == std::errc{} ? std::optional(value) : std::nullopt;
}

std::optional<int> parse_integer(std::string_view word) {
  int value = 0;
  return convert_whole_word(plain_punctuation(word), value) == std::errc{} ? std::optional(value) : std::nullopt;
}

std::string number_text(double value) {
  std::array<char, 32> digits{};
  return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr};
}

std::string fold_case(std::string_view text) {
  std::string folded(text);
  for (char& c : folded) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return folded;
}

std::string upper_case(std::string_view text) {
  std::string raised(text);
  for (char& c : raised) {
    if (c >= 'a' && c <= 'z') c = static_cast<char>(c - 'a' + 'A');
  }
  return raised;
}

std::string plain_punctuation(std::string_view text) {
  static constexpr std::array<std::pair<std::string_view, std::string_view>, 20> forms{{
      {"\u00A0", " "},  {"\u2002", " "},  {"\u2003", " "}, {"\u2009", " "}, {"\u202F", " "},
      {"\u3000", " "},  {"\u200B", ""},   {"\u2010", "-"}, {"\u2011", "-"}, {"\u2013", "-"},
      {"\u2014", "-"},  {"\u2212", "-"},  {"\u2018", "'"}, {"\u2019", "'"}, {"\u201C", "\""},
      {"\u201D", "\""}, {"\u2192", "->"}, {"\u02DC", "~"}, {"\u223C", "~"}, {"\u0304", "~"},
  }};
  std::string plain;
  while (!text.empty()) {
    const auto* form = static_cast<unsigned char>(text.front()) < 0x80
                           ? forms.end()
                           : std::ranges::find_if(forms, [&](const auto& f) { return text.starts_with(f.first); });
    plain += form == forms.end() ? text.substr(0, 1) : form->second;
    text.remove_prefix(form == forms.end() ? 1 : form->first.size());
  }
  return plain;
}

std::string_view trim(std::string_view text) {
  constexpr std::string_view blanks = " \t\n\r\v\f";
  const std::size_t first = text.find_first_not_of(blanks);
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(blanks) + 1 - first);
}

std::string_view trim_unicode(std::string_view text) {
  for (std::size_t before = text.size() + 1; text.size() < before;) {
    before = text.size();
    text = trim(text);
    for (const std::string_view blank : {"\u00A0", "\u2002", "\u2003", "\u2009", "\u202F", "\u3000", "\u200B"}) {
      if (text.starts_with(blank)) text.remove_prefix(blank.size());
      if (text.ends_with(blank)) text.remove_suffix(blank.size());
    }
  }
  return text;
}

std::string_view without_comment(std::string_view line) {
  for (std::size_t i = 0; i < line.size(); ++i) {
    if (line[i] == '#') return line.substr(0, i);
    const bool starts_word = i == 0 || line[i - 1] == ' ' || line[i - 1] == '\t' || line[i - 1] == '=';
    if (!starts_word || (line[i] != '"' && line[i] != '\'')) continue;
    if (const std::size_t closing = line.find(line[i], i + 1); closing != std::string_view::npos) i = closing;
  }
  return line;
}

std::string_view without_quotes(std::string_view text) {
  using Pair = std::pair<std::string_view, std::string_view>;
  for (const auto& [opening, closing] :
       {Pair{"\"", "\""}, Pair{"'", "'"}, Pair{"\u201C", "\u201D"}, Pair{"\u2018", "\u2019"}}) {
    if (text.size() >= opening.size() + closing.size() && text.starts_with(opening) && text.ends_with(closing)) {
      return text.substr(opening.size(), text.size() - opening.size() - closing.size());
    }
  }
  return text;
}

std::vector<std::string> split_words(std::string_view text, std::string_view separators) {
  std::vector<std::string> words;
  for (std::size_t start = text.find_first_not_of(separators); start != std::string_view::npos;) {
    const std::size_t end = text.find_first_of(separators, start);
    words.emplace_back(text.substr(start, end - start));
    start = text.find_first_not_of(separators, end);
  }
  return words;
}

std::string join(const std::vector<std::string>& words, std::string_view separator) {
  std::string text;
  for (std::size_t i = 0; i < words.size(); ++i) text.append(i == 0 ? "" : separator).append(words[i]);
  return text;
}

std::string printable(std::string_view text) {
  std::string shown(text);
  for (char& c : shown) {
    if (static_cast<unsigned char>(c) < ' ' || c == '\x7F') c = c == '\t' ? ' ' : '?';
  }
  return shown;
}

std::string with_doubled_quotes(std::string_view text, char quote) {
  std::string result(1, quote);
  for (const char c : printable(text)) result.append(c == quote ? 2 : 1, c);
  return result + quote;
}

std::string in_quotes(std::string_view text) {
  std::size_t kept = std::min<std::size_t>(text.size(), 100);
  while (kept > 0 && kept < text.size() && (static_cast<unsigned char>(text[kept]) & 0xC0U) == 0x80) --kept;
  return "'" + printable(text.substr(0, kept)) + (kept < text.size() ? "...'" : "'");
}

std::optional<std::string> nearest_word(std::string_view word, const std::vector<std::string>& candidates) {
  const std::string folded = fold_case(word);
  std::size_t best = std::min<std::size_t>((word.size() + 1) / 3, 3) + 1;
  std::optional<std::string> nearest;
  for (const std::string& candidate : candidates) {
    if (word.size() > 64 || candidate.size() > 64) continue;
    const std::size_t distance = edit_distance(folded, fold_case(candidate));
    if (distance < best) {
      best = distance;
      nearest = candidate;
    }
  }
  return nearest;
}

std::string did_you_mean(std::string_view word, const std::vector<std::string>& candidates) {
  const auto nearest = nearest_word(word, candidates);
  return nearest ? "; did you mean " + in_quotes(*nearest) + "?" : "";
}

}  // namespace amplgen
