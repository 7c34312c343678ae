#include "runtime/openloops/dialect.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>
#include <random>

#include "text/input_error.hpp"
#include "text/text_file.hpp"
#include "text/words.hpp"

namespace amplgen::openloops {
namespace {

constexpr std::size_t most_dialect_bytes = std::size_t{1} << 24U;

std::string_view statement_of(std::string_view line) { return trim(line.substr(0, line.find_first_of("#|"))); }

/// The value that belongs to the word, in any letter case.
int chosen_value(std::string_view word, std::initializer_list<std::pair<const char*, int>> choices) {
  std::vector<std::string> names;
  for (const auto& [name, value] : choices) {
    if (fold_case(word) == fold_case(name)) return value;
    names.emplace_back(name);
  }
  throw std::invalid_argument("amplgen provides only " + join(names, ", "));
}

/// The first word, and the rest.
std::pair<std::string, std::string_view> split_keyword(std::string_view text) {
  const std::size_t end = std::min(text.find_first_of(" \t"), text.size());
  return {fold_case(text.substr(0, end)), trim(text.substr(end))};
}

class DialectReader {
 public:
  DialectReader(Provider& provider, std::filesystem::path order) : answer_file(std::move(order)), provider_(provider) {}

  /// Returns the answer to a line.
  std::string read(std::string_view statement, const Location& where) {
    const bool is_process = statement.find("->") != std::string_view::npos;
    try {
      if (is_process && keyword_failed_) return "Error: not signed, because of the error above";
      if (is_process) return fmt::format("1 {}", provider_.register_process(statement, type_));
      read_keyword(statement);
      return "OK";
    } catch (const std::exception& error) {
      is_signed = false;
      keyword_failed_ = keyword_failed_ || !is_process;
      fmt::print(stderr, "amplgen: {}\n", InputError(where, in_quotes(statement) + ": " + error.what()).what());
      // Whizard goes on after these words, and takes the process to be zero.
      if (dynamic_cast<const AbsentProcess*>(&error) != nullptr) return "Process not found";
      return "Error: " + printable(split_words(error.what(), "\n").at(0));
    }
  }

  std::filesystem::path answer_file;
  bool is_signed = true;

 private:
  void read_keyword(std::string_view statement) {
    Settings& settings = provider_.settings;
    const auto [key, value] = split_keyword(statement);
    const auto [first, rest] = split_keyword(value);
    if (key == "interfaceversion") {
      chosen_value(value, {{"BLHA1", 1}, {"BLHA2", 2}});
    } else if (key == "irregularisation" || key == "irregularization") {
      chosen_value(value, {{"CDR", 0}, {"tHV", 0}});
    } else if (key == "correctiontype") {
      settings.set("coupling_qcd_1", chosen_value(value, {{"QCD", 1}}));
      settings.set("coupling_ew_1", 0);
    } else if (key == "amplitudetype") {
      type_ = chosen_value(value, {{"Tree", tree},
                                   {"ccTree", colour_tree},
                                   {"scTree_polvect", spin_tree},
                                   {"Loop", loop},
                                   {"LoopInduced", loop_induced},
                                   {"ccLoopInduced", colour_loop_induced},
                                   {"scLoopInduced_polvect", spin_loop_induced}});
    } else if (key == "ewscheme" || key == "ewrenormalisationscheme") {
      settings.set("ew_scheme", chosen_value(value, {{"alpha0", 0}, {"Gmu", 1}, {"alphaGF", 1}, {"alphaMZ", 2}}));
    } else if (key == "couplingpower") {
      settings.set(chosen_value(first, {{"QCD", 0}, {"QED", 1}}) == 0 ? "coupling_qcd_0" : "coupling_ew_0", rest);
    } else if (key != "extra") {
      settings.set(key, value);
    } else if (first == "answerfile") {
      if (rest.empty()) throw std::invalid_argument("expected the path of a file");
      answer_file = rest;
    } else if (first != "openloopspath" && first != "openloopsallowedlibs" && first != "openloopspolecheck") {
      settings.set(first, rest);
    }
  }

  Provider& provider_;
  int type_ = loop;
  bool keyword_failed_ = false;
};

std::vector<std::string> lines_of_file(const std::filesystem::path& path) {
  const std::string text = decode_text(read_bytes(path, most_dialect_bytes, "order"), path.string());
  std::vector<std::string> lines;
  for (std::size_t start = 0, end = 0; start < text.size(); start = end + 1) {
    end = std::min(text.find('\n', start), text.size());
    lines.push_back(text.substr(start, end - start));
  }
  return lines;
}

/// Many ranks may write the same contract at once, and others read it.
void write_contract(const std::filesystem::path& path, const std::vector<std::string>& lines, bool is_the_order) {
  if (exists(path)) {
    const std::vector<std::string> old = lines_of_file(path);
    if (old == lines) return;
    const auto is_answered = [](const std::string& line) {
      return statement_of(line).empty() || line.find('|') != std::string::npos;
    };
    if (!is_the_order && !(is_regular_file(path) && std::ranges::all_of(old, is_answered))) {
      throw InputError({path.string()},
                       "this is no contract, and amplgen will not overwrite it; name another AnswerFile");
    }
  }
  const std::filesystem::path draft = fmt::format("{}.{}-{}.part", path.string(), getpid(), std::random_device()());
  std::error_code error;
  const bool written = static_cast<bool>(std::ofstream(draft) << join(lines, "\n") << '\n' << std::flush);
  if (written) std::filesystem::rename(draft, path, error);
  if (written && !error) return;
  std::filesystem::remove(draft, error);
  throw InputError({path.string()}, "cannot write the contract");
}

}  // namespace

bool answer_order(Provider& provider, const std::filesystem::path& order) {
  DialectReader reader(provider, order);
  std::vector<std::string> lines = lines_of_file(order);
  for (std::size_t k = 0; k < lines.size(); ++k) {
    std::string& line = lines[k];
    const std::string_view statement = statement_of(line);
    if (statement.empty()) continue;
    const std::string answer = reader.read(statement, {order.string(), static_cast<int>(k + 1)});
    // Herwig finds a process by its text and exactly one blank before the bar.
    const std::string comment = line.find('#') == std::string::npos ? "" : " " + line.substr(line.find('#'));
    line =
        fmt::format("{} | {}{}", std::string_view(line.data(), statement.data() + statement.size()), answer, comment);
  }
  std::error_code different;
  write_contract(reader.answer_file, lines, equivalent(order, reader.answer_file, different));
  return reader.is_signed;
}

}  // namespace amplgen::openloops
