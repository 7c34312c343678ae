#include "generator/blha/model_entries.hpp"

#include <algorithm>
#include <array>
#include <complex>

#include "text/foreign_parameters.hpp"
#include "text/words.hpp"

namespace amplgen {
namespace {

using CkmMatrix = std::array<std::complex<double>, 9>;

/// The masses that MassiveParticles gives until the client sets them. The bosons are massive in any case.
std::map<std::string, double> listed_masses(const OlpOrder& order, const std::optional<GosamSetup>& gosam) {
  const std::map<int, double> defaults{{1, 0.0047}, {2, 0.0022},          {3, 0.104},        {4, 1.27},    {5, 4.2},
                                       {6, 173},    {11, 0.000510998910}, {13, 0.105658367}, {15, 1.77684}};
  std::map<std::string, double> masses;
  if (!order.massive) return masses;
  for (const auto& [pdg, mass] : defaults) {
    const std::string name = "mass." + mass_label(pdg).value_or("");
    const double configured = gosam ? gosam->values.at(name) : 0;
    masses[name] = !order.massive->contains(pdg) ? 0 : configured > 0 ? configured : mass;
  }
  return masses;
}

/// The values in models/sm.py of GoSam 3.0.
constexpr CkmMatrix gosam_ckm_matrix{{{0.9744362988514740},
                                      {0.2247},
                                      {0.0012467155909755, -0.0032229906759292},
                                      {-0.2245614657887651, -0.0001324614786876},
                                      {0.9735917376939190},
                                      {0.04109893326},
                                      {0.0079882147125465, -0.0032229906759292},
                                      {-0.0403415258336915, -0.0007242060048813},
                                      {0.9991554388424451}}};

/// Wolfenstein's series up to the third power of lambda, which is the matrix of MadGraph's models.
CkmMatrix truncated_ckm_matrix(const std::map<std::string, OrderValue>& values) {
  const auto value = [&](const char* name) { return values.contains(name) ? values.at(name).value : 0; };
  const double lambda = value("ckm.lambda");
  const double diagonal = 1 - lambda * lambda / 2;
  const double second = value("ckm.a") * lambda * lambda;
  const std::complex apex(value("ckm.rho"), value("ckm.eta"));
  return {diagonal, lambda, second * lambda * conj(apex), -lambda, diagonal, second, second * lambda * (1.0 - apex),
          -second,  1};
}

/// Puts the elements themselves in the place of Wolfenstein's parameters, where the order calls for that.
void settle_ckm_elements(const OlpOrder& order, std::map<std::string, OrderValue>& values,
                         std::optional<GosamSetup>& gosam) {
  const bool has_series = values.contains("ckm.lambda");
  if (has_series ? !order.dialect.is_madgraph : !order.mixes_quarks) return;
  const CkmMatrix matrix = has_series ? truncated_ckm_matrix(values) : gosam_ckm_matrix;
  const auto is_of_ckm = [](const auto& value) { return value.first.starts_with("ckm."); };
  std::erase_if(values, is_of_ckm);
  if (gosam) std::erase_if(gosam->values, is_of_ckm);
  const std::vector<std::string> names = ckm_elements();
  for (std::size_t k = 0; k < names.size(); ++k) {
    values[names[k] + ".re"] = {matrix.at(k).real(), {order.file}};
    values[names[k] + ".im"] = {matrix.at(k).imag(), {order.file}};
  }
}

}  // namespace

std::vector<CardEntry> order_model_entries(const OlpOrder& order, const OlpPart& part, std::optional<GosamSetup> gosam,
                                           std::vector<std::string>& notes) {
  const Location file{order.file};
  std::map<std::string, CardEntry> entries;
  const auto put = [&](const std::string& key, const std::string& value, const Location& where) {
    entries.insert_or_assign(key, plain_entry(key, value, where));
  };
  std::map<std::string, OrderValue> values = order.values;
  values.insert(order.file_values.begin(), order.file_values.end());
  for (const auto& [name, mass] : listed_masses(order, gosam)) values.try_emplace(name, OrderValue{mass, file});
  if (order.scheme_alpha) values.try_emplace("alpha", OrderValue{*order.scheme_alpha, file});
  values.erase("gf");  // the runtime derives alpha and the masses from these two
  values.erase("sw2");
  settle_ckm_elements(order, values, gosam);
  if (gosam) {
    for (const auto& [name, given] : values) {
      if (name.starts_with("mass.")) gosam->values[name] = given.value;
    }
    if (values.contains("mass.b")) gosam->values["yukawa.b"] = values["mass.b"].value;
    gosam->filtered.insert(order.excluded.begin(), order.excluded.end());
    for (const CardEntry& entry : gosam_model_entries(*gosam, part.use, notes))
      put(entry.key, entry.value, entry.location);
    if (gosam->has_defaults) std::erase_if(values, [](const auto& value) { return value.first.starts_with("mass."); });
  } else if (!order.excluded.empty()) {
    const auto line =
        std::ranges::find_if(order.lines, [](auto& l) { return fold_case(l.text).starts_with("excludedp"); });
    std::string list;
    for (const int pdg : order.excluded) list += std::to_string(pdg) + " ";
    put("exclude", list, line->location);
  }
  for (const auto& [name, given] : values) put(name, number_text(given.value), given.location);
  if (order.complex_masses) put("width_scheme", *order.complex_masses ? "complex-mass" : "fixed", file);
  put("scheme", part.dimensional_reduction.value_or(gosam && gosam->dimensional_reduction) ? "dred" : "thv", file);
  put("order", order_name(part.use.order), file);
  if (part.alpha_s_power) put("alpha_s_power", std::to_string(*part.alpha_s_power), file);
  std::vector<CardEntry> list;
  list.reserve(entries.size());
  for (const auto& entry : entries) list.push_back(entry.second);
  return list;
}

}  // namespace amplgen
