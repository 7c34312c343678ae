#include "runtime/blha/parameters.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <stdexcept>

#include "text/words.hpp"

namespace amplgen {
namespace {

/// Clients pass numbers as text, POWHEG with only five digits for G_F.
bool olp_values_agree(double a, double b) { return std::abs(a - b) <= 1e-5 * std::max(std::abs(a), std::abs(b)); }

std::optional<ParameterValue> parameter_in(const Evaluator& evaluator, const std::string& name) {
  const std::vector<ParameterValue> all = evaluator.parameters();
  const auto found = std::ranges::find(all, name, &ParameterValue::name);
  return found == all.end() ? std::nullopt : std::optional(*found);
}

bool is_settable_in(const Evaluator& evaluator, const std::string& name) {
  const std::optional<ParameterValue> parameter = parameter_in(evaluator, name);
  return parameter && !parameter->fixed;
}

}  // namespace

OlpParameters::OlpParameters(const program::OlpContract& contract) : contract_(contract) {
  parts_.reserve(contract.parts.size());
  for (const Library* library : contract.parts) parts_.emplace_back(*library);
  const Evaluator& first = parts_.at(0);
  start_ = {first.get("alpha"), first.get("mass.w"), first.get("mass.z")};
  alpha_s_ = first.get("alpha_s");
  ElectroweakInputs given;
  for (const program::OlpSetting& setting : contract.settings) {
    if (std::optional<double>* input = given.find(setting.name)) *input = setting.value;
  }
  apply_electroweak(given);
}

std::string OlpParameters::set(std::string_view name, std::complex<double> value) {
  const std::optional<NamedValue> input = standard_parameter(name, value.real());
  const std::string folded = fold_case(name);
  const bool is_element = input && input->name.starts_with("ckm.");
  const bool is_whole_element = is_element && !folded.starts_with("vckm");
  if (value.imag() != 0 && !is_whole_element) throw std::invalid_argument("it cannot have an imaginary part");
  if (!input) return "amplgen has no such parameter";
  if (!std::isfinite(value.real() + value.imag())) throw std::invalid_argument("it must be finite");
  if (is_element) {
    std::array<std::optional<double>, 2> parts;
    parts.at(input->name.ends_with(".im") ? 1 : 0) = value.real();
    if (is_whole_element) parts[1] = folded.starts_with('c') ? -value.imag() : value.imag();
    set_ckm_element(input->name.substr(0, input->name.rfind('.')), parts[0], parts[1]);
    return "";
  }
  if (input->name == "alpha_s") {
    if (!(input->value > 0)) throw std::invalid_argument("it must be above zero");
    alpha_s_ = input->value;
    return "";
  }
  if (given_.find(input->name) != nullptr) return set_electroweak(*input);
  if (is_absent_lepton(input->name)) return "no process depends on it";
  if (input->name.starts_with("mass.") || input->name.starts_with("width.")) return set_mass_or_width(*input);
  confirm_derived(*input);
  return "";
}

std::string OlpParameters::set_electroweak(const NamedValue& input) {
  if (!(input.value > 0)) throw std::invalid_argument("it must be above zero");
  ElectroweakInputs given = given_;
  *given.find(input.name) = input.value;
  apply_electroweak(given);
  ElectroweakInputs in_use{current_.alpha, current_.gf(), current_.sw2(), current_.mass_w, current_.mass_z};
  const double used = in_use.find(input.name)->value_or(0);
  return olp_values_agree(used, input.value) ? "" : fmt::format("the other electroweak inputs make it {}", used);
}

void OlpParameters::apply_electroweak(const ElectroweakInputs& given) {
  ElectroweakInputs inputs = given;
  if (contract_.fermi_constant > 0) {
    if (!given.gf && !given.alpha) inputs.gf = contract_.fermi_constant;
    if (given.gf && given.mass_w) inputs.alpha.reset();
  }
  for (const program::OlpSetting& setting : contract_.settings) {
    constexpr std::string_view prefix = "scheme:";
    const std::string_view name = setting.name;
    if (!name.starts_with(prefix) || inputs.count() >= 3 || (inputs.sw2 && inputs.mass_w)) continue;
    std::optional<double>& input = *inputs.find(name.substr(prefix.size()));
    input = input.value_or(setting.value);
  }
  const ElectroweakValues values = solve_electroweak(inputs, start_);
  if (!values.is_physical()) throw std::invalid_argument("the electroweak inputs must give 0 < mW < mZ");
  const bool stripped = (contract_.strip & program::OlpContract::weak) != 0;
  for (Evaluator& part : parts_) {
    part.set("mass.z", std::max(values.mass_z, part.get("mass.z")));  // keeps mW < mZ at each step
    part.set("mass.w", values.mass_w);
    part.set("mass.z", values.mass_z);
    part.set("alpha", stripped ? 1 / (4 * std::numbers::pi) : values.alpha);
  }
  given_ = given;
  current_ = values;
  ++version_;
}

std::string OlpParameters::set_mass_or_width(const NamedValue& input) {
  if (input.value < 0) throw std::invalid_argument("it must not be negative");
  const bool is_width = input.name.starts_with("width.");
  const auto optional = std::ranges::find(contract_.optional_masses, input.name);
  if (optional != contract_.optional_masses.end()) {
    const std::size_t bit = std::size_t{1} << static_cast<std::size_t>(optional - contract_.optional_masses.begin());
    variant_ = input.value == 0 ? variant_ | bit : variant_ & ~bit;
    if (input.value == 0) return "";
  } else if (!is_width && (parts_[0].get(input.name) == 0) != (input.value == 0)) {
    throw std::invalid_argument(fmt::format("the library was generated for a {} particle, and the mass stays {}",
                                            input.value == 0 ? "massive" : "massless", parts_[0].get(input.name)));
  }
  if (input.value != 0 && std::ranges::count(contract_.settings, input.name, &program::OlpSetting::name) > 0) {
    return "the configuration keeps it at zero";
  }
  bool taken = input.value == 0;
  for (Evaluator& part : parts_) {
    if (!is_settable_in(part, input.name)) continue;
    part.set(input.name, input.value);
    taken = true;
  }
  ++version_;
  return taken ? "" : "an external or massless particle has no width";
}

void OlpParameters::set_ckm_element(const std::string& name, std::optional<double> real,
                                    std::optional<double> imaginary) {
  const std::array<std::pair<std::string, std::optional<double>>, 2> wanted{
      {{name + ".re", real}, {name + ".im", imaginary}}};
  for (const Evaluator& part : parts_) {
    const ParameterValue element = parameter_in(part, name).value();
    for (const auto& [input, value] : wanted) {
      const double used = input.ends_with(".re") ? element.value : element.imaginary;
      if (!value || is_settable_in(part, input) || olp_values_agree(used, *value)) continue;
      throw std::invalid_argument(fmt::format("it is fixed in the library, and stays {}{}", used,
                                              parameter_in(part, input) ? "" : "; order Model SMnondiag"));
    }
  }
  for (Evaluator& part : parts_) {
    for (const auto& [input, value] : wanted) {
      if (value && is_settable_in(part, input)) part.set(input, *value);
    }
  }
  ++version_;
}

std::set<std::size_t> OlpParameters::parts_in_use() const {
  std::set<std::size_t> used;
  for (std::size_t part = 0; part < parts_.size(); ++part) used.insert(part);
  for (std::size_t k = 0; k < contract_.processes.size(); ++k) {
    const program::OlpProcess& process = contract_.processes[k];
    if (k / contract_.labels() != variant_ && !process.is_empty) used.erase(process.part);
  }
  return used;
}

/// For what cannot be set, it is enough that the client wants the value that is in use.
void OlpParameters::confirm_derived(const NamedValue& input) const {
  const bool is_yukawa = input.name.starts_with("yukawa.");
  const std::string name = is_yukawa ? "mass" + input.name.substr(input.name.find('.')) : input.name;
  for (const std::size_t index : parts_in_use()) {
    const Evaluator& part = parts_[index];
    if (name == "nf" && part.order() == Order::lo) continue;
    const double used = name == "nf" ? part.light_flavours() : part.get(name);
    if (olp_values_agree(used, input.value)) continue;
    throw std::invalid_argument(
        fmt::format("{}, and stays {}", is_yukawa ? "it follows the mass" : "it is fixed in the library", used));
  }
}

bool OlpParameters::is_absent_lepton(const std::string& name) const {
  return std::ranges::all_of(contract_.processes, [&](const program::OlpProcess& process) {
    return program::OlpProcess::order_of(process.type) != Order::loop_induced && is_of_absent_lepton(name, process.pdg);
  });
}

void OlpParameters::copy_to(Evaluator& evaluator, std::size_t part) const {
  evaluator.set("mass.z", std::max(current_.mass_z, evaluator.get("mass.z")));
  evaluator.set("mass.w", current_.mass_w);
  for (const ParameterValue& parameter : parts_[part].parameters()) {
    if (!parameter.derived) evaluator.set(parameter.name, parameter.value);
  }
}

std::string OlpParameters::listing() const {
  const bool stripped = (contract_.strip & program::OlpContract::strong) != 0;
  std::string text;
  for (const std::size_t index : parts_in_use()) {
    const Evaluator& part = parts_[index];
    text += fmt::format("# amplgen's parameters for {}\nnf {}\nalpha_s {}\n", part.process(), part.light_flavours(),
                        stripped ? 1 / (4 * std::numbers::pi) : alpha_s_);
    for (const ParameterValue& parameter : part.parameters()) {
      if (parameter.derived || parameter.name == "alpha_s") continue;
      text += fmt::format("{} {}\n", parameter.name, parameter.value);
    }
  }
  return text;
}

}  // namespace amplgen
