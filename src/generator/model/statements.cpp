#include "generator/model/statements.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <span>
#include <sstream>
#include <system_error>
#include <utility>

#include "text/text_file.hpp"

namespace amplgen {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t max_model_statements = 10'000;
constexpr std::size_t max_statement_bytes = 10'000;
constexpr std::size_t max_model_files = 32;
constexpr std::size_t max_loop_variables = 16;
constexpr std::string_view lower_case_letters = "abcdefghijklmnopqrstuvwxyz";

/// A formula goes on after an operator, before an operator, and within parentheses.
bool formula_continues(const Statement& statement, std::string_view next_line) {
  if (statement.keyword != "vertex" && statement.keyword != "derived" && statement.keyword != "alternative")
    return false;
  const std::string& text = statement.text;
  constexpr std::string_view operators = "+-*/=";
  if (operators.find(next_line.front()) != std::string_view::npos) return true;
  if (text.find('=') == std::string::npos) return false;
  return operators.find(text.back()) != std::string_view::npos ||
         std::ranges::count(text, '(') > std::ranges::count(text, ')');
}

std::vector<Statement> split_statements(const LoadedFile& file) {
  std::istringstream bytes(file.bytes);
  TextFile text(bytes, file.path.string());
  std::vector<Statement> statements;
  for (std::string written; text.read_line(written);) {
    const std::string_view code = trim_unicode(without_comment(written));
    const std::string line(trim(fold_case(plain_punctuation(code))));
    if (line.empty()) continue;
    if (!statements.empty() && statements.back().text.ends_with('\\')) {
      statements.back().text.back() = ' ';
      statements.back().text += line;
    } else if (!statements.empty() && formula_continues(statements.back(), line)) {
      statements.back().text += " " + line;
    } else {
      const std::size_t end = std::min(line.find_first_of(" \t"), line.size());
      Statement statement{line.substr(0, end), std::string(trim(line.substr(end))), text.location()};
      if (fold_case(code.substr(0, end + 1)) == line.substr(0, end + 1) && statement.keyword == "include") {
        statement.text = trim(code.substr(end));  // A path stays as it is written.
      }
      statements.push_back(std::move(statement));
    }
    if (statements.back().text.size() > max_statement_bytes) {
      throw InputError(statements.back().location, "the statement is longer than the limit of 10000 characters");
    }
  }
  return statements;
}

void check_model_version(const std::vector<Statement>& statements, const fs::path& path) {
  if (statements.empty() || statements.front().keyword != "amplgen-model") {
    throw InputError(statements.empty() ? Location{path.string()} : statements.front().location,
                     "a model file must start with the line 'amplgen-model 1'");
  }
  if (statements.front().text != "1") {
    throw InputError(statements.front().location, "the model format has version " + in_quotes(statements.front().text) +
                                                      ", but this amplgen reads version 1");
  }
}

class StatementExpander {
 public:
  explicit StatementExpander(const InputFiles& files) : files_(files) {}

  void add_file(const LoadedFile& file) {
    seen_.insert(file.path.lexically_normal());
    open_.push_back(file.path.lexically_normal());
    const std::vector<Statement> statements = split_statements(file);
    check_model_version(statements, file.path);
    add_block(std::span(statements).subspan(1), {});
    open_.pop_back();
  }

  std::vector<Statement> take() { return std::move(result_); }

 private:
  using Variables = std::map<std::string, std::string>;

  void add_block(std::span<const Statement> block, const Variables& variables) {
    for (std::size_t i = 0; i < block.size(); ++i) {
      const Statement& statement = block[i];
      count_step(statement);
      if (statement.keyword == "for") {
        const std::size_t length = loop_length(block.subspan(i));
        add_loop(substituted(statement, variables), block.subspan(i + 1, length - 1), variables);
        i += length;
      } else if (statement.keyword == "end") {
        throw InputError(statement.location, "this 'end' closes no 'for'");
      } else if (statement.keyword == "include") {
        include(statement);
      } else {
        result_.push_back(substituted(statement, variables));
      }
    }
  }

  void count_step(const Statement& statement) {
    if (++steps_ > max_model_statements) {
      throw InputError(statement.location, "with its loops unrolled, the model is past the limit of 10000 statements");
    }
  }

  /// The distance from the `for` at the front to its `end`.
  static std::size_t loop_length(std::span<const Statement> block) {
    int depth = 0;
    for (std::size_t i = 0; i < block.size(); ++i) {
      if (block[i].keyword == "for") ++depth;
      if (block[i].keyword != "end" || --depth > 0) continue;
      if (!block[i].text.empty()) throw InputError(block[i].location, "'end' stands alone on its line");
      return i;
    }
    throw InputError(block.front().location, "this 'for' has no 'end'");
  }

