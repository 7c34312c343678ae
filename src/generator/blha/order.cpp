#include "generator/blha/order.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <cmath>
#include <sstream>

#include "text/foreign_parameters.hpp"
#include "text/text_file.hpp"

namespace amplgen {
namespace {

constexpr std::size_t most_order_lines = 20'000;
constexpr std::size_t most_order_line_bytes = 1000;

using program::OlpProcess;
using OrderWords = std::vector<std::string>;

struct UnknownKeyword : InputError {
  using InputError::InputError;
};

/// Each reader of a keyword throws InputError, without a place, for what it cannot provide.
class OrderReader {
 public:
  OrderReader(const std::string& file_name, const OrderDialect& dialect) {
    order_.file = file_name;
    order_.dialect = dialect;
  }

  void add(const std::string& line_with_comment, const Location& where) {
    const std::size_t comment = std::min(line_with_comment.find('#'), line_with_comment.size());
    add_statement(line_with_comment.substr(0, comment), where);
    if (line_with_comment.compare(comment, 2, "#@") != 0) return;
    const std::string setting(trim(without_comment(line_with_comment.substr(comment + 2))));
    if (setting.empty() || std::isalpha(static_cast<unsigned char>(setting[0])) == 0) return;
    order_.gosam_settings.emplace_back(
        setting.find_first_of(" \t=:") == std::string::npos ? setting + " true" : setting, where);
  }

  OlpOrder take() { return std::move(order_); }

 private:
  void add_statement(std::string text, const Location& where) {
    const std::size_t arrow = text.find("->");
    if (arrow != std::string::npos) text.replace(arrow, 2, " -> ");
    const OrderWords words = split_words(text);
    if (words.empty()) return;
    if (text.size() > most_order_line_bytes) throw InputError(where, "the line is past the limit of 1000 characters");
    if (order_.lines.size() >= most_order_lines) throw InputError(where, "the order is past the limit of 20000 lines");
    if (text.find('|') != std::string::npos) throw InputError(where, "this is a line of a contract, not of an order");
    OrderLine& line = order_.lines.emplace_back(OrderLine{printable(join(words, " ")), where, std::nullopt, ""});
    try {
      if (arrow == std::string::npos) return read_keyword(words, where);
      read_process(words, line.process.emplace());
    } catch (const UnknownKeyword& error) {
      if (order_.dialect.ignores_unknown || (order_.dialect.ignores_extra && fold_case(words[0]) == "extra")) {
        order_.notes.emplace_back(
            InputError(where, in_quotes(line.text) + " is unknown, and ignored as by GoSam").what());
      } else {
        line.error = error.what();
      }
    } catch (const InputError& error) {
      line.error = error.what();
    }
  }

  void read_process(const OrderWords& words, OrderedProcess& process) const {
    process.state = state_;
    std::vector<int>* side = &process.incoming;
    for (const std::string& word : words) {
      if (word == "->" && side == &process.incoming) {
        side = &process.outgoing;
      } else {
        side->push_back(pdg_number(word));
      }
    }
  }

  static int pdg_number(const std::string& word) {
    const std::optional<int> number = parse_integer(word);
    if (number && *number > -100'000'000 && *number < 100'000'000) return *number;
    throw InputError(word.ends_with("1)") ? "polarised particles are not supported"
                                          : in_quotes(word) + " is no PDG number");
  }

  /// The place of the only value among `allowed`, in any letter case.
  static std::size_t choose(const OrderWords& values, std::string_view allowed) {
    const OrderWords choices = split_words(allowed);
    for (std::size_t i = 0; i < choices.size() && values.size() == 1; ++i) {
      if (fold_case(values[0]) == fold_case(choices[i])) return i;
    }
    throw InputError("amplgen provides only " + join(choices, ", "));
  }

  static bool is_yes(const OrderWords& values) { return choose(values, "yes true no false") < 2; }

  static double number_in(const OrderWords& values) {
    const std::optional<double> number = values.size() == 1 ? parse_number(values[0]) : std::nullopt;
    if (!number || !std::isfinite(*number)) throw InputError("expected one number");
    return *number;
  }

  static int power_in(const OrderWords& values) {
    const int power = values.size() == 1 ? parse_integer(values[0]).value_or(-1) : -1;
    if (power < 0 || power > 100) throw InputError("expected a whole number from 0 up");
    return power;
  }

  static OrderWords after_first(const OrderWords& words) { return {words.begin() + 1, words.end()}; }

