#include "generator/card/gosam/setup.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "generator/card/gosam/keys.hpp"
#include "text/foreign_parameters.hpp"
#include "text/words.hpp"

namespace amplgen {
namespace {

constexpr double unit_coupling_alpha = 1 / (4 * std::numbers::pi);

/// The values in models/smdiag.py of GoSam 3.0.
std::map<std::string, double> gosam_default_values() {
  return {{"mass.d", 0},
          {"mass.u", 0},
          {"mass.s", 0.104},
          {"mass.c", 1.27},
          {"mass.b", 4.2},
          {"yukawa.b", 4.2},
          {"mass.t", 171.2},
          {"mass.e", 0.000510998910},
          {"mass.mu", 0.105658367},
          {"mass.ta", 1.77684},
          {"mass.h", 125},
          {"width.b", 0},
          {"width.t", 0},
          {"width.ta", 0},
          {"width.z", 2.4952},
          {"width.w", 2.124},
          {"width.h", 0},
          {"alpha_s", unit_coupling_alpha}};
}

/// The inputs of each value of `ewchoose`, from 1, with GoSam's defaults.
const std::array<std::set<std::string>, 8> gosam_electroweak_schemes{{{"gf", "mw", "mz"},
                                                                      {"alpha", "mw", "mz"},
                                                                      {"alpha", "sw", "mz"},
                                                                      {"alpha", "sw", "gf"},
                                                                      {"alpha", "gf", "mz"},
                                                                      {"e", "mw", "mz"},
                                                                      {"e", "sw", "mz"},
                                                                      {"e", "sw", "gf"}}};

/// The widths of Goldstone bosons and ghosts, which amplgen does not have apart from those of the vector bosons.
bool is_auxiliary_width(const std::string& name) {
  return name == "wchi" || name == "wphi" || name == "wghz" || name == "wghwp" || name == "wghwm";
}

class GosamSetupReader {
 public:
  GosamSetupReader(const GosamProperties& properties, const Location& file, std::vector<std::string>& notes)
      : properties_(properties), notes_(notes) {
    setup_.file = setup_.options_location = setup_.filter_location = file;
    setup_.values = gosam_default_values();
  }

  GosamSetup read() {
    with("model", &GosamSetupReader::read_model_name);
    check_gosam_keys(properties_, notes_);
    with("model.options", &GosamSetupReader::read_model_options);
    with("zero", &GosamSetupReader::read_zeros);
    with("one", &GosamSetupReader::read_ones);
    with("filter.particles", &GosamSetupReader::read_particle_filter);
    with("qgraf.verbatim", &GosamSetupReader::read_qgraf_filter);
    if (const GosamProperty* symmetries = properties_.find("symmetries")) setup_.symmetries = *symmetries;
    read_scheme();
    settle_electroweak();
    settle_mixing();
    return setup_;
  }

 private:
  void with(const std::string& key, void (GosamSetupReader::*reader)(const GosamProperty&)) {
    if (const GosamProperty* property = properties_.find(key)) (this->*reader)(*property);
  }

  void read_model_name(const GosamProperty& property) {
    const std::string name = fold_case(property.value);
    if (name == "smehc" || name == "smdiagehc") {
      property.refuse("asks for the effective Higgs-gluon coupling, which amplgen does not have");
    }
    if (name != "sm" && name != "smdiag" && name != "smdiag_mad" && name != "sm_complex" && name != "smdiag_complex") {
      property.refuse("must be smdiag, smdiag_mad, sm, smdiag_complex or sm_complex, not " + in_quotes(property.value));
    }
    setup_.complex_masses = name.ends_with("_complex");
    mixing_ = !name.starts_with("smdiag");
  }

  void read_model_options(const GosamProperty& property) {
    setup_.options_location = property.location;
    std::map<std::string, std::string> kept;
    for (const std::string& item : property.items()) {
      const std::size_t sign = std::min(item.find_first_of(":="), item.size());
      const std::string name(trim(item.substr(0, sign)));
      const std::string text(trim(item.substr(std::min(sign + 1, item.size()))));
      if (fold_case(name) == "masses" || fold_case(name) == "widths") {
        kept[fold_case(name) == "masses" ? "mass." : "width."] = text;
      } else if (name == "ewchoose") {
        scheme_ = text.empty() ? 2 : parse_integer(text).value_or(0);
        if (scheme_ < 1 || scheme_ > 8) property.refuse("needs an ewchoose from 1 to 8, not " + in_quotes(text));
      } else {
        const std::optional<double> value = parse_number(text);
        if (!value || !std::isfinite(*value)) property.refuse("gives no number in " + in_quotes(item));
        set_option(property, name, *value);
      }
    }
    for (const auto& [kind, names] : kept) keep_only(kind, names);
  }

