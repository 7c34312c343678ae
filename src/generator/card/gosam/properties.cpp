#include "generator/card/gosam/properties.hpp"

#include <algorithm>
#include <sstream>
#include <utility>

#include "text/text_file.hpp"

namespace amplgen {
namespace {

constexpr std::size_t most_gosam_keys = 2000;
constexpr std::size_t most_gosam_line_bytes = 10'000;

}  // namespace

std::vector<std::string> GosamProperty::items() const {
  std::vector<std::string> list;
  for (const std::string& item : split_words(value, ",")) {
    if (!trim(item).empty()) list.emplace_back(trim(item));
  }
  return list;
}

bool GosamProperty::is_true() const {
  const std::string word = fold_case(value);
  if (std::ranges::count(split_words("true .true. t .t. yes y 1 on"), word) > 0) return true;
  if (std::ranges::count(split_words("false .false. f .f. no n 0 off"), word) > 0) return false;
  refuse("must be true or false, not " + in_quotes(value));
}

void GosamProperty::refuse(const std::string& cause) const { throw InputError(location, in_quotes(key) + " " + cause); }

void GosamProperties::read(std::string_view bytes, const std::string& file_name) {
  std::istringstream stream{std::string(bytes)};
  TextFile file(stream, file_name);
  std::string statement;
  Location where;
  for (std::string line; file.read_line(line);) {
    if (statement.empty()) where = file.location();
    statement += trim(plain_punctuation(without_comment(line)));
    if (statement.starts_with('!')) statement.clear();
    if (statement.size() > most_gosam_line_bytes) {
      throw InputError(where, "the line is longer than the limit of 10000 characters");
    }
    if (statement.ends_with('\\')) {
      statement.pop_back();
    } else {
      add(std::exchange(statement, ""), where);
    }
  }
  add(statement, where);
}

void GosamProperties::add(const std::string& line, const Location& where) {
  if (trim(line).empty()) return;
  const std::size_t start = line.starts_with('+') ? 1 : 0;
  const std::size_t end = std::min(line.find_first_of("=: \t"), line.size());
  std::string_view value = trim(std::string_view(line).substr(end));
  if (value.starts_with('=') || value.starts_with(':')) value = trim(value.substr(1));
  const std::string key = line.substr(start, end - start);
  properties_[fold_case(key)] = {key, std::string(value), where};
  if (properties_.size() > most_gosam_keys) throw InputError(where, "the file is past the limit of 2000 keys");
}

const GosamProperty* GosamProperties::find(const std::string& key) const {
  const auto found = properties_.find(key);
  return found == properties_.end() || found->second.value.empty() ? nullptr : &found->second;
}

std::optional<int> gosam_particle(const std::string& word) {
  static const std::map<std::string, int> names{
      {"d", 1},      {"u", 2},      {"s", 3},          {"c", 4},       {"b", 5},       {"t", 6},      {"em", 11},
      {"e-", 11},    {"ep", -11},   {"electron", 11},  {"e+", -11},    {"ne", 12},     {"mum", 13},   {"mu-", 13},
      {"mup", -13},  {"mu+", -13},  {"positron", -11}, {"nmu", 14},    {"taum", 15},   {"tau-", 15},  {"taup", -15},
      {"tau+", -15}, {"ntau", 16},  {"g", 21},         {"gluon", 21},  {"a", 22},      {"gamma", 22}, {"photon", 22},
      {"z", 23},     {"wp", 24},    {"w+", 24},        {"wm", -24},    {"w-", -24},    {"h", 25},     {"higgs", 25},
      {"chi", 250},  {"phip", 251}, {"phi+", 251},     {"phim", -251}, {"phi-", -251}, {"gha", 0},    {"ghz", 0},
      {"ghwp", 0},   {"ghwm", 0}};
  const std::string name = fold_case(word);
  const std::optional<int> number = parse_integer(name);
  for (const auto& [known, pdg] : names) {
    if (name == known) return pdg;
    if (pdg != 0 && (number == pdg || (pdg > 0 && pdg < 17 && number == -pdg))) return number;
    if (pdg >= 0 && pdg < 17 && (name == known + "~" || name == known + "bar")) return -pdg;
  }
  return std::nullopt;
}

}  // namespace amplgen
