#include "montecarlo/events/lhe_event.hpp"

#include <HepMC3/LHEF.h>

#include <algorithm>
#include <climits>
#include <cmath>
#include <memory>

#include "text/words.hpp"

namespace amplgen {
namespace {

/// The number in an attribute of the first tag that starts with `opening`; 0 if there is none.
double attribute_number(std::string_view text, std::string_view opening, std::string_view name) {
  const std::size_t begin = text.find(opening);
  if (begin == std::string_view::npos) return 0;
  const std::vector<std::string> words = split_words(text.substr(begin, text.find('>', begin) - begin), " \t\n=\"'/");
  const auto key = std::ranges::find(words, name);
  return words.end() - key > 1 ? parse_number(key[1]).value_or(0) : 0;
}

double renormalisation_scale(std::string_view text, double general_scale) {
  if (const double scale = attribute_number(text, "<scales ", "mur"); scale > 0) return scale;
  if (const double square = attribute_number(text, "<event", "mur2"); square > 0) return std::sqrt(square);
  if (const std::size_t tag = text.find("<rscale>"); tag != std::string_view::npos) {  // a power of g_s, and the scale
    const std::vector<std::string> words =
        split_words(text.substr(tag + 8, text.find('<', tag + 8) - tag - 8), " \t\n");
    if (const double scale = words.size() == 2 ? parse_number(words[1]).value_or(0) : 0; scale > 0) return scale;
  }
  return general_scale;
}

}  // namespace

std::optional<LheEvent> parse_lhe_event(std::string_view text) {
  // HepMC3 gets the numbers alone, with a count that it may trust: it hangs or crashes on some broken tags.
  const std::size_t begin = text.find('>') + 1;
  std::string numbers(trim(text.substr(begin, text.find('<', begin) - begin)));
  const int count = parse_integer(numbers.substr(0, numbers.find_first_of(" \t\n"))).value_or(0);
  if (count <= 0 || static_cast<std::size_t>(count) > numbers.size() / 26) return std::nullopt;
  std::ranges::replace_if(
      numbers, [](char c) { return c == 'D' || c == 'd'; }, 'E');
  LHEF::XMLTag tag;
  auto content = std::make_unique<LHEF::XMLTag>();
  content->contents = std::move(numbers);
  tag.tags.reserve(1);
  tag.tags.push_back(content.release());
  try {
    LHEF::HEPRUP run;
    const LHEF::HEPEUP record(tag, run);
    LheEvent event{{}, record.XWGTUP, renormalisation_scale(text, record.SCALUP), record.AQCDUP};
    for (int i = 0; i < record.NUP; ++i) {
      const std::vector<double>& p = record.PUP[i];
      event.particles.push_back({static_cast<int>(std::clamp<long>(record.IDUP[i], -INT_MAX, INT_MAX)),
                                 record.ISTUP[i],
                                 {record.MOTHUP[i].first, record.MOTHUP[i].second},
                                 {p[3], p[0], p[1], p[2]},
                                 p[4]});
    }
    return event;
  } catch (const std::runtime_error&) {
    return std::nullopt;
  }
}

}  // namespace amplgen
