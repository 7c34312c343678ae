#include "amplgen/internal/olp.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdio>
#include <cstring>
#include <fstream>
#include <limits>
#include <numbers>
#include <stdexcept>
#include <utility>

#include "amplgen/polarisation.hpp"
#include "runtime/blha/parameters.hpp"
#include "runtime/blha/subprocess.hpp"
#include "runtime/blha/warnings.hpp"
#include "runtime/loading/library.hpp"
#include "text/slha.hpp"
#include "text/text_file.hpp"

namespace amplgen::abi1 {
namespace {

constexpr std::size_t most_contract_bytes = std::size_t{1} << 24U;

/// The lines that are no comments, as their words.
std::vector<std::vector<std::string>> contract_statements(std::string_view text) {
  std::vector<std::vector<std::string>> statements;
  for (std::string line : split_words(text, "\n")) {
    line.resize(std::min(line.size(), line.find('#')));
    if (const std::size_t arrow = line.find("->"); arrow != std::string::npos) line.replace(arrow, 2, " -> ");
    if (std::vector<std::string> words = split_words(line); !words.empty()) statements.push_back(std::move(words));
  }
  return statements;
}

/// A line of the order, which has no answer, matches too.
bool matches_signed_line(const std::vector<std::string>& found, const std::vector<std::string>& signed_line) {
  return found == signed_line ||
         std::equal(found.begin(), found.end(), signed_line.begin(), std::ranges::find(signed_line, "|"));
}

}  // namespace

struct Olp::State : ClientWarnings {
  struct Label {
    std::unique_ptr<OlpSubprocess> subprocess;  ///< made at its first call
    std::size_t version = 0;
    bool was_invalid = false;
  };

  explicit State(const void* stored)
      : contract(read_contract(stored)), parameters(contract), labels(contract.processes.size()) {}

  int set(std::string_view name, double value, double imaginary = 0) {
    try {
      const std::string ignored_because = parameters.set(name, {value, imaginary});
      if (ignored_because.empty()) return 1;
      warn(fmt::format("{} is ignored: {}", in_quotes(name), ignored_because));
      return 2;
    } catch (const std::invalid_argument& error) {
      throw std::invalid_argument(fmt::format("cannot set {} to {}: {}", in_quotes(name), value, error.what()));
    }
  }

  /// MadGraph lets its users edit the ModelFile after the library is built, and counts on OLP_Start to read it.
  void follow_model_file(const std::filesystem::path& written, const std::filesystem::path& contract_file) {
    const std::filesystem::path path = exists(written) ? written : contract_file.parent_path() / written;
    if (!exists(path) && contract.needs_glue)
      throw InputError({printable(written.string())}, "the ModelFile is not here");
    if (!exists(path))
      return warn(
          fmt::format("there is no ModelFile {} here, so its values stay as they were when the library was built",
                      in_quotes(written.string())));
    std::vector<const program::OlpSetting*> before;
    std::vector<std::string> names;
    std::vector<std::string> keys;
    for (const auto& [name, key] : standard_slha_keys()) {
      const auto setting = std::ranges::find(contract.settings, "file:" + name, &program::OlpSetting::name);
      if (setting == contract.settings.end()) continue;
      before.push_back(&*setting);
      names.push_back(name);
      keys.push_back(key);
    }
    if (keys.empty()) return;
    for (const SlhaValue& found : match_slha(read_slha(path), keys).values) {
      if (found.value == before[found.input]->value) continue;
      try {
        if (names[found.input].starts_with("ckm.")) throw std::invalid_argument("the CKM matrix has changed");
        set(names[found.input], found.value);
      } catch (const std::invalid_argument& error) {
        throw InputError(found.location, std::string(error.what()) + "; run 'amplgen olp' again");
      }
    }
  }

  OlpSubprocess& subprocess(std::size_t index) {
    const program::OlpProcess& process = contract.processes[index];
    Label& label = labels[index];
    if (!label.subprocess) {
      label.subprocess = std::make_unique<OlpSubprocess>(*contract.parts[process.part], process);
      label.subprocess->evaluator().set_accuracy_target(contract.accuracy_target);
    }
    if (label.version != parameters.version()) parameters.copy_to(label.subprocess->evaluator(), process.part);
    label.version = parameters.version();
    return *label.subprocess;
  }

  /// GoSam takes alpha_s / (2 pi) out of each loop, and in the first version of the standard puts it in once with the
  /// caller's alpha_s. Its clients rely on that.
  [[nodiscard]] double loop_weight(Order order, double coupling, const double* alpha_s) const {
    using program::OlpContract;
    if (!strips(alpha_s != nullptr ? OlpContract::strong | OlpContract::argument : OlpContract::loop_factor)) return 1;
    const double loop = 2 * std::numbers::pi / coupling;
    return (order == Order::loop_induced ? loop * loop : loop) *
           (alpha_s != nullptr ? *alpha_s / (2 * std::numbers::pi) : 1);
  }

  [[nodiscard]] bool strips(Index any_of) const { return (contract.strip & any_of) != 0; }

