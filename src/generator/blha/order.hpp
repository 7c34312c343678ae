// A BLHA order (arXiv:1001.1307, arXiv:1308.3462), line by line, and the contract that answers it.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "runtime/program/contract.hpp"
#include "text/input_error.hpp"

namespace amplgen {

/// What a keyword says of the processes below it.
struct OrderState {
  program::OlpProcess::Type type = program::OlpProcess::loop;
  std::optional<int> strong_power;
  std::optional<int> weak_power;
  bool without_born = false;  ///< AlphasPower NONE
  bool successive = false;    ///< `strong_power` is that of the process with the fewest legs
  std::optional<bool> dimensional_reduction;
  unsigned omit = 0;  ///< a sum of program::OlpProcess::Omit
};

struct OrderedProcess {
  std::vector<int> incoming;
  std::vector<int> outgoing;
  OrderState state;
};

struct OrderLine {
  std::string text;  ///< with single blanks, and without a comment
  Location location;
  std::optional<OrderedProcess> process;
  std::string error;      ///< why it cannot be signed
  bool is_empty = false;  ///< it is signed although it has no diagram

  [[nodiscard]] bool needs_code() const { return process && error.empty() && !is_empty; }
};

/// How the client means its order, and how much GoSam's command line lets pass.
struct OrderDialect {
  bool ignores_extra = false;    ///< unknown lines that start with Extra
  bool ignores_unknown = false;  ///< all unknown keywords
  bool allows_empty = false;     ///< processes without a diagram
  /// Its CorrectionType lists all that the model could correct, its AlphasPower counts the loop in some cases, and its
  /// ModelFile has all the values.
  bool is_madgraph = false;
};

struct OrderValue {
  double value = 0.0;
  Location location;
};

struct OlpOrder {
  std::string file;
  OrderDialect dialect;
  std::vector<OrderLine> lines;
  std::vector<std::string> notes;
  // These hold for the whole order, wherever their keywords stand.
  std::map<std::string, OrderValue> values;  ///< by the names of standard_parameter
  std::optional<std::set<int>> massive;
  std::set<int> excluded;
  std::optional<bool> complex_masses;
  bool mixes_quarks = false;    ///< Model SMnondiag
  bool passes_alpha_s = false;  ///< Parameters alpha_s
  bool fermi_scheme = false;
  std::optional<double> scheme_alpha;  ///< the start value that EWScheme implies
  bool couplings_stripped = false;
  double accuracy_target = 1e-7;
  std::string answer_file;  ///< a file's name, without a folder
  std::string model_file;   ///< the path of an SLHA file, as it is written
  Location model_file_location;
  std::map<std::string, OrderValue> file_values;  ///< of that file, once it is read; all else comes before them
  std::vector<std::pair<std::string, Location>> gosam_settings;  ///< what follows each "#@"

  [[nodiscard]] bool has_errors() const;
};

/// Reads undecoded bytes. What cannot be provided goes into the line's `error`. Throws InputError for a file that is
/// no order at all.
OlpOrder parse_order(std::string_view bytes, const std::string& file_name, const OrderDialect& dialect = {});

/// Each line with its answer. Processes get their labels in the order of the file.
std::string contract_text(const OlpOrder& order, int first_label);

}  // namespace amplgen
