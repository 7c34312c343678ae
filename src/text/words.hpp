// Words and numbers as people type them. Nothing here depends on the locale.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace amplgen {

/// Reads all of `word` as a decimal number: "1.5", "+.5", "1.0D+03", "1d-3", "1.0-100" (Fortran's three-digit
/// exponent), with a Unicode minus or not. "nan" and "inf" are numbers, and one too large for a double is infinite.
std::optional<double> parse_number(std::string_view word);

/// Reads all of `word` as a whole number, with an optional sign.
std::optional<int> parse_integer(std::string_view word);

/// The shortest text that reads back as `value`.
std::string number_text(double value);

/// Lowers the ASCII letters.
std::string fold_case(std::string_view text);

/// Raises the ASCII letters.
std::string upper_case(std::string_view text);

/// Replaces the Unicode blanks, dashes, quotes and arrows that word processors put in by their ASCII forms.
std::string plain_punctuation(std::string_view text);

/// Without ASCII white space at either end.
std::string_view trim(std::string_view text);

/// Without ASCII or Unicode white space at either end.
std::string_view trim_unicode(std::string_view text);

/// The line up to its first '#' that is not within quotes. A quote opens only at the start of a word.
std::string_view without_comment(std::string_view line);

/// Without a pair of straight or curly quotes around the whole.
std::string_view without_quotes(std::string_view text);

/// The non-empty pieces of `text` between any of `separators`.
std::vector<std::string> split_words(std::string_view text, std::string_view separators = " \t");

std::string join(const std::vector<std::string>& words, std::string_view separator);

/// With control characters replaced.
std::string printable(std::string_view text);

/// A user's text for a message: in single quotes, shortened, and with control characters replaced.
std::string in_quotes(std::string_view text);

/// As `printable`, in `quote`s, which are doubled within: the rule of both CSV and YAML.
std::string with_doubled_quotes(std::string_view text, char quote);

/// "; did you mean 'x'?" with the candidate nearest to `word`, or "" if none is near.
std::string did_you_mean(std::string_view word, const std::vector<std::string>& candidates);

/// The candidate that a slip of the hand could have turned into `word`, if any.
std::optional<std::string> nearest_word(std::string_view word, const std::vector<std::string>& candidates);

}  // namespace amplgen
