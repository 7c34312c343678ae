// Reads the text of a descriptor's table, whose form amplgen/internal/descriptor.hpp gives.
#pragma once

#include <charconv>
#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "runtime/program/columns.hpp"

namespace amplgen {

/// Throws std::invalid_argument for text that is no such table.
class Cells {
 public:
  Cells(std::string_view tag, std::string_view text) : tag_(tag), next_(text.data()), end_(next_ + text.size()) {}

  [[nodiscard]] bool at_end() { return peek() == '\0'; }

  /// Reads the first `columns` members of a row, and leaves the others as they are.
  template <class Row>
  void read_row(Row& row, std::size_t columns) {
    if constexpr (program::HasColumns<Row>) {
      read_members(row, columns);
    } else {
      read(row);
    }
    require(accept(';'));
  }

 private:
  char peek() {
    while (next_ != end_ && *next_ == ' ') ++next_;
    return next_ == end_ ? '\0' : *next_;
  }

  bool accept(char wanted) {
    if (peek() != wanted) return false;
    ++next_;
    return true;
  }

  void require(bool condition) const {
    if (!condition) refuse();
  }

  [[noreturn]] void refuse() const {
    throw std::invalid_argument("the library's table '" + std::string(tag_) +
                                "' is damaged; regenerate it with 'amplgen CARD'");
  }

  template <class Row>
  void read_members(Row& row, std::size_t columns) {
    std::size_t column = 0;
    std::apply([&](auto... member) { ((column++ < columns ? read(row.*member) : void()), ...); },
               program::columns_of<Row>.members);
  }

  template <class Cell>
  void read(Cell& cell) {
    if constexpr (program::HasColumns<Cell>) {
      read_members(cell, ~std::size_t{0});
    } else if constexpr (std::is_enum_v<Cell> || std::is_same_v<Cell, bool>) {
      int number = 0;
      read(number);
      cell = static_cast<Cell>(number);
    } else {
      if constexpr (std::is_same_v<Cell, Index>) {
        cell = no_index;
        if (accept('-')) return;
      }
      peek();
      const std::from_chars_result found = std::from_chars(next_, end_, cell);
      require(found.ec == std::errc());
      next_ = found.ptr;
    }
  }

  void read(std::string& text) {
    require(accept('\''));
    for (text.clear();; text += *next_++) {
      require(next_ != end_);
      if (*next_ == '\'' && (++next_ == end_ || *next_ != '\'')) return;
    }
  }

  template <class Entry>
  void read(std::vector<Entry>& list) {
    require(accept('['));
    list.reserve(4);
    while (!accept(']')) read(list.emplace_back());
  }

  std::string_view tag_;
  const char* next_;
  const char* end_;
};

}  // namespace amplgen