  void add_loop(const Statement& head, std::span<const Statement> body, Variables variables) {
    const std::vector<std::string> words = split_words(head.text, " \t,");
    const auto in = std::ranges::find(words, "in");
    const auto width = static_cast<std::size_t>(in - words.begin());
    if (width == 0 || words.size() < width + 2 || (words.size() - width - 1) % width != 0) {
      throw InputError(head.location, "expected 'for q in d u s', or 'for x,y in u,d c,s' with a value for each name");
    }
    for (std::size_t k = 0; k < width; ++k) {
      if (words[k].find_first_not_of(lower_case_letters) != std::string::npos ||
          !variables.emplace(words[k], "").second) {
        throw InputError(head.location,
                         "the loop variable " + in_quotes(words[k]) + " must be a new name of letters only");
      }
    }
    if (variables.size() > max_loop_variables)
      throw InputError(head.location, "the limit is 16 loop variables at once");
    for (std::size_t first = width + 1; first < words.size(); first += width) {
      for (std::size_t k = 0; k < width; ++k) variables[words[k]] = words[first + k];
      if (body.empty()) count_step(head);
      add_block(body, variables);
    }
  }

  static Statement substituted(Statement statement, const Variables& variables) {
    std::string& text = statement.text;
    for (std::size_t at = text.find('$'); at != std::string::npos; at = text.find('$', at)) {
      const std::size_t end = std::min(text.find_first_not_of(lower_case_letters, at + 1), text.size());
      const auto variable = variables.find(text.substr(at + 1, end - at - 1));
      if (variable == variables.end()) {
        throw InputError(statement.location,
                         in_quotes(text.substr(at, end - at)) + " is no variable of a 'for' around it");
      }
      text.replace(at, end - at, variable->second);
      at += variable->second.size();
      if (text.size() > max_statement_bytes) {
        throw InputError(statement.location, "the statement is longer than the limit of 10000 characters");
      }
    }
    return statement;
  }

  /// A file beside the including one comes before a bundled one, unless that is a file which is being read.
  void include(const Statement& statement) {
    const std::string name(without_quotes(statement.text));
    const auto is_open = [this](const fs::path& path) {
      return std::ranges::count(open_, path.lexically_normal()) > 0;
    };
    const fs::path folder = fs::path(statement.location.file).parent_path();
    std::optional<std::string> beside = is_open(folder / name) ? std::nullopt : files_.load(folder / name);
    const LoadedFile file =
        beside ? LoadedFile{folder / name, std::move(*beside)} : find_model(name, folder, files_, statement.location);
    if (is_open(file.path)) throw InputError(statement.location, in_quotes(name) + " includes itself");
    if (seen_.contains(file.path.lexically_normal())) return;
    if (seen_.size() >= max_model_files)
      throw InputError(statement.location, "the model is past the limit of 32 files");
    add_file(file);
  }

  const InputFiles& files_;
  std::set<fs::path> seen_;
  std::vector<fs::path> open_;
  std::vector<Statement> result_;
  std::size_t steps_ = 0;
};

std::vector<std::string> bundled_model_names(const fs::path& folder) {
  std::vector<std::string> names;
  std::error_code error;
  for (const auto& entry : fs::directory_iterator(folder, error)) {
    if (entry.is_regular_file(error) && !entry.path().has_extension())
      names.push_back(entry.path().filename().string());
  }
  std::ranges::sort(names);
  return names;
}

}  // namespace

std::optional<std::string> load_from_disk(const fs::path& path) {
  std::error_code ignored;
  if (!fs::is_regular_file(path, ignored)) return std::nullopt;
  return read_bytes(path, max_input_file_bytes, "model or parameter card");
}

LoadedFile find_model(const std::string& name_or_path, const fs::path& folder, const InputFiles& files,
                      const std::optional<Location>& where) {
  std::string bundled_name = fold_case(plain_punctuation(name_or_path));
  std::ranges::replace(bundled_name, '_', '-');
  std::vector<fs::path> places{folder / name_or_path};
  if (!name_or_path.starts_with('.') && !name_or_path.starts_with('/')) {
    const bool bare = name_or_path.find('/') == std::string::npos;
    places.insert(bare ? places.begin() : places.end(), files.model_folder / bundled_name);
  }
  for (const fs::path& place : places) {
    if (auto bytes = files.load(place)) return {place, std::move(*bytes)};
  }
  const std::vector<std::string> names = bundled_model_names(files.model_folder);
  const std::string cause = "unknown model " + in_quotes(name_or_path) + ": there is no file " +
                            in_quotes((folder / name_or_path).string()) + ", and " +
                            (names.empty() ? "no bundled model is in " + in_quotes(files.model_folder.string())
                                           : "the bundled models are " + join(names, ", ")) +
                            did_you_mean(name_or_path, names);
  throw where ? InputError(*where, cause) : InputError(cause);
}

std::vector<Statement> read_statements(const LoadedFile& model, const InputFiles& files) {
  StatementExpander expander(files);
  expander.add_file(model);
  return expander.take();
}

}  // namespace amplgen