  void set_option(const GosamProperty& property, const std::string& name, double value) {
    const std::string folded = fold_case(name);
    const std::optional<NamedValue> own = standard_parameter(name, value);
    if (electroweak_.contains(folded)) {
      electroweak_[folded] = value;
      given_electroweak_.insert(folded);
    } else if (folded == "nf" || folded == "nfgen") {
      if (value != std::round(value) || value > 6 || value < (folded == "nf" ? 0 : -1)) {
        property.refuse("needs a whole number up to 6 for " + in_quotes(name));
      }
      (folded == "nf" ? setup_.nf.emplace() : setup_.generated_flavours) = static_cast<int>(value);
    } else if (own && setup_.values.contains(own->name)) {
      setup_.values[own->name] = own->value;
    } else if (!(folded == "nc" && value == 3) && !(is_auxiliary_width(folded) && value == 0)) {
      property.refuse("sets " + in_quotes(name) + ", which is not supported");
    }
  }

  /// As for `masses: mT mH` and `widths: none`.
  void keep_only(const std::string& kind, const std::string& names) {
    std::set<std::string> kept;
    for (const std::string& name : split_words(names)) {
      if (const std::optional<NamedValue> own = standard_parameter(name, 0)) kept.insert(own->name);
    }
    for (auto& [name, value] : setup_.values) {
      if (!name.starts_with(kind) || kept.contains(name)) continue;
      value = 0;
      setup_.zeros.insert(name);
    }
  }

  void read_zeros(const GosamProperty& property) {
    for (const std::string& item : property.items()) {
      const std::vector<std::string> words = split_words(item, "(); ");
      if (item.find('(') != std::string::npos && !words.empty()) {
        for (std::size_t i = 1; i < words.size(); ++i) set_zero(property, words[0] + "(" + words[i] + ")");
      } else if (item == "w*") {
        keep_only("width.", "");
      } else if (!is_auxiliary_width(fold_case(item))) {
        set_zero(property, item);
      }
    }
  }

  void set_zero(const GosamProperty& property, const std::string& symbol) {
    const std::string name = standard_parameter(symbol, 0).value_or(NamedValue()).name;
    if (name.starts_with("ckm.") && !is_diagonal_element(name)) {
      unit_matrix_symbols_.insert(fold_case(symbol));
    } else if (name != "alpha_s" && setup_.values.contains(name)) {
      setup_.values[name] = 0;
      setup_.zeros.insert(name);
    } else if (!name.starts_with("width.") && !name.starts_with("mass.v")) {
      property.refuse("names " + in_quotes(symbol) + ", which amplgen cannot set to zero");
    }
  }

  static bool is_diagonal_element(const std::string& name) {
    return name == "ckm.ud.re" || name == "ckm.cs.re" || name == "ckm.tb.re";
  }

  void read_ones(const GosamProperty& property) {
    for (const std::string& item : property.items()) {
      if (item == "gs") {
        setup_.unit_gs = true;
        setup_.values["alpha_s"] = unit_coupling_alpha;
      } else if (item == "e") {
        setup_.unit_e = true;
      } else if (is_diagonal_element(standard_parameter(item, 1).value_or(NamedValue()).name)) {
        unit_matrix_symbols_.insert(fold_case(item));
      } else {
        property.refuse("names " + in_quotes(item) + ", which amplgen cannot set to one");
      }
    }
  }

  void filter(const GosamProperty& property, const std::string& name) {
    const std::optional<int> pdg = gosam_particle(name);
    if (!pdg) property.refuse("names the unknown particle " + in_quotes(name));
    if (*pdg != 0) setup_.filtered.insert(std::abs(*pdg));
    setup_.filter_location = property.location;
  }

  void read_particle_filter(const GosamProperty& property) {
    for (const std::string& item : property.items()) {
      const std::vector<std::string> words = split_words(item, ": \t");
      if (words.size() != 2 || words[1] != "0") {
        property.refuse("holds " + in_quotes(item) + "; only X:0, which leaves X out, is supported");
      }
      filter(property, words[0]);
    }
  }

  void read_qgraf_filter(const GosamProperty& property) {
    std::string text = join(split_words(property.value), "");
    for (std::size_t place = 0; (place = text.find("\\n")) != std::string::npos;) text.erase(place, 2);
    for (const std::string& statement : split_words(text, ";")) {
      if (!statement.starts_with("true=iprop[") || !statement.ends_with(",0,0]")) {
        property.refuse("holds " + in_quotes(statement) + "; only true=iprop[X,...,0,0] is supported");
      }
      const std::vector<std::string> words = split_words(statement, "[,]");
      for (std::size_t i = 1; i + 2 < words.size(); ++i) filter(property, words[i]);
    }
  }

