// Writes the sections of a descriptor as C++, in the form that amplgen/internal/descriptor.hpp gives.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "runtime/program/columns.hpp"
#include "text/words.hpp"

namespace amplgen {

class DescriptorSource {
 public:
  /// Says in words what the row with this number is. A row with no caption, or with that of the row before, stays in
  /// that row's block.
  using Caption = std::function<std::string(std::size_t)>;

  /// Adds nothing for an empty table.
  template <class Row>
  void add_table(std::string_view tag, const std::vector<Row>& rows, const Caption& caption = nullptr) {
    add_rows(
        tag, program::columns_of<Row>.names, rows.size(), [&](std::size_t k) { return cells(rows[k]); }, caption);
  }

  /// A table whose one row is the members of `owner` that are no tables.
  template <class Row>
  void add_row(std::string_view tag, const Row& owner) {
    add_rows(
        tag, program::columns_of<Row>.names, 1, [&](std::size_t /*row*/) { return cells(owner); }, nullptr);
  }

  /// `data` is a C++ expression for the address of the first element.
  void add_array(std::string_view tag, std::string_view variant, const std::string& data, std::size_t size);

  /// Defines the sections, and the descriptor `name`. With `shared`, other units can refer to it.
  [[nodiscard]] std::string definition(const std::string& name, bool shared) const;

 private:
  template <class Cell>
  static std::string cells(const Cell& cell) {
    if constexpr (program::HasColumns<Cell>) {
      std::string text;
      std::apply([&](auto... member) { ((text += " " + cells(cell.*member)), ...); },
                 program::columns_of<Cell>.members);
      return text.substr(1);
    } else if constexpr (std::is_same_v<Cell, std::string>) {
      return quoted_cell(cell);
    } else if constexpr (std::is_same_v<Cell, double>) {
      return number_text(cell);
    } else if constexpr (std::is_enum_v<Cell>) {
      return std::to_string(static_cast<int>(cell));
    } else if constexpr (std::is_same_v<Cell, Index>) {
      return cell == no_index ? "-" : std::to_string(cell);
    } else {
      return std::to_string(cell);
    }
  }

  template <class Entry>
  static std::string cells(const std::vector<Entry>& list) {
    std::string text;
    for (const Entry& entry : list)
      text += (text.empty() ? "" : program::HasColumns<Entry> ? "  " : " ") + cells(entry);
    return "[" + text + "]";
  }

  static std::string quoted_cell(const std::string& text);
  void add_rows(std::string_view tag, std::string_view columns, std::size_t count,
                const std::function<std::string(std::size_t)>& row, const Caption& caption);

  std::string sections_;
};

/// The lines with which a unit that defines descriptors starts, after its comment.
inline constexpr const char* descriptor_opening =
    "#include <amplgen/internal/descriptor.hpp>\n\nnamespace amplgen_generated {\n\n"
    "using namespace amplgen::descriptor;\n\n";
inline constexpr const char* descriptor_closing = "\n}  // namespace amplgen_generated\n";

}  // namespace amplgen