  void read_keyword(const OrderWords& words, const Location& where) {
    const std::string key = fold_case(words[0]);
    const OrderWords values = after_first(words);
    if (read_process_keyword(key, values) || read_model_keyword(key, values) || check_fixed_keyword(key, values))
      return;
    if (key == "modelfile" || key == "parametercard") {
      if (values.empty() || !order_.model_file.empty())
        throw InputError("expected one path of an SLHA file in the order");
      order_.model_file = join(values, " ");
      order_.model_file_location = where;
    } else if ((key == "extra" || key == "setparameter" || key == "parameter") && !values.empty()) {
      if (key != "extra" || !read_extra(fold_case(values[0]), after_first(values))) read_parameter(values, where);
    } else {
      read_parameter(words, where);
    }
  }

  /// As for GoSam, only CHaveraged and the words with Symm have the factor for identical particles.
  static unsigned omitted_factors(OrderWords values) {
    constexpr unsigned colour = OlpProcess::colour_average;
    constexpr unsigned helicity = OlpProcess::helicity_average;
    constexpr unsigned symmetry = OlpProcess::symmetry_factor;
    if (values.size() != 2) {
      constexpr std::array omitted{colour | helicity | symmetry, 0U, colour | helicity, 0U};
      return omitted.at(choose(values, "CHsummed CHaveraged CHsummedSymm CHaveragedSymm"));
    }
    std::ranges::sort(values, {}, [](const std::string& word) { return fold_case(word); });
    return (choose({values[0]}, "Csummed Caveraged") == 0 ? colour : 0) |
           (choose({values[1]}, "Hsummed Haveraged") == 0 ? helicity : 0) | symmetry;
  }

  bool read_process_keyword(const std::string& key, const OrderWords& values) {
    if (key == "amplitudetype") {
      state_.type = static_cast<OlpProcess::Type>(
          choose(values, "Tree ccTree scTree Loop LoopInduced scTree2 ccLoop scLoop LoopInterference"));
    } else if (key == "alphaspower" && order_.dialect.is_madgraph) {
      power_in(values);
    } else if (key == "alphaspower") {
      state_.without_born = values.size() == 1 && fold_case(values[0]) == "none";
      state_.strong_power = state_.without_born ? std::nullopt : std::optional(power_in(values));
    } else if (key == "alphapower") {
      state_.weak_power = power_in(values);
    } else if (key == "couplingpower" && !values.empty()) {
      const bool strong = choose({values[0]}, "QCD QED EW") == 0;
      read_process_keyword(strong ? "alphaspower" : "alphapower", after_first(values));
    } else if (key == "irregularisation" || key == "irregularization") {
      state_.dimensional_reduction = choose(values, "DRED CDR tHV") == 0;
    } else if (key == "successivemultiplicities") {
      choose(values, "QCD");
      state_.successive = true;
    } else if (key == "njetsymmetrizefinal") {
      read_extra("mcsymmetrizefinal", values);
    } else if (key == "matrixelementsquaretype") {
      state_.omit = omitted_factors(values);
    } else {
      return false;
    }
    return true;
  }

  bool read_model_keyword(const std::string& key, const OrderWords& values) {
    if (key == "model") {
      const std::string name = fold_case(join(values, " "));
      if (name.find("heft") != std::string::npos || name.find("ehc") != std::string::npos) {
        throw InputError("amplgen does not have the effective Higgs-gluon coupling");
      }
      order_.mixes_quarks = choose(values, "SMnondiag SM SMdiag") == 0;
    } else if (key == "parameters") {
      choose(values, "alpha_s");
      order_.passes_alpha_s = true;
    } else if (key == "massiveparticles") {
      std::set<int> massive;
      for (const std::string& word : values) {
        if (mass_label(pdg_number(word)).value_or("v").starts_with('v')) {
          throw InputError("only quarks, charged leptons, W, Z and H can be listed, not " + word);
        }
        massive.insert(std::abs(pdg_number(word)));
      }
      set_once(order_.massive, massive);
    } else if (key == "excludedparticles") {
      for (const std::string& word : values) order_.excluded.insert(std::abs(pdg_number(word)));
    } else if (key == "widthscheme" || key == "resonancetreatment") {
      set_once(order_.complex_masses, choose(values, "ComplexMass ComplexMassScheme FixedWidth FixedWidthScheme") < 2);
    } else if (key == "ewscheme" || key == "ewrenormalisationscheme") {
      const std::size_t scheme = choose(values, "alphaGF alpha0 alphaMZ UserDefined OLPDefined");
      order_.fermi_scheme = scheme == 0;
      order_.scheme_alpha.reset();
      if (scheme == 1 || scheme == 2) order_.scheme_alpha = 1 / (scheme == 1 ? 137.035999679 : 128.944);  // as GoSam
    } else if (key == "operationmode") {
      choose(values, "CouplingsStrippedOff");
      order_.couplings_stripped = true;
    } else if (key == "accuracytarget") {
      if (number_in(values) < 1e-15) throw InputError("the target must be at least 1e-15");
      order_.accuracy_target = number_in(values);
    } else {
      return false;
    }
    return true;
  }

