#include "generator/blha/variants.hpp"

#include <algorithm>

#include "text/foreign_parameters.hpp"

namespace amplgen {
namespace {

/// Each doubles the library.
constexpr std::size_t most_optional_masses = 4;

std::string optional_mass_name(int pdg) { return "mass." + mass_label(pdg).value(); }

}  // namespace

std::vector<int> optional_masses(const OlpOrder& order, const std::optional<GosamSetup>& gosam,
                                 const InputFiles& files) {
  std::vector<int> masses;
  for (const int pdg : order.massive.value_or(std::set<int>())) {
    if (pdg == 6 || pdg > 16 || masses.size() == most_optional_masses) continue;
    OlpVariant trial = massless_variant(order, {pdg}, 1);
    const bool matters = std::ranges::any_of(trial.parts, [&](const OlpPart& part) {
      const std::vector<int> external(part.use.external.begin(), part.use.external.end());
      return part.use.order == Request::Order::loop_induced || !is_of_absent_lepton(optional_mass_name(pdg), external);
    });
    if (!matters) continue;
    for (const OlpPart& part : trial.parts) with_part_request(trial.order, part, gosam, files, [](Request&) {});
    if (!trial.order.has_errors()) masses.push_back(pdg);
  }
  return masses;
}

OlpVariant massless_variant(const OlpOrder& order, const std::vector<int>& masses, std::size_t variant) {
  OlpVariant result{order, {}};
  result.order.dialect.allows_empty = true;
  for (std::size_t k = 0; k < masses.size(); ++k) {
    if ((variant >> k & 1U) == 0) continue;
    result.order.massive.value().erase(masses[k]);
    for (const std::string& name : {optional_mass_name(masses[k]), "width." + mass_label(masses[k]).value()}) {
      result.order.values.erase(name);
      result.order.file_values.erase(name);
    }
  }
  std::vector<std::string> repeated_notes;
  result.parts = sort_into_parts(result.order, repeated_notes);
  return result;
}

}  // namespace amplgen