  void read_scheme() {
    if (const GosamProperty* scheme = properties_.find("regularisation_scheme")) {
      const std::string name = fold_case(scheme->value);
      if (name != "dred" && name != "thv") scheme->refuse("must be dred or thv, not " + in_quotes(scheme->value));
      setup_.dimensional_reduction = name == "dred";
    }
    if (const GosamProperty* extensions = properties_.find("extensions")) {
      for (const std::string& item : extensions->items()) setup_.dimensional_reduction &= fold_case(item) != "thv";
    }
    const GosamProperty* convert = properties_.find("convert_to_thv");
    if (convert != nullptr && convert->is_true()) setup_.dimensional_reduction = false;
  }

  void settle_electroweak() {
    // Without ewchoose, three inputs choose their scheme, and any other number leaves the second.
    const auto* const named = std::ranges::find(gosam_electroweak_schemes, given_electroweak_);
    if (scheme_ == 0) {
      scheme_ = named == gosam_electroweak_schemes.end()
                    ? 2
                    : 1 + static_cast<int>(named - gosam_electroweak_schemes.begin());
    }
    const std::set<std::string>& used = gosam_electroweak_schemes.at(scheme_ - 1);
    ElectroweakInputs inputs;
    for (const auto& [name, value] : electroweak_) {
      const NamedValue own = standard_parameter(name, value).value_or(NamedValue());
      if (used.contains(name)) {
        *inputs.find(own.name) = own.value;
      } else if (given_electroweak_.contains(name)) {
        notes_.push_back(name + " is not used: as in GoSam, the inputs are " + join({used.begin(), used.end()}, ", "));
      }
    }
    const ElectroweakValues values = solve_electroweak(inputs, {});
    if (!values.is_physical()) {
      throw InputError(setup_.options_location, "the electroweak inputs must be above zero and give mW < mZ");
    }
    setup_.values["mass.w"] = values.mass_w;
    setup_.values["mass.z"] = values.mass_z;
    setup_.values["alpha"] = values.alpha;
    setup_.electroweak = inputs;
  }

  void settle_mixing() {
    constexpr std::size_t elements_and_conjugates = 18;
    if (!mixing_ || unit_matrix_symbols_.size() == elements_and_conjugates) return;
    if (!unit_matrix_symbols_.empty()) {
      throw InputError(setup_.file, "'zero' and 'one' can set the CKM matrix only as a whole, to the unit matrix");
    }
    // From V_us, V_cb and V_ub in models/sm.py of GoSam 3.0.
    constexpr double lambda = 0.2247;
    constexpr double v_cb = 0.04109893326;
    setup_.values.insert({{"ckm.lambda", lambda},
                          {"ckm.a", v_cb / (lambda * lambda)},
                          {"ckm.rho", 0.0012467155909755 / (v_cb * lambda)},
                          {"ckm.eta", 0.0032229906759292 / (v_cb * lambda)}});
    notes_.emplace_back(
        "the CKM matrix has GoSam's Wolfenstein parameters, but is exactly unitary: its elements differ from those of "
        "GoSam's truncated series by up to 1e-4");
  }

  const GosamProperties& properties_;
  std::vector<std::string>& notes_;
  GosamSetup setup_;
  std::map<std::string, double> electroweak_{
      {"mz", 91.1876},           {"mw", 80.376},     {"alpha", 1 / 137.035999679}, {"gf", 1.16637e-5},
      {"sw", std::sqrt(0.2312)}, {"e", 0.3028221202}};
  std::set<std::string> given_electroweak_;
  int scheme_ = 0;
  bool mixing_ = false;
  std::set<std::string> unit_matrix_symbols_;
};

}  // namespace

GosamSetup read_gosam_setup(const GosamProperties& properties, const Location& file, std::vector<std::string>& notes) {
  return GosamSetupReader(properties, file, notes).read();
}

GosamSetup read_gosam_filters(const GosamProperties& properties, const Location& file,
                              std::vector<std::string>& notes) {
  const std::string remedy = "; run 'amplgen --olp', or put it into a file for --config";
  for (const char* key : {"model", "model.options", "one", "regularisation_scheme", "convert_to_thv", "extensions"}) {
    if (const GosamProperty* property = properties.find(key)) property->refuse("goes with GoSam's defaults" + remedy);
  }
  GosamSetup setup = read_gosam_setup(properties, file, notes);
  if (!setup.filtered.empty() && *setup.filtered.begin() <= 6) {
    throw InputError(setup.filter_location, "a filter of quarks goes with GoSam's Nf" + remedy);
  }
  setup.has_defaults = setup.dimensional_reduction = false;
  setup.electroweak = {};
  for (auto& [name, value] : setup.values) value = 0;
  return setup;
}

}  // namespace amplgen
