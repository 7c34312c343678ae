#include "cli/colour/report.hpp"

#include <cln/rational.h>
#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <numbers>
#include <numeric>

#include "cli/support/output.hpp"
#include "files/json.hpp"

namespace amplgen::cli {
namespace {

using colour::Matrix;

constexpr int colour_format_version = 1;
constexpr std::size_t colour_page_width = 120;

/// A basis with the vectors that are printed.
struct ShownBasis {
  const char* title;
  char letter;
  const colour::Basis& basis;
  std::vector<std::size_t> vectors;
};

struct ShownChange {
  const ShownBasis& from;
  const ShownBasis& to;
  const Matrix& matrix;
};

ShownBasis shown_basis(const char* title, char letter, const colour::Basis& basis, std::optional<int> colours = {}) {
  ShownBasis shown{title, letter, basis, std::vector<std::size_t>(basis.names.size())};
  std::iota(shown.vectors.begin(), shown.vectors.end(), 0);
  if (colours)
    std::erase_if(shown.vectors, [&](std::size_t a) { return cln::zerop(basis.products(a, a).at(*colours)); });
  return shown;
}

struct ShownBases {
  ShownBases(const colour::Bases& bases, std::optional<int> colours)
      : flow(shown_basis("flow", 'F', bases.flow)),
        trace(shown_basis("trace", 'T', bases.trace)),
        irreducible(shown_basis("irreducible", 'I', bases.irreducible, colours)),
        changes{{trace, flow, bases.trace_in_flow},
                {irreducible, trace, bases.irreducible_in_trace},
                {trace, irreducible, bases.trace_in_irreducible}} {}
  ShownBases(const ShownBases&) = delete;

  ShownBasis flow;
  ShownBasis trace;
  ShownBasis irreducible;
  std::vector<ShownChange> changes;
};

/// The entries of a matrix in print. One is worked out only when it is asked for, since those of a vector that is left
/// out may have a pole.
class EntryTexts {
 public:
  EntryTexts(const Matrix& matrix, std::optional<int> colours)
      : matrix_(matrix), colours_(colours), texts_(matrix.values().size()) {}

  const std::string& operator()(std::size_t row, std::size_t column) {
    std::string& text = texts_[matrix_.number(row, column)];
    if (!text.empty()) return text;
    const colour::Ratio& value = matrix_(row, column);
    text = colours_ ? colour::fraction_text(value.at(*colours_)) : value.text();
    if (matrix_.over_root_two && text != "0") text += "/sqrt(2)";
    return text;
  }