  double evaluate(int label, const double* momenta, double mu, const double* alpha_s, double* results) {
    auto index = static_cast<std::size_t>(std::int64_t{label} - contract.first_label);
    const bool known = index < contract.labels();
    // For an unknown label, there is only as much room as for the smallest result of the contract.
    std::size_t size = olp_result_size(contract.processes[known ? index : 0]);
    for (std::size_t i = 0; !known && i < labels.size(); ++i)
      size = std::min(size, olp_result_size(contract.processes[i]));
    std::fill_n(results, size, std::numeric_limits<double>::quiet_NaN());
    if (!known) throw std::invalid_argument(fmt::format("the contract has no label {}; the results are NaN", label));
    if (start_failed) throw std::invalid_argument("OLP_Start has failed; the results are NaN");
    index += parameters.variant() * contract.labels();
    if (contract.processes[index].is_empty) {
      std::fill_n(results, size, 0.0);
      return 0;
    }

    OlpSubprocess& process = subprocess(index);
    double coupling = alpha_s != nullptr && !strips(program::OlpContract::argument) ? *alpha_s : parameters.alpha_s();
    if (strips(program::OlpContract::strong)) coupling = 1 / (4 * std::numbers::pi);
    process.evaluator().set("alpha_s", coupling);
    const Result result =
        process.evaluate(momenta, mu, loop_weight(process.evaluator().order(), coupling, alpha_s), {results, size});
    if (result.status == Status::invalid) {
      // The cause has the point's numbers in it, so only the first of each process is told.
      if (!std::exchange(labels[index].was_invalid, true)) {
        warn(process.evaluator().process() + " is NaN at a point: " + process.why_invalid(momenta, mu));
      }
    } else if (result.status == Status::unstable && alpha_s != nullptr) {
      warn(process.evaluator().process() + " missed the accuracy target at a point");
    }
    return result.accuracy;
  }

  const program::OlpContract contract;
  OlpParameters parameters;
  std::vector<Label> labels;
  bool start_failed = false;
  bool has_glue = false;
};

Olp::Olp(const descriptor::Descriptor& contract) noexcept : contract_(&contract) {}
Olp::Olp(const OlpContract& contract) noexcept : contract_(&contract) {}
Olp::~Olp() = default;

template <class Value, class Work>
Value Olp::guarded(Value failure, const Work& work) noexcept {
  try {
    const std::lock_guard lock(mutex_);
    if (!state_) state_ = std::make_unique<State>(contract_);
    try {
      return work(*state_);
    } catch (const std::exception& error) {
      state_->warn(error.what());
    }
  } catch (const std::exception& error) {
    std::fprintf(stderr, "amplgen: %s\n", error.what());
  }
  return failure;
}

std::string_view Olp::text(const char* characters, std::size_t length) noexcept {
  if (characters == nullptr) return {};
  return trim({characters, length == std::string_view::npos ? std::strlen(characters) : strnlen(characters, length)});
}

int Olp::start(std::string_view contract_file) noexcept {
  return guarded(0, [&](State& state) {
    state.start_failed = true;
    if (state.contract.needs_glue && !state.has_glue) {
      throw std::runtime_error(
          "MadGraph's own BinothLHA_OLP.f would leave the loops out of the result; run 'amplgen madgraph FOLDER' on "
          "the process folder, and launch again");
    }
    const std::string path(contract_file);
    const auto found = contract_statements(decode_text(read_bytes(path, most_contract_bytes, "contract"), path));
    if (!std::ranges::equal(found, contract_statements(join(state.contract.lines, "\n")), matches_signed_line)) {
      throw InputError({printable(path)}, "this library was built for another contract; run 'amplgen olp' again");
    }
    for (const std::vector<std::string>& words : found) {
      if (fold_case(words[0]) != "modelfile" && fold_case(words[0]) != "parametercard") continue;
      state.follow_model_file(join({words.begin() + 1, std::ranges::find(words, "|")}, " "), path);
    }
    state.start_failed = false;
    return 1;
  });
}

int Olp::set_parameter(std::string_view name, double real, double imaginary) noexcept {
  return guarded(0, [&](State& state) { return state.set(name, real, imaginary); });
}

int Olp::option(std::string_view assignment) noexcept {
  return guarded(0, [&](State& state) {
    if (assignment == program::OlpContract::glue_greeting) return static_cast<int>(state.has_glue = true);
    const std::vector<std::string> words = split_words(assignment, " \t=");
    const std::optional<double> value = words.size() == 2 ? parse_number(words[1]) : std::nullopt;
    if (!value) throw std::invalid_argument("OLP_Option takes NAME=NUMBER, not " + in_quotes(assignment));
    return state.set(words[0], *value);
  });
}

double Olp::evaluate(int label, const double* momenta, double mu, const double* alpha_s, double* results) noexcept {
  return guarded(std::numeric_limits<double>::infinity(),
                 [&](State& state) { return state.evaluate(label, momenta, mu, alpha_s, results); });
}

void Olp::print_parameters(std::string_view file) noexcept {
  guarded(0, [&](State& state) {
    if (file.empty()) {
      fmt::print("{}", state.parameters.listing());
    } else if (!(std::ofstream(std::string(file), std::ios::app) << state.parameters.listing() << std::flush)) {
      throw std::runtime_error("cannot write " + in_quotes(file));
    }
    return 0;
  });
}

void Olp::info(char* name, char* version, char* message) const noexcept {
  std::string release;
  try {
    release = read_contract(contract_).release;
  } catch (const std::exception&) {
    release = "?";  // OLP_Start tells the cause
  }
  std::snprintf(name, 15, "amplgen");
  std::snprintf(version, 15, "%s", release.c_str());
  std::snprintf(message, 255, "Tree and one-loop amplitudes generated by amplgen %s", release.c_str());
}

void Olp::polarisation_vector(const double* momentum, const double* reference, double* vector) noexcept {
  const auto components = polarisation({momentum[0], momentum[1], momentum[2], momentum[3]},
                                       {reference[0], reference[1], reference[2], reference[3]});
  for (std::size_t mu = 0; mu < 4; ++mu) {
    vector[2 * mu] = components[mu].real();
    vector[2 * mu + 1] = components[mu].imag();
  }
}

}  // namespace amplgen::abi1
