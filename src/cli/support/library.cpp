#include "cli/support/library.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "cli/support/output.hpp"
#include "text/input_error.hpp"
#include "text/slha.hpp"
#include "text/words.hpp"

namespace amplgen::cli {
namespace {

/// The values of --set, by the names in lower case.
std::map<std::string, std::pair<std::string, double>> assignments_of(const CommandLine& line) {
  std::map<std::string, std::pair<std::string, double>> assignments;
  for (const std::string& text : line.all("set")) {
    const std::size_t sign = text.find('=');
    const std::string name(trim(text.substr(0, sign)));
    const std::optional<double> value =
        sign == std::string::npos ? std::nullopt : parse_number(trim(text.substr(sign + 1)));
    if (!value) throw InputError("--set takes NAME=NUMBER, such as alpha_s=0.118, not " + in_quotes(text));
    if (!assignments.try_emplace(fold_case(name), name, *value).second) {
      throw InputError("--set gives " + in_quotes(name) + " twice");
    }
  }
  return assignments;
}

Precision precision_named(const std::string& word) {
  const std::string name = fold_case(word);
  if (name == "auto") return Precision::automatic;
  if (name == "double") return Precision::double_only;
  if (name == "high") return Precision::high;
  throw InputError("--precision takes auto, double or high, not " + in_quotes(word));
}

Reduction reduction_named(const std::string& word) {
  const std::string name = fold_case(word);
  if (name == "numerator") return Reduction::numerator;
  if (name == "form-factors") return Reduction::form_factors;
  throw InputError("--reduction takes numerator or form-factors, not " + in_quotes(word));
}

/// The library's own spelling of a parameter's name.
std::string parameter_spelling(const Evaluator& evaluator, const std::string& name) {
  std::string spelling = name;
  for (const ParameterValue& parameter : evaluator.parameters()) {
    if (parameter.name == name) return name;
    if (fold_case(parameter.name) == fold_case(name)) spelling = parameter.name;
  }
  return spelling;
}

void apply_parameter_card(const std::filesystem::path& path, Evaluator& evaluator) {
  const std::vector<ParameterValue> parameters = evaluator.parameters();
  std::vector<std::string> keys(parameters.size());
  std::ranges::transform(parameters, keys.begin(), [](const ParameterValue& p) { return p.derived ? "" : p.slha; });
  const SlhaMatch match = match_slha(read_slha(path), keys);
  for (const std::string& note : match.notes) tell(note);
  for (const SlhaValue& entry : match.values) {
    const ParameterValue& parameter = parameters[entry.input];
    if (entry.value == parameter.value) continue;
    if (parameter.fixed) {
      tell(fmt::format("warning: {}:{}: {} stays {}, since the library was generated for that value",
                       entry.location.file, entry.location.line, parameter.name, parameter.value));
      continue;
    }
    try {
      evaluator.set(parameter.name, entry.value);
    } catch (const std::invalid_argument& error) {
      throw InputError(entry.location, error.what());
    }
  }
}

}  // namespace

std::vector<Option> parameter_options() {
  return {{"set", "NAME=VALUE", "set a parameter, such as alpha_s or mass.t; may repeat", true},
          {"param-card", "FILE", "take masses, widths and couplings from an SLHA file"}};
}

std::vector<Option> evaluator_options() {
  std::vector<Option> options = parameter_options();
  options.insert(options.begin(),
                 {"channel", "N", "a channel of the library, by its number from 0 or by its process line"});
  options.push_back({"reduction", "ROUTE", "how loops are reduced: numerator (the default) or form-factors"});
  return options;
}

std::optional<std::size_t> chosen_channel(const Library& library, const CommandLine& line) {
  return chosen_channel(channels(library), line, "library");
}

std::optional<std::size_t> chosen_channel(const std::vector<std::string>& processes, const CommandLine& line,
                                          const std::string& owner) {
  const std::optional<std::string> wanted = line.text("channel");
  if (!wanted) return std::nullopt;
  std::string list;
  for (std::size_t i = 0; i < processes.size(); ++i) {
    if (*wanted == std::to_string(i) || split_words(fold_case(*wanted)) == split_words(fold_case(processes[i])))
      return i;
    list += fmt::format("\n{:4}  {}", i, processes[i]);
  }
  throw InputError("the " + owner + " has no channel " + in_quotes(*wanted) + "; it has these:" + list);
}

Reduction chosen_reduction(const CommandLine& line) {
  return reduction_named(line.text("reduction").value_or("numerator"));
}

bool sets_parameter(const CommandLine& line, const std::string& name) { return assignments_of(line).contains(name); }

void apply_settings(const CommandLine& line, Evaluator& evaluator) {
  if (const auto path = line.text("param-card")) apply_parameter_card(*path, evaluator);
  try {
    for (const auto& [key, assignment] : assignments_of(line)) {
      evaluator.set(parameter_spelling(evaluator, assignment.first), assignment.second);
    }
    if (const auto name = line.text("precision")) evaluator.set_precision(precision_named(*name));
    evaluator.set_reduction(chosen_reduction(line));
    if (const auto target = line.positive_number("accuracy")) evaluator.set_accuracy_target(*target);
  } catch (const std::invalid_argument& error) {
    throw InputError(error.what());
  }
}

Evaluator evaluator_for(const CommandLine& line) {
  const Library& library = load_library(line.operand().value());
  const std::optional<std::size_t> channel = chosen_channel(library, line);
  Evaluator evaluator(library, channel.value_or(0));
  if (const std::size_t count = channels(library).size(); !channel && count > 1) {
    tell(fmt::format("using {}, the first of {} channels; --channel chooses another", evaluator.process(), count));
  }
  apply_settings(line, evaluator);
  return evaluator;
}

}  // namespace amplgen::cli
