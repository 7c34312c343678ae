#include "montecarlo/pdf/metadata.hpp"

#include <yaml-cpp/yaml.h>

#include <algorithm>
#include <cmath>

#include "text/words.hpp"

namespace amplgen {

void PdfMetadata::read(TextFile& file, bool to_separator) {
  Entry* last = nullptr;
  std::size_t key_indent = 0;
  bool last_is_description = false;
  for (std::string line; file.read_line(line);) {
    std::ranges::replace(line, '\t', ' ');
    const std::string_view content = trim(without_comment(line));
    if (content == "---" && to_separator) return;
    if (content.empty() || content == "---") continue;
    const std::size_t colon = content.find(':');
    const std::string_view key = trim(content.substr(0, colon));
    const std::size_t indent = line.find_first_not_of(' ');
    // Only text goes on in a deeper line: a stray blank before a key must not hide it.
    const bool goes_on = last != nullptr && indent > key_indent && last_is_description;
    if (colon != std::string::npos && key.find(' ') == std::string::npos && !goes_on) {
      key_indent = indent;
      last_is_description = key == "SetDesc" || key == "Note" || key == "Authors" || key == "Reference";
      last = &(entries_[std::string(without_quotes(key))] = {std::string(content.substr(colon + 1)), file.location()});
    } else if (last != nullptr) {  // a list or a description goes on
      last->text.append("\n ").append(content);
    } else {
      throw InputError(file.location(), "expected 'Key: value' of an LHAPDF6 set, not " + in_quotes(content));
    }
  }
}

std::string PdfMetadata::text(const std::string& key) const {
  const auto entry = entries_.find(key);
  if (entry == entries_.end()) return "";
  try {
    const YAML::Node value = YAML::Load(entry->second.text);
    if (!value.IsSequence()) return value.IsNull() || value.as<std::string>() == "None" ? "" : value.as<std::string>();
    return join(value.as<std::vector<std::string>>(), " ");
  } catch (const YAML::Exception&) {
    return std::string(trim(entry->second.text));  // whoever asks for it says what it should have been
  }
}

std::string PdfMetadata::word(const std::string& key, const std::string& fallback) const {
  const std::string value = text(key);
  return value.empty() ? fallback : fold_case(value);
}

std::vector<double> PdfMetadata::numbers(const std::string& key) const {
  std::vector<double> values;
  for (const std::string& word : split_words(text(key), " \n,[]")) {
    const std::optional<double> value = parse_number(word);
    if (!value || !std::isfinite(*value)) throw error(key, "holds " + in_quotes(word) + ", which is no number");
    values.push_back(*value);
  }
  return values;
}

std::optional<double> PdfMetadata::number(const std::string& key) const {
  const std::vector<double> values = numbers(key);
  if (values.size() > 1) throw error(key, "must be one number");
  return values.empty() ? std::nullopt : std::optional(values[0]);
}

std::optional<double> PdfMetadata::remark(const std::string& key) const {
  const std::optional<double> value = parse_number(text(key));
  return value && std::abs(*value) < 2e9 ? value : std::nullopt;
}

std::optional<int> PdfMetadata::integer(const std::string& key) const {
  const std::optional<double> value = number(key);
  if (!value) return std::nullopt;
  if (*value != std::floor(*value) || std::abs(*value) > 2e9) throw error(key, "must be a whole number");
  return static_cast<int>(*value);
}

InputError PdfMetadata::error(const std::string& key, const std::string& cause) const {
  const auto entry = entries_.find(key);
  return {entry == entries_.end() ? Location{set_file_} : entry->second.where, key + " " + cause};
}

}  // namespace amplgen
