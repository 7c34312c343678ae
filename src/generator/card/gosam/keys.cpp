#include "generator/card/gosam/keys.hpp"

#include <algorithm>
#include <set>

#include "text/words.hpp"

namespace amplgen {
namespace {

constexpr std::string_view followed_gosam_keys =
    "in out order process_name crossings helicities model model.options zero one regularisation_scheme convert_to_thv "
    "extensions filter.particles qgraf.verbatim nlo_prefactors symmetries olp.mc.name olp.mc.version";

constexpr std::string_view gosam_tool_keys =
    "process_path qgraf.bin templates diagsum helsum group polvec debug reference-vectors pyxodraw all_mandelstam "
    "flavour_groups respect_generations use_vertex_labels use_mqse massive_light_fermions filter.module";

constexpr std::string_view gosam_tool_prefixes =
    "form. formopt. psp_ reduction_ abbrev. meson. golem95. ninja. samurai. samurai_ fc. haggies. python. contrib_";

constexpr std::string_view gosam_keys_to_stay_on =
    "renorm renormalisation renorm_alphas renorm_beta renorm_logs renorm_qmass renorm_mqse renorm_gluonwf renorm_mqwf "
    "renorm_decoupling renorm_gamma5 renorm_yukawa olp.include_color_average olp.include_helicity_average "
    "olp.include_symmetry_factor";

constexpr std::string_view gosam_keys_to_stay_off =
    "renorm_ehc renorm_eftwilson loop_suppressed_born enable_truncation_orders unitary_gauge";

constexpr std::string_view gosam_diagram_filters =
    "filter.lo filter.nlo filter.ct filter.lo.particles filter.nlo.particles filter.ct.particles select.lo select.nlo "
    "select.ct qgraf.verbatim.lo qgraf.verbatim.nlo qgraf.verbatim.ct";

constexpr std::string_view unsupported_gosam_keys = "msbar_yukawa form_factor_lo form_factor_nlo order_names";

constexpr std::string_view harmless_gosam_extensions =
    "dred thv numpolvec quadruple gaugecheck generate-all-helicities olp_daemon olp_badpts olp_blha1 f77 autotools "
    "shared ninja golem95 samurai pjfry derive formopt noformopt topolynomial qshift fr5";

bool is_among(std::string_view list, const std::string& word) {
  return std::ranges::count(split_words(list), word) > 0;
}

void require_items_among(const GosamProperty& property, std::string_view allowed) {
  for (const std::string& item : property.items()) {
    if (!is_among(allowed, fold_case(item))) {
      property.refuse("holds " + in_quotes(item) + ", which would change the result and is not supported");
    }
  }
}

/// Returns whether the key is one that only steers GoSam's tools.
bool check_gosam_key(const std::string& key, const GosamProperty& property) {
  if (key == "extensions") require_items_among(property, harmless_gosam_extensions);
  if (is_among(followed_gosam_keys, key)) return false;
  if (is_among(gosam_keys_to_stay_on, key) || is_among(gosam_keys_to_stay_off, key)) {
    if (property.is_true() == is_among(gosam_keys_to_stay_on, key)) return false;
    property.refuse("= " + in_quotes(property.value) + " would change the result and is not supported");
  }
  if (is_among(gosam_diagram_filters, key)) {
    if (join(split_words(property.value, " \t()"), "") == "lambdad:notd.isScaleless") return false;  // these are zero
    property.refuse("selects diagrams in a way that is not supported; 'filter.particles=X:0' leaves out a particle");
  }
  if (is_among(unsupported_gosam_keys, key)) property.refuse("would change the result and is not supported");
  if (key == "qgraf.options") {
    require_items_among(property, "onshell notadpole nosnail");
  } else if (key == "r2") {
    require_items_among(property, "explicit implicit");
  } else if (!is_among(gosam_tool_keys, key) &&
             std::ranges::none_of(split_words(gosam_tool_prefixes),
                                  [&](auto& start) { return key.starts_with(start); })) {
    property.refuse("is no key of GoSam's that amplgen knows" + did_you_mean(key, split_words(followed_gosam_keys)));
  }
  return true;
}

}  // namespace

void check_gosam_keys(const GosamProperties& properties, std::vector<std::string>& notes) {
  std::vector<std::string> unused;
  for (const auto& [key, property] : properties.all()) {
    if (!property.value.empty() && check_gosam_key(key, property)) unused.push_back(printable(property.key));
  }
  if (!unused.empty()) notes.push_back("not used, since they only steer GoSam's tools: " + join(unused, ", "));
}

}  // namespace amplgen
