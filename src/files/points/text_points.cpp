#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cctype>

#include "files/points/points_file.hpp"

namespace amplgen {
namespace {

constexpr std::string_view blank_separators = " \t\f\v;|\"'()[]";
constexpr std::string_view all_separators = " \t\f\v;|\"'()[],";

bool is_decimal_digit(char c) { return c >= '0' && c <= '9'; }

bool is_number_word(std::string word) {
  std::ranges::replace(word, ',', '.');
  return parse_number(word).has_value();
}

/// Whether a field is meant as a number, however it is spelt: "1.250,5", "500GeV" and "px=4" are, a date or a time is
/// not.
bool looks_like_number(std::string_view field) {
  if (is_number_word(std::string(field))) return true;
  field.remove_prefix(field.find('=') + 1);  // npos + 1 is 0
  field.remove_prefix(std::min(field.find_first_not_of("+-."), field.size()));
  const bool is_date = field.find_first_not_of("0123456789-/") == std::string_view::npos &&
                       field.find_first_of("-/") != std::string_view::npos;
  return !field.empty() && is_decimal_digit(field[0]) && !is_date && field.find(':') == std::string_view::npos;
}

/// Whether a comma in `field` could group thousands, as in 1,500.
bool may_group_thousands(std::string_view field) {
  if (field.starts_with('-') || field.starts_with('+')) field.remove_prefix(1);
  const std::size_t comma = field.find(',');
  return comma >= 1 && comma <= 3 && field[0] != '0' && field.size() == comma + 4 &&
         std::ranges::all_of(field.substr(comma + 1), is_decimal_digit);
}

/// Whether `field` has one comma, and that between digits.
bool has_inner_comma(const std::string& field) {
  const std::size_t comma = field.find(',');
  return comma != std::string::npos && comma > 0 && comma == field.rfind(',') && is_decimal_digit(field[comma - 1]) &&
         is_decimal_digit(field[comma + 1]);
}

/// Which of E, px, py and pz a column's name stands for.
std::optional<std::size_t> component_named(std::string name) {
  std::erase(name, '_');
  constexpr std::array<std::array<std::string_view, 3>, 4> names{
      {{"e", "p0", "energy"}, {"px", "p1", "x"}, {"py", "p2", "y"}, {"pz", "p3", "z"}}};
  for (std::size_t k = 0; k < names.size(); ++k) {
    if (std::ranges::find(names[k], name) != names[k].end()) return k;
  }
  return std::nullopt;
}

/// The words of a line of text in lower case, with "E/GeV" as two.
std::vector<std::string> heading_words(const std::string& text) {
  return split_words(fold_case(text), std::string(all_separators) + "#!/=:");
}

bool is_setting(const std::vector<std::string>& words) {
  for (std::size_t i = 0; i + 1 < words.size(); ++i) {
    const bool is_name = words[i] == "mu" || words[i] == "mu_r" || words[i] == "alpha_s" || words[i] == "alphas";
    if (is_name && is_number_word(words[i + 1])) return true;
  }
  return false;
}

class TextPointsReader {
 public:
  TextPointsReader(TextFile& file, const PointsClient& client) : file_(file), client_(client) {}

  void read() {
    for (std::string line; file_.read_line(line);) read_line(line);
    finish_block();
    if (!momenta_.empty()) refuse_leg_count(broken_block_.rows, client_, broken_block_.start);
    if (start_.line == 0) throw InputError({file_.location().file}, "there are no momenta in this file");
  }

 private:
  /// Rows with no gap between them.
  struct Block {
    Location start;
    std::size_t rows = 0;
  };
  struct Columns {
    std::array<std::size_t, 4> of_component{};
    std::size_t count = 0;
  };

  [[noreturn]] void refuse(const std::string& cause) const { throw InputError(file_.location(), cause); }

  void read_line(std::string line) {
    if (std::ranges::any_of(line, [](unsigned char c) { return c >= 0x80; })) line = plain_punctuation(line);
    if (trim(line).starts_with('{')) refuse("this looks like JSON, before which a file may hold nothing");
    const std::size_t comment = line.find_first_of("#!");
    std::vector<std::string> fields = split_fields(line.substr(0, comment));
    if (fields.empty() && comment != std::string::npos) return read_columns(heading_words(line));
    if (fields.empty()) return finish_block();
    // A row with a slip in it must not pass for a heading.
    const auto numbers = std::ranges::count_if(fields, looks_like_number);
    const bool has_words = std::ranges::any_of(fields, [](const std::string& field) {
      return !looks_like_number(field) &&
             (field.find(':') != std::string::npos ||
              std::ranges::any_of(field, [](unsigned char c) { return std::isalpha(c) != 0 || c >= 0x80; }));
    });
    // A column of particle names may hold a muon.
    if (numbers < 3 && is_setting(heading_words(line)))
      refuse("a text file holds only momenta; use --mu, --set alpha_s=VALUE, or a JSON file");
    if (numbers >= 3 || (!momenta_.empty() && numbers > 0 && !is_complete())) return read_row(fields);
    if (!has_words && (numbers > 1 || (numbers == 1 && (fields.size() >= 4 || std::ranges::count(fields[0], '.') > 2))))
      return read_row(fields);
    read_heading(heading_words(line));
  }