 private:
  const Matrix& matrix_;
  std::optional<int> colours_;
  std::vector<std::string> texts_;
};

/// Its entries are numbers if the number of colours is given, and else texts.
void add_json_matrix(JsonStream& json, const std::string& key, const ShownChange& change, std::optional<int> colours) {
  EntryTexts text(change.matrix, colours);
  const double divisor = change.matrix.over_root_two ? std::numbers::sqrt2 : 1;
  json.open_list(key);
  for (const std::size_t a : change.from.vectors) {
    Json row = Json::array();
    for (const std::size_t b : change.to.vectors) {
      row.push_back(colours ? Json(cln::double_approx(change.matrix(a, b).at(*colours)) / divisor) : Json(text(a, b)));
    }
    json.add(row);
  }
  json.close();
}

/// A matrix too wide for the page gets a letter for each distinct entry.
void print_colour_matrix(const ShownBasis& shown, std::optional<int> colours) {
  EntryTexts entry(shown.basis.products, colours);
  if (shown.basis.products.is_diagonal()) {
    print("\n  The colour matrix is diagonal:\n");
    for (std::size_t k = 0; k < shown.vectors.size(); ++k) {
      print(fmt::format("  <{0}{1}|{0}{1}> = {2}\n", shown.letter, k, entry(shown.vectors[k], shown.vectors[k])));
    }
    return;
  }
  std::map<std::string, std::string> cells;
  std::vector<std::string> distinct;
  std::size_t width = 0;
  for (const std::size_t a : shown.vectors) {
    for (const std::size_t b : shown.vectors) {
      if (cells.try_emplace(entry(a, b), entry(a, b)).second) distinct.push_back(entry(a, b));
      width = std::max(width, entry(a, b).size() + 2);
    }
  }
  print("\n  The colour matrix:\n");
  if (width * shown.vectors.size() > colour_page_width) {
    for (std::size_t k = 0; k < distinct.size(); ++k) {
      const std::string name = static_cast<char>('a' + k % 26) + (k < 26 ? "" : std::to_string(k / 26));
      print(fmt::format("  {} = {}\n", name, distinct[k]));
      cells[distinct[k]] = name;
      width = name.size() + 1;
    }
    print("\n");
  }
  for (const std::size_t a : shown.vectors) {
    std::string row = " ";
    for (const std::size_t b : shown.vectors) row += fmt::format("{:>{}}", cells[entry(a, b)], width);
    print(row + "\n");
  }
}

void print_basis_change(const ShownChange& change, std::optional<int> colours) {
  EntryTexts entry(change.matrix, colours);
  print(fmt::format("\nThe {} basis in the {} basis\n\n", change.from.title, change.to.title));
  for (std::size_t a = 0; a < change.from.vectors.size(); ++a) {
    std::string sum;
    for (std::size_t b = 0; b < change.to.vectors.size(); ++b) {
      std::string_view factor = entry(change.from.vectors[a], change.to.vectors[b]);
      if (factor == "0") continue;
      const bool negative = factor.starts_with('-');
      if (negative) factor.remove_prefix(1);
      if (negative || !sum.empty()) sum += negative ? " -" : " +";
      sum += fmt::format("{} {}{}", factor == "1" ? "" : " " + std::string(factor), change.to.letter, b);
    }
    print(fmt::format("  {}{} ={}\n", change.from.letter, a, sum.empty() ? " 0" : sum));
  }
}

}  // namespace

void print_colour_text(const ColourReport& report) {
  print(report.process + "\n\n  legs       ");
  for (std::size_t leg = 0; leg < report.legs.size(); ++leg) print(fmt::format("  {}: {}", leg, report.legs[leg]));
  print(fmt::format("\n  flow         {}\n  trace        {}\n  irreducible  {} at Nc = 3\n", report.sizes.flow,
                    report.sizes.trace, report.sizes.irreducible));
  if (!report.bases) return;
  if (report.colours) print(fmt::format("\nAll that follows is for Nc = {}.\n", *report.colours));
  const ShownBases shown(*report.bases, report.colours);
  for (const ShownBasis* basis : {&shown.flow, &shown.trace, &shown.irreducible}) {
    print(fmt::format("\nThe {} basis\n\n", basis->title));
    for (std::size_t k = 0; k < basis->vectors.size(); ++k) {
      const std::size_t vector = basis->vectors[k];
      const bool vanishes = cln::zerop(basis->basis.products(vector, vector).at(report.colours.value_or(3)));
      print(fmt::format("  {}{} = {}{}\n", basis->letter, k, basis->basis.names[vector],
                        vanishes ? "   (zero at Nc = 3)" : ""));
    }
    print_colour_matrix(*basis, report.colours);
  }
  for (const ShownChange& change : shown.changes) print_basis_change(change, report.colours);
}

void print_colour_json(const ColourReport& report) {
  JsonStream json(print);
  json.open_object();
  json.add_members({{"flow", report.sizes.flow},
                    {"trace", report.sizes.trace},
                    {"irreducible", report.sizes.irreducible},
                    {"format_version", colour_format_version},
                    {"process", report.process},
                    {"legs", report.legs},
                    {"nc", report.colours ? Json(*report.colours) : Json()}});
  if (!report.bases) {
    json.add_members({{"bases", nullptr}, {"changes", nullptr}});
    return json.close();
  }
  const ShownBases shown(*report.bases, report.colours);
  json.open_object("bases");
  for (const ShownBasis* basis : {&shown.flow, &shown.trace, &shown.irreducible}) {
    Json names = Json::array();
    for (const std::size_t vector : basis->vectors) names.push_back(basis->basis.names[vector]);
    json.open_object(basis->title);
    json.add(names, "vectors");
    add_json_matrix(json, "matrix", {*basis, *basis, basis->basis.products}, report.colours);
    json.close();
  }
  json.close();
  json.open_object("changes");
  for (const ShownChange& change : shown.changes) {
    add_json_matrix(json, fmt::format("{}_in_{}", change.from.title, change.to.title), change, report.colours);
  }
  json.close();
  json.close();
}

}  // namespace amplgen::cli