  /// The keywords that leave nothing to decide.
  [[nodiscard]] bool check_fixed_keyword(const std::string& key, const OrderWords& values) const {
    static const std::map<std::string, std::string> allowed{
        {"interfaceversion", "BLHA1 BLHA2"},          {"correctiontype", "QCD"},
        {"massiveparticlescheme", "OnShell"},         {"irsubtractionmethod", "None"},
        {"subdividesubprocess", "yes true no false"}, {"debugunstable", "yes true no false"}};
    if (key == "correctiontype" && values.size() > 1) {
      if (order_.dialect.is_madgraph && std::ranges::count(values, "QCD") > 0) return true;
      throw InputError("amplgen provides only QCD; MadGraph's order needs 'amplgen --olp --mc=amcatnlo'");
    }
    const auto found = allowed.find(key);
    if (found != allowed.end()) choose(values, found->second);
    return found != allowed.end();
  }

  bool read_extra(const std::string& key, const OrderWords& values) {
    static const std::map<std::string, unsigned> factors{{"helavginitial", OlpProcess::helicity_average},
                                                         {"colavginitial", OlpProcess::colour_average},
                                                         {"mcsymmetrizefinal", OlpProcess::symmetry_factor}};
    if (const auto factor = factors.find(key); factor != factors.end()) {
      state_.omit = is_yes(values) ? state_.omit & ~factor->second : state_.omit | factor->second;
      return true;
    }
    if (key != "answerfile") return false;
    if (values.size() != 1 || values[0].find('/') != std::string::npos || values[0].starts_with('.')) {
      throw InputError("expected the name of a file, without a folder");
    }
    order_.answer_file = values[0];
    return true;
  }

  void read_parameter(const OrderWords& words, const Location& where) {
    const std::string name = standard_parameter(words[0], 0).value_or(NamedValue()).name;
    if (name.empty()) throw UnknownKeyword("amplgen has no keyword or parameter " + in_quotes(words[0]));
    if (name.starts_with("ckm.") || name.starts_with("yukawa.")) {
      throw InputError(in_quotes(words[0]) + " cannot be given in an order; use OLP_SetParameter");
    }
    const double value = standard_parameter(words[0], number_in(after_first(words))).value_or(NamedValue()).value;
    const auto [first, is_new] = order_.values.try_emplace(name, OrderValue{value, where});
    if (first->second.value != value) {
      throw InputError("line " + std::to_string(first->second.location.line) + " gives another value");
    }
  }

  template <class Value>
  static void set_once(std::optional<Value>& setting, const Value& value) {
    if (setting && *setting != value) throw InputError("this must be the same for all processes");
    setting = value;
  }

  OlpOrder order_;
  OrderState state_;
};

}  // namespace

bool OlpOrder::has_errors() const {
  return std::ranges::any_of(lines, [](const OrderLine& line) { return !line.error.empty(); });
}

OlpOrder parse_order(std::string_view bytes, const std::string& file_name, const OrderDialect& dialect) {
  std::istringstream stream{std::string(bytes)};
  TextFile file(stream, file_name);
  OrderReader reader(file_name, dialect);
  for (std::string line; file.read_line(line);) reader.add(line, file.location());
  OlpOrder order = reader.take();
  if (std::ranges::none_of(order.lines, [](const OrderLine& line) { return line.process.has_value(); })) {
    throw InputError({file_name}, "the order has no process, such as '21 21 -> 6 -6'");
  }
  return order;
}

std::string contract_text(const OlpOrder& order, int first_label) {
  const auto refused =
      std::ranges::find_if(order.lines, [](auto& line) { return !line.process && !line.error.empty(); });
  std::string text;
  int label = first_label;
  for (const OrderLine& line : order.lines) {
    std::string answer = line.process ? "1 " + std::to_string(label++) : "OK";
    if (!line.error.empty()) {
      answer = "Error: " + printable(line.error);
    } else if (line.process && refused != order.lines.end()) {
      answer = "Error: not signed, because of line " + std::to_string(refused->location.line) + " of the order";
    }
    // Sherpa takes any answer that holds "OK" for consent.
    for (std::size_t place = 0; answer != "OK" && (place = answer.find("OK")) != std::string::npos;)
      answer[place] = 'o';
    text += line.text + " | " + answer + "\n";
  }
  return text;
}

}  // namespace amplgen