  /// Commas separate numbers, unless blanks or semicolons already do and each comma stands between digits.
  static std::vector<std::string> split_fields(const std::string& text) {
    std::vector<std::string> fields = split_words(text, blank_separators);
    const auto commas = std::ranges::count(text, ',');
    if (commas > 0 && (fields.size() < 4 || std::ranges::count_if(fields, has_inner_comma) != commas)) {
      fields = split_words(text, all_separators);
    }
    return fields;
  }

  /// Turns decimal commas into points, where neither can be a mark between thousands.
  void settle_decimal_marks(std::vector<std::string>& fields) {
    std::string doubtful;
    for (std::string& field : fields) {
      if (has_inner_comma(field)) {
        has_decimal_points_ = has_decimal_points_ || field.find('.') != std::string::npos;
        if (may_group_thousands(field)) {
          doubtful = field;
        } else {
          has_decimal_commas_ = true;
        }
      } else if (field.find('.') != std::string::npos) {
        has_decimal_points_ = true;
      }
    }
    if (has_decimal_commas_ && has_decimal_points_) {
      refuse("the numbers have both commas and points; write decimal points, and no marks between thousands");
    }
    if (!doubtful.empty() && !has_decimal_commas_) {
      refuse("the comma in " + in_quotes(doubtful) + " may mark decimals or thousands; write a decimal point");
    }
    for (std::string& field : fields) std::ranges::replace(field, ',', '.');
  }

  void read_heading(const std::vector<std::string>& words) {
    if (words.size() == 1 && is_number_word(words[0])) {
      refuse("this line holds a single number, and a momentum has four: E, px, py, pz");
    }
    finish_block();
    read_columns(words);
  }

  /// Takes the order of the columns from a line that names all four components.
  void read_columns(const std::vector<std::string>& words) {
    Columns columns;
    std::array<int, 4> mentions{};
    std::string other_unit;
    for (const std::string& word : words) {
      if (word == "mev" || word == "tev" || word == "kev") other_unit = word;
      if (word == "gev" || word == "c" || word == other_unit) continue;
      if (const std::optional<std::size_t> k = component_named(word)) {
        columns.of_component[*k] = columns.count;
        ++mentions[*k];
      }
      ++columns.count;
    }
    if (mentions != std::array{1, 1, 1, 1}) return;
    if (!other_unit.empty()) refuse("momenta must be in GeV, and this header says " + in_quotes(other_unit));
    columns_ = columns;
  }

  [[nodiscard]] double number(const std::string& field) const {
    const std::optional<double> value = parse_number(field);
    if (!value) refuse(in_quotes(field) + " is not a number");
    return *value;
  }

  void read_row(std::vector<std::string>& fields) {
    settle_decimal_marks(fields);
    if (is_complete()) refuse_leg_count(broken_block_.rows, client_, broken_block_.start);  // it had a gap, and goes on
    if (block_.rows == 0) block_.start = file_.location();
    if (momenta_.empty()) {
      start_ = file_.location();
      broken_block_ = {};
    }
    const std::size_t rows_before = momenta_.size();
    if (fields.size() == 4 * client_.masses.size() && momenta_.empty() && !columns_) {
      for (auto field = fields.begin(); field != fields.end(); field += 4) {
        momenta_.push_back({number(field[0]), number(field[1]), number(field[2]), number(field[3])});
      }
    } else {
      momenta_.push_back(momentum_of(fields));
    }
    block_.rows += momenta_.size() - rows_before;
    if (broken_block_.rows == 0 && is_complete()) deliver();
  }

  [[nodiscard]] Momentum momentum_of(const std::vector<std::string>& fields) const {
    std::array<std::size_t, 4> places{0, 1, 2, 3};
    if (columns_) {
      places = columns_->of_component;
      if (fields.size() == columns_->count) {
        return {number(fields[places[0]]), number(fields[places[1]]), number(fields[places[2]]),
                number(fields[places[3]])};
      }
      // The line was a sentence, or left out the mass. It still gives the order of the components.
      const std::size_t first = std::ranges::min(places);
      for (std::size_t& place : places) place -= first;
      if (std::ranges::max(places) != 3 || fields.size() > 5) {
        refuse(fmt::format("this line has {} columns, and the header names {}", fields.size(), columns_->count));
      }
    }
    std::vector<double> row(fields.size());
    for (std::size_t k = 0; k < row.size(); ++k) row[k] = number(fields[k < 4 && row.size() >= 4 ? places[k] : k]);
    return momentum_from_row(row, client_.masses[momenta_.size()], file_.location());
  }

  /// A gap inside a point is allowed if another gap ends the point. Otherwise a missing line would shift all the rest.
  void finish_block() {
    if (is_complete()) deliver();
    if (!momenta_.empty() && broken_block_.rows == 0) broken_block_ = block_;
    block_.rows = 0;
  }

  [[nodiscard]] bool is_complete() const { return momenta_.size() == client_.masses.size(); }

  void deliver() {
    client_.point(momenta_, std::nullopt, start_);
    momenta_.clear();
  }

  TextFile& file_;
  const PointsClient& client_;
  std::optional<Columns> columns_;
  bool has_decimal_commas_ = false;
  bool has_decimal_points_ = false;
  std::vector<Momentum> momenta_;
  Location start_;  ///< of this point
  Block block_;
  Block broken_block_;  ///< the first that ended in the middle of this point
};

}  // namespace

void read_text_points(TextFile& file, const PointsClient& client) { TextPointsReader(file, client).read(); }

}  // namespace amplgen
