#include "runtime/blha/parameters.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <stdexcept>

namespace amplgen {
namespace {

/// Clients pass numbers as text, POWHEG with only five digits for G_F.
bool olp_values_agree(double a, double b) { return std::abs(a - b) <= 1e-5 * std::max(std::abs(a), std::abs(b)); }

bool is_fixed_in(const Evaluator& evaluator, const std::string& name) {
  return std::ranges::any_of(evaluator.parameters(), [&](const auto& p) { return p.name == name && p.fixed; });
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

std::string OlpParameters::set(std::string_view name, double value) {
  const std::optional<NamedValue> input = standard_parameter(name, value);
  if (!input) return "amplgen has no such parameter";
  if (!std::isfinite(value)) throw std::invalid_argument("it must be finite");
  if (input->name == "alpha_s") {
    if (!(input->value > 0)) throw std::invalid_argument("it must be above zero");
    alpha_s_ = input->value;
    return "";
  }
  if (given_.find(input->name) != nullptr) return set_electroweak(*input);
  if (is_absent_lepton(input->name)) return "no process depends on it";
  if (input->name.starts_with("mass.") || input->name.starts_with("width.")) return set_mass_or_width(*input);
  return confirm_derived(*input);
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
  if (!is_width && (parts_[0].get(input.name) == 0) != (input.value == 0)) {
    throw std::invalid_argument(fmt::format("the library was generated for a {} particle, and the mass stays {}",
                                            input.value == 0 ? "massive" : "massless", parts_[0].get(input.name)));
  }
  if (input.value != 0 && std::ranges::count(contract_.settings, input.name, &program::OlpSetting::name) > 0) {
    return "the configuration keeps it at zero";
  }
  bool taken = input.value == 0;
  for (Evaluator& part : parts_) {
    if (is_fixed_in(part, input.name)) continue;
    part.set(input.name, input.value);
    taken = true;
  }
  ++version_;
  return taken ? "" : "an external or massless particle has no width";
}

/// For what cannot be set, it is enough that the client wants the value that is in use.
std::string OlpParameters::confirm_derived(const NamedValue& input) const {
  const bool is_yukawa = input.name.starts_with("yukawa.");
  const std::string name = is_yukawa ? "mass" + input.name.substr(input.name.find('.')) : input.name;
  for (const Evaluator& part : parts_) {
    if (name == "nf" && part.order() == Order::lo) continue;
    const double used = name == "nf" ? part.light_flavours() : part.get(name);
    if (olp_values_agree(used, input.value)) continue;
    throw std::invalid_argument(
        fmt::format("{}, and stays {}", is_yukawa ? "it follows the mass" : "it is fixed in the library", used));
  }
  return "";
}

/// Without electroweak loops, a lepton occurs only if one of its family is external.
bool OlpParameters::is_absent_lepton(const std::string& name) const {
  for (int lepton = 11; lepton <= 16; ++lepton) {
    if (!name.ends_with("." + mass_label(lepton).value_or(""))) continue;
    const auto in_family = [&](int pdg) { return (std::abs(pdg) + 1) / 2 == (lepton + 1) / 2; };
    return std::ranges::none_of(contract_.processes, [&](const program::OlpProcess& process) {
      return process.type == program::OlpProcess::loop_induced || std::ranges::any_of(process.pdg, in_family);
    });
  }
  return false;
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
  for (const Evaluator& part : parts_) {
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
