#include <fmt/format.h>

#include "cli/commands.hpp"
#include "cli/support/library.hpp"
#include "cli/support/point_source.hpp"
#include "files/json.hpp"
#include "runtime/kinematics/diagnosis.hpp"
#include "text/words.hpp"

namespace amplgen::cli {
namespace {

const char* parameter_kind(const ParameterValue& parameter) {
  if (parameter.derived) return "derived";
  return parameter.fixed ? "fixed" : "input";
}

Json parameters_as_json(const Evaluator& evaluator) {
  Json list = Json::array();
  for (const ParameterValue& p : evaluator.parameters()) {
    list.push_back({{"name", p.name}, {"value", p.value}, {"imaginary", p.imaginary}, {"kind", parameter_kind(p)}});
  }
  return {{"parameters", list}};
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
      stream_.add({{"born", r.born},
                   {"finite", r.finite},
                   {"single", r.single_pole},
                   {"double", r.double_pole},
                   {"accuracy", r.accuracy},
                   {"status", to_string(r.status)}});
    } else {
      print(fmt::format("{:24.16e} {:24.16e} {:24.16e} {:24.16e} {:9.1e}  {}\n", r.born, r.finite, r.single_pole,
                        r.double_pole, r.accuracy, to_string(r.status)));
    }
    ++rows_;
  }

  /// With an `error`, what has been printed stays a valid document.
  void close(const std::optional<std::string>& error = std::nullopt) {
    if (rows_ == 0 && error) return;
    if (rows_ == 0) open();
    if (!json_) return;
    stream_.close();
    if (error) stream_.add(*error, "error");
    stream_.close();
  }

  [[nodiscard]] std::size_t rows() const { return rows_; }

 private:
  void open() {
    if (json_) {
      stream_.open_object();
      if (with_parameters_) stream_.add_members(parameters_as_json(evaluator_));
      return stream_.open_list("points");
    }
    if (with_parameters_) print(parameters_as_text(evaluator_));
    print(
        fmt::format("#{:>23} {:>24} {:>24} {:>24} {:>9}  status\n", "born", "finite", "single", "double", "accuracy"));
  }

  const Evaluator& evaluator_;
  JsonStream stream_{print};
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
    print(line->has("json") ? json_text(parameters_as_json(evaluator)) : parameters_as_text(evaluator));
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
    table.close(error.what());
    warnings.summarise();
    throw;
  }
  table.close();
  warnings.summarise();
  return 0;
}

}  // namespace amplgen::cli
