#include "cli/support/command_line.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/program_options.hpp>
#include <charconv>
#include <cmath>
#include <sstream>
#include <thread>

#include "cli/support/output.hpp"
#include "text/input_error.hpp"
#include "text/words.hpp"

namespace amplgen::cli {
namespace {

namespace po = boost::program_options;

std::string long_name(const Option& option) { return split_words(option.name, ",")[0]; }

std::vector<po::option> split_options(const std::vector<std::string>& arguments, const po::options_description& known) {
  try {
    const int style = po::command_line_style::unix_style & ~po::command_line_style::allow_guessing;
    return po::command_line_parser(arguments).options(known).style(style).run().options;
  } catch (const po::unknown_option& error) {
    std::vector<std::string> names;
    for (const auto& option : known.options()) names.push_back("--" + option->long_name());
    throw InputError("unknown option " + in_quotes(error.get_option_name()) +
                     did_you_mean(error.get_option_name(), names));
  } catch (const po::error& error) {
    throw InputError(error.what());
  }
}

}  // namespace

std::optional<CommandLine> CommandLine::parse(const Usage& usage, const std::vector<std::string>& arguments) {
  po::options_description known("Options", 110, 70);
  std::map<std::string, bool> repeats;
  for (const std::vector<Option>& group : usage.option_groups) {
    for (const Option& option : group) {
      repeats[long_name(option)] = option.repeats;
      if (*option.value == '\0') {
        known.add_options()(option.name, option.help);
      } else {
        known.add_options()(option.name, po::value<std::string>()->value_name(option.value), option.help);
      }
    }
  }
  known.add_options()("help,h", "print this help");

  const std::string synopsis = usage.command + " " + usage.operand + " [OPTIONS]";
  const std::vector<std::string> operands = split_words(usage.operand);
  std::size_t given = 0;
  CommandLine line;
  for (const po::option& option : split_options(arguments, known)) {
    const std::string value = option.value.empty() ? "" : option.value[0];
    if (option.string_key == "help") {
      std::ostringstream help;
      help << "Usage: " << synopsis << "\n\n" << usage.summary << "\n\n" << known;
      print(help.str());
      return std::nullopt;
    }
    if (option.string_key.empty()) {
      if (given == operands.size())
        throw InputError("unexpected argument " + in_quotes(value) + "; usage: " + synopsis);
      if (given == 0) line.operand_ = value;
      line.values_[operands[given++]] = {value};  // a second operand is read by its name, as an option is
    } else {
      if (line.has(option.string_key) && !repeats[option.string_key]) {
        throw InputError("--" + option.string_key + " is given twice");
      }
      line.values_[option.string_key].push_back(value);
    }
  }
  if (given < operands.size() && !operands[given].starts_with('[')) {
    throw InputError(operands[given] + " is missing; usage: " + synopsis);
  }
  return line;
}

std::vector<std::string> CommandLine::all(const std::string& name) const {
  return has(name) ? values_.at(name) : std::vector<std::string>();
}

std::optional<std::string> CommandLine::text(const std::string& name) const {
  return has(name) ? std::optional(values_.at(name)[0]) : std::nullopt;
}

std::optional<double> CommandLine::positive_number(const std::string& name) const {
  const std::optional<std::string> word = text(name);
  if (!word) return std::nullopt;
  const std::optional<double> value = parse_number(*word);
  if (value && *value > 0 && std::isfinite(*value)) return value;
  throw InputError(fmt::format("--{} takes a positive number, not {}", name, in_quotes(*word)));
}

std::optional<std::uint64_t> CommandLine::count(const std::string& name, std::uint64_t least) const {
  const std::optional<std::string> word = text(name);
  if (!word) return std::nullopt;
  std::uint64_t whole = 0;
  const char* end = word->data() + word->size();
  const std::from_chars_result read = std::from_chars(word->data(), end, whole);
  if (read.ec == std::errc() && read.ptr == end && whole >= least) return whole;
  const double value = parse_number(*word).value_or(-1);
  if (value >= static_cast<double>(least) && value < 0x1p53 && value == std::floor(value)) {
    return static_cast<std::uint64_t>(value);
  }
  throw InputError(fmt::format("--{} takes a whole number from {} up, not {}", name, least, in_quotes(*word)));
}

std::size_t CommandLine::jobs() const {
  constexpr std::uint64_t most = 1024;
  return std::clamp<std::uint64_t>(count("jobs").value_or(std::thread::hardware_concurrency()), 1, most);
}

}  // namespace amplgen::cli
