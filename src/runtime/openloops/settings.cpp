#include "runtime/openloops/settings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "text/foreign_parameters.hpp"
#include "text/words.hpp"

namespace amplgen::openloops {
namespace {

/// What follows a change of a parameter.
enum class Reach { each_call, evaluators };

struct Known {
  const char* names;  ///< the first is the one that it is stored under
  std::optional<double> start;
  Reach reach = Reach::each_call;
  std::vector<double> supported{};  ///< if any are listed, the only values
  const char* otherwise = "";       ///< why no others
};

const std::vector<Known>& known_parameters() {
  constexpr const char* no_electroweak = "amplgen computes only QCD corrections";
  constexpr const char* whole_amplitude = "amplgen gives only the whole, renormalised amplitude";
  using enum Reach;
  static const std::vector<Known> all{
      {"alpha_s alphas alpha_qcd", 0.1258086856923967},
      {"muren", 100},
      {"mureg", 100},
      {"alpha alpha_qed", std::nullopt, evaluators},
      {"alpha_qed_0", 1 / 137.035999074, evaluators},
      {"alpha_qed_mz", 1 / 128.0, evaluators},
      {"gmu gf", std::nullopt, evaluators},
      {"sw2 sw2eff sintheta2eff", std::nullopt, evaluators},
      {"ew_scheme ewscheme", std::nullopt, evaluators, {0, 1, 2}, "the masses of W and Z give the mixing angle"},
      {"use_cms cms complex_mass_scheme", 1, evaluators, {0, 1}, "widths are fixed, or in the complex-mass scheme"},
      {"ckmorder", 0, evaluators, {0, 1, 2, 3}},
      {"coupling_qcd_0 coupling_qcd_t coupling_qcd_tree", -1},
      {"coupling_ew_0 coupling_ew_t coupling_ew_tree", -1},
      {"coupling_qcd_1 coupling_qcd_l coupling_qcd_loop", -1},
      {"coupling_ew_1 coupling_ew_l coupling_ew_loop", -1},
      {"nq_nondecoupled minnf_alphasrun nf_alphasrun", 0},
      {"polenorm", 0, each_call, {0, 1}},
      {"ir_on", 1, each_call, {0, 1, 2}},
      {"polecheck truepoles truepoles_on", 0, each_call, {0, 1}, "set ir_on to add the I operator"},
      {"add_associated_ew", 0, each_call, {0}, no_electroweak},
      {"ew_renorm", 0, each_call, {0}, no_electroweak},
      {"ct_on", 1, each_call, {1}, whole_amplitude},
      {"r2_on", 1, each_call, {1}, whole_amplitude},
      {"tp_on", 1, each_call, {1}, whole_amplitude},
      {"qcd_renorm", 1, each_call, {1}, whole_amplitude},
      {"fermion_loops", 1, each_call, {1}, whole_amplitude},
      {"nonfermion_loops", 1, each_call, {1}, whole_amplitude},
      {"last_switch", 1, each_call, {1}, whole_amplitude},
      {"leading_colour", 0, each_call, {0}, whole_amplitude},
      {"out_symmetry", 1, each_call, {1}, "results have the factor for identical particles"},
      {"nf n_quarks", 6, each_call, {6}, "all six quarks run in loops"},
      {"nc ncolours ncolors", 3, each_call, {3}, "there are three colours"},
      {"fact_uv", 1, each_call, {1}, "use muren and mureg"},
      {"fact_ir", 1, each_call, {1}, "use muren and mureg"},
      {"welcome_length", 700, each_call, {700}},
  };
  return all;
}

const Known* find_known(std::string_view folded) {
  static const auto by_name = [] {
    std::map<std::string, const Known*, std::less<>> index;
    for (const Known& entry : known_parameters()) {
      for (const std::string& name : split_words(entry.names)) index[name] = &entry;
    }
    return index;
  }();
  const auto found = by_name.find(folded);
  return found == by_name.end() ? nullptr : found->second;
}

std::string stored_name(const Known& entry) {
  const std::string_view names = entry.names;
  return std::string(names.substr(0, names.find(' ')));
}

/// These steer how OpenLoops works, or what it logs, and change no QCD correction.
bool has_no_effect(const std::string& folded) {
  static const std::vector<std::string> names = split_words(
      "verbose splash no_splash nosplash install_path tmp_dir preset auto_preset expert_mode apicheck olmode "
      "check_collection allowed_libs flavour_mapping me_cache use_coli_cache check_poles do_not_stop no_collier_stop "
      "scalefactor ew_renorm_scheme write_psp write_parameters parameters_verbose");
  return std::ranges::count(names, folded) > 0 ||
         std::ranges::any_of(std::array{"stability_", "redlib", "psp_", "hp_", "cll_", "cuttools_", "olo_"},
                             [&](const char* start) { return folded.starts_with(start); });
}

/// The name under which a parameter of a particle or an element of the CKM matrix is stored.
std::optional<std::string> model_parameter(const std::string& folded) {
  for (const std::string_view start : {"muy(", "lambday(", "lambdam("}) {
    if (!folded.starts_with(start)) continue;
    const std::optional<NamedValue> mass = standard_parameter("mass(" + folded.substr(start.size()), 0);
    if (mass) return "running_" + mass->name;
  }
  const std::string name = standard_parameter(folded, 0).value_or(NamedValue()).name;
  return name.find('.') != std::string::npos ? std::optional(name) : std::nullopt;
}

[[noreturn]] void refuse_unknown(std::string_view key) {
  throw UnknownParameter("the parameter " + in_quotes(key) + " is not supported");
}

constexpr std::array massive_particles{1, 2, 3, 4, 5, 6, 11, 12, 13, 14, 15, 16, 23, 24, 25};

}  // namespace

Settings::Settings() {
  for (const Known& entry : known_parameters()) {
    if (entry.start) values_[stored_name(entry)] = *entry.start;
  }
  for (const int pdg : massive_particles) {
    for (const std::string kind : {"mass.", "width."}) values_[kind + mass_label(pdg).value()] = 0;
  }
  for (const auto& [name, mass] :
       {std::pair{"mass.t", 172.0}, {"mass.z", 91.1876}, {"mass.w", 80.399}, {"mass.h", 125.0}}) {
    values_[name] = mass;
  }
  const std::vector<std::string> elements = ckm_elements();
  for (std::size_t k = 0; k < elements.size(); ++k) {
    values_[elements[k] + ".re"] = k % 4 == 0 ? 1 : 0;
    values_[elements[k] + ".im"] = 0;
  }
}

std::optional<double> Settings::given(const std::string& name) const {
  const auto found = values_.find(name);
  return found == values_.end() ? std::nullopt : std::optional(found->second);
}

void Settings::store(const std::string& name, double value) {
  if (given(name) != value) ++version_;
  values_[name] = value;
}

void Settings::set(std::string_view key, double value) {
  const auto refuse = [&](std::string_view cause) {
    throw std::invalid_argument(fmt::format("cannot set {} to {}: {}", in_quotes(key), value, cause));
  };
  const std::string folded = fold_case(trim(key));
  if (!std::isfinite(value)) refuse("it must be finite");
  if (folded == "mu" || folded == "renscale") {
    values_["muren"] = values_["mureg"] = value;
  } else if (const Known* entry = find_known(folded)) {
    const std::string name = stored_name(*entry);
    if (!entry->supported.empty() && std::ranges::count(entry->supported, value) == 0) {
      refuse(fmt::format("it may be {}{}{}", fmt::join(entry->supported, " or "),
                         *entry->otherwise != 0 ? ", since " : "", entry->otherwise));
    }
    if ((name.starts_with("alpha") || name == "gmu") && value <= 0) refuse("it must be above zero");
    if (entry->reach == Reach::evaluators) return store(name, value);
    values_[name] = value;
  } else if (folded == "order_qcd" || folded == "order_ew") {
    const bool strong = folded == "order_qcd";
    values_["coupling_qcd_0"] = strong ? value : -1;
    values_["coupling_qcd_1"] = strong ? 0 : -1;
    values_["coupling_ew_0"] = strong ? -1 : value;
    values_["coupling_ew_1"] = strong ? -1 : 0;
  } else if (const std::optional<std::string> name = model_parameter(folded)) {
    if (value < 0 && !name->starts_with("ckm.")) refuse("it must not be negative");
    store(*name, value);
    if (name->starts_with("mass.") && values_.erase("yukawa." + name->substr(5)) > 0) ++version_;
  } else if (has_no_effect(folded)) {
    values_[folded] = value;
  } else {
    refuse_unknown(key);
  }
}

void Settings::set(std::string_view key, std::string_view text) {
  const std::string folded = fold_case(trim(key));
  const std::string word = fold_case(trim(text));
  if (folded == "model") {
    const bool mixes = word == "sm_ckm" || word == "smckm" || word == "smnondiag";
    if (!mixes && word != "sm" && word != "smdiag" && word != "sm_yuksel") {
      throw std::invalid_argument("cannot set 'model' to " + in_quotes(text) + ": it may be SM or SM_CKM");
    }
    if (mixes) store("ckmorder", std::max(values_["ckmorder"], 1.0));
  } else if (const std::optional<double> number = parse_number(word)) {
    set(key, *number);
  } else if (find_known(folded) != nullptr || model_parameter(folded)) {
    throw std::invalid_argument(
        fmt::format("cannot set {} to {}: it must be a number", in_quotes(key), in_quotes(text)));
  } else if (!has_no_effect(folded)) {
    refuse_unknown(key);
  }
}

double Settings::get(std::string_view key) const {
  const std::string folded = fold_case(trim(key));
  if (folded == "mu" || folded == "renscale") return values_.at("mureg");
  if (has_no_effect(folded)) return given(folded).value_or(0);
  const Known* entry = find_known(folded);
  const std::string name = entry != nullptr ? stored_name(*entry) : model_parameter(folded).value_or("");
  if (name == "alpha") return alpha();
  if (name == "ew_scheme") return given(name).value_or(has_fermi_scheme() ? 1 : 2);
  if (name.starts_with("yukawa.")) return given(name).value_or(values_.at("mass." + name.substr(7)));
  if (!given(name)) refuse_unknown(key);
  return values_.at(name);
}

/// That is the default, but a client that sets alpha and names no scheme means that alpha.
bool Settings::has_fermi_scheme() const {
  return given("ew_scheme") ? given("ew_scheme") == 1 : given("gmu") || !given("alpha");
}

double Settings::alpha() const {
  if (!has_fermi_scheme()) {
    return given("alpha").value_or(values_.at(given("ew_scheme") == 0 ? "alpha_qed_0" : "alpha_qed_mz"));
  }
  const auto squared_mass = [&](const std::string& boson) {
    const double mass = values_.at("mass." + boson);
    return std::complex(mass * mass, -mass * values_.at("width." + boson) * values_.at("use_cms"));
  };
  // With complex masses, the absolute value (arXiv:1907.13071, section 3.2).
  return std::numbers::sqrt2 / std::numbers::pi * given("gmu").value_or(1.16637e-5) *
         std::abs(squared_mass("w") * (1.0 - squared_mass("w") / squared_mass("z")));
}

void Settings::shape(StoreRequest& request) const {
  if (!(values_.at("mass.w") > 0 && values_.at("mass.z") > values_.at("mass.w"))) {
    throw std::invalid_argument("'mass(24)' must be above zero and below 'mass(23)'");
  }
  request.complex_masses = values_.at("use_cms") != 0;
  for (const auto& [name, value] : values_) {
    if (name.starts_with("mass.")) request.masses[name] = value;
  }
  const std::vector<std::string> elements = ckm_elements();
  bool mixes = false;
  for (std::size_t k = 0; k < elements.size(); ++k) {
    const std::complex element(values_.at(elements[k] + ".re"), values_.at(elements[k] + ".im"));
    request.ckm[elements[k]] = element;
    mixes = mixes || element != (k % 4 == 0 ? 1.0 : 0.0);
  }
  if (!mixes) request.ckm.clear();
  if (mixes && values_.at("ckmorder") == 0) {
    throw std::invalid_argument("elements of the CKM matrix are set, but 'ckmorder' is 0");
  }
}

void Settings::require_supported(const StoreRequest& request, int alpha_s_power) const {
  const std::vector<int> legs = request.legs();
  const bool is_pure_qcd = alpha_s_power == std::ssize(legs) - (request.order == Order::loop_induced ? 0 : 2);
  for (const int pdg : massive_particles) {
    const std::string label = mass_label(pdg).value();
    const double mass = values_.at("mass." + label);
    const auto refuse = [&](const std::string& key, double value, std::string_view cause) {
      throw std::invalid_argument(fmt::format("'{}({})' is {}, but {}", key, pdg, value, cause));
    };
    constexpr double negligible_width = 1e-11;
    const double width = values_.at("width." + label);
    const bool is_external = std::ranges::any_of(legs, [&](int leg) { return std::abs(leg) == pdg; });
    if (is_external && mass > 0 && width > negligible_width * mass) {
      refuse("width", width, "an external particle must be stable; set its width to 0");
    }
    if (!request.depends_on("mass." + label)) continue;
    const double yukawa = given("yukawa." + label).value_or(mass);
    if (!is_pure_qcd && yukawa != mass) {
      refuse("yuk", yukawa, fmt::format("Yukawa couplings follow the masses; set it to {}", mass));
    }
    if (const double scale = given("running_mass." + label).value_or(0); scale != 0 && (mass != 0 || !is_pure_qcd)) {
      refuse("muy", scale, "masses and Yukawa couplings are on shell; set it to 0");
    }
  }
  const double sw2 = ElectroweakValues{0, values_.at("mass.w"), values_.at("mass.z")}.sw2();
  if (!is_pure_qcd && std::abs(given("sw2").value_or(sw2) - sw2) > 1e-5 * sw2) {
    throw std::invalid_argument(
        fmt::format("'sw2' is {}, but the masses of W and Z make it {}", values_.at("sw2"), sw2));
  }
}

void Settings::apply(Evaluator& evaluator) const {
  evaluator.set("mass.z", std::max(values_.at("mass.z"), evaluator.get("mass.z")));  // keeps mW < mZ at each step
  evaluator.set("mass.w", values_.at("mass.w"));
  evaluator.set("alpha", alpha());
  for (const ParameterValue& input : evaluator.parameters()) {
    const std::optional<double> value = input.name.find('.') != std::string::npos ? given(input.name) : std::nullopt;
    if (value && !input.derived && !input.fixed) evaluator.set(input.name, *value);
  }
}

std::string Settings::caution() const {
  if (std::abs(given("alpha").value_or(alpha()) - alpha()) > 1e-5 * alpha()) {
    return fmt::format("'alpha' is no input with ew_scheme = 1, where 'Gmu' makes it {}", alpha());
  }
  StoreRequest request;
  shape(request);
  if (values_.at("ckmorder") == 0 || !request.ckm.empty()) return "";
  return "'ckmorder' is above 0, but the CKM matrix is still the unit matrix; set 'VCKMdu', 'VCKMsu' and so on";
}

std::string Settings::listing() const {
  std::string text = fmt::format("# The parameters of amplgen's stand-in for OpenLoops\nalpha {}\n", alpha());
  for (const auto& [name, value] : values_) text += name == "alpha" ? "" : fmt::format("{} {}\n", name, value);
  return text;
}

}  // namespace amplgen::openloops
