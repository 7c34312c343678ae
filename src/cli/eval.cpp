#include <fmt/format.h>

#include "cli/commands.hpp"
#include "cli/support/library.hpp"
#include "cli/support/point_source.hpp"
#include "runtime/kinematics/diagnosis.hpp"
#include "text/words.hpp"

namespace amplgen::cli {
namespace {

const char* parameter_kind(const ParameterValue& parameter) {
  if (parameter.derived) return "derived";
  return parameter.fixed ? "fixed" : "input";
}

std::string parameters_as_json(const Evaluator& evaluator) {
  std::vector<std::string> entries;
  for (const ParameterValue& p : evaluator.parameters()) {
    entries.push_back(fmt::format(R"(  {{"name": {}, "value": {}, "imaginary": {}, "kind": "{}"}})",
                                  json_string(p.name), json_number(p.value), json_number(p.imaginary),
                                  parameter_kind(p)));
  }
  return "\"parameters\": [\n" + join(entries, ",\n") + "\n]";
}

/// As comments, so that the table of results can follow.
std::string parameters_as_text(const Evaluator& evaluator) {
  std::string text;
  for (const ParameterValue& p : evaluator.parameters()) {
    const std::string imaginary = p.imaginary == 0 ? "" : fmt::format(" {:+}i", p.imaginary);
    text += fmt::format("# {:8} {:16} = {}{}\n", parameter_kind(p), p.name, p.value, imaginary);
  }
  return text;
}

/// Prints nothing before the first point, so that a file that is wrong from its start leaves no output.
class ResultTable {
 public:
  ResultTable(const CommandLine& line, const Evaluator& evaluator)
      : evaluator_(evaluator), json_(line.has("json")), with_parameters_(line.has("parameters")) {}

  void add(const Result& r) {
    if (rows_ == 0) open();
    if (json_) {
      print(
          fmt::format(R"({}  {{"born": {}, "finite": {}, "single": {}, "double": {}, "accuracy": {}, "status": "{}"}})",
                      rows_ == 0 ? "\n" : ",\n", json_number(r.born), json_number(r.finite), json_number(r.single_pole),
                      json_number(r.double_pole), json_number(r.accuracy), to_string(r.status)));
    } else {
      print(fmt::format("{:24.16e} {:24.16e} {:24.16e} {:24.16e} {:9.1e}  {}\n", r.born, r.finite, r.single_pole,
                        r.double_pole, r.accuracy, to_string(r.status)));
    }
    ++rows_;
  }

  void close() const {
    if (rows_ == 0) open();
    if (json_) print("\n]}\n");
  }

  /// What has been printed stays a valid document.
  void abandon(const std::string& cause) const {
    if (json_ && rows_ > 0) print("\n], \"error\": " + json_string(cause) + "}\n");
  }

  [[nodiscard]] std::size_t rows() const { return rows_; }

 private:
  void open() const {
    if (json_) {
      print("{" + (with_parameters_ ? parameters_as_json(evaluator_) + ", " : "") + "\"points\": [");
      return;
    }
    if (with_parameters_) print(parameters_as_text(evaluator_));
    print(
        fmt::format("#{:>23} {:>24} {:>24} {:>24} {:>9}  status\n", "born", "finite", "single", "double", "accuracy"));
  }

  const Evaluator& evaluator_;
  bool json_;
  bool with_parameters_;
  std::size_t rows_ = 0;
};

void warn_about_result(const Result& result, const std::function<std::string()>& cause_of_invalid, std::size_t number,
                       const Location& where, Warnings& warnings) {
  if (result.status != Status::invalid && result.status != Status::unstable) return;
  const std::string point =
      (where.file.empty() ? "" : fmt::format("{}:{}: ", where.file, where.line)) + fmt::format("point {}", number);
  if (result.status == Status::invalid) {
    warnings.warn("points are invalid", point + " is invalid: " + cause_of_invalid());
  } else {
    warnings.warn("points are unstable", fmt::format("{} is unstable: its accuracy is {:.1e}", point, result.accuracy));
  }
}

}  // namespace

int run_eval(const Arguments& arguments) {
  const Usage usage{"amplgen eval",
                    "DIR",
                    "Evaluates a generated library at the points of a file, or at random ones.",
                    {point_options(),
                     phase_space_options(),
                     evaluator_options(),
                     {{"precision", "WHICH", "auto (the default), double or high"},
                      {"accuracy", "TARGET", "rescue points whose accuracy is worse (default: 1e-7)"},
                      {"parameters", "", "list the value of every parameter"},
                      {"json", "", "print one JSON document"}}}};
  const std::optional<CommandLine> line = CommandLine::parse(usage, arguments);
  if (!line) return 0;
  Evaluator evaluator = evaluator_for(*line);
  if (line->has("parameters") && !line->has("points") && !line->has("random")) {
    print(line->has("json") ? "{" + parameters_as_json(evaluator) + "}\n" : parameters_as_text(evaluator));
    return 0;
  }

  ResultTable table(*line, evaluator);
  Warnings warnings;
  try {
    visit_points(*line, evaluator, warnings, [&](std::span<const Momentum> momenta, double mu, const Location& where) {
      const Result result = evaluator.evaluate(momenta, mu);
      table.add(result);
      const auto cause = [&] { return why_invalid(evaluator.legs(), momenta, mu); };
      warn_about_result(result, cause, table.rows(), where, warnings);
    });
  } catch (const InputError& error) {
    table.abandon(error.what());
    warnings.summarise();
    throw;
  }
  table.close();
  warnings.summarise();
  return 0;
}

}  // namespace amplgen::cli
