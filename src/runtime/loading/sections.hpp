// Finds and reads the sections of a descriptor.
#pragma once

#include <algorithm>
#include <span>
#include <string_view>
#include <vector>

#include "amplgen/internal/descriptor.hpp"
#include "runtime/loading/cells.hpp"

namespace amplgen {

/// Throws std::invalid_argument for a version, a column or a section that only a later release knows: to pass over it
/// could give a wrong number.
class Sections {
 public:
  explicit Sections(const descriptor::Descriptor& stored);

  /// Empty if the section is missing.
  template <class Element>
  std::span<const Element> array(std::string_view tag, std::string_view variant = "") {
    const descriptor::Section* section = find(tag, variant);
    return section == nullptr ? std::span<const Element>()
                              : std::span(static_cast<const Element*>(section->data), section->size);
  }

  /// Leaves `rows` as they are if the table is missing. Stops after `most` rows.
  template <class Row>
  void read(std::string_view tag, std::vector<Row>& rows, std::size_t most = ~std::size_t{0}) {
    const descriptor::Section* section = find(tag, "");
    if (section == nullptr) return;
    const std::size_t columns = known_columns(*section, program::columns_of<Row>.names);
    const std::string_view text(static_cast<const char*>(section->data), section->size);
    rows.clear();
    rows.reserve(std::min<std::size_t>(most, std::ranges::count(text, ';')));
    for (Cells cells(tag, text); rows.size() < most && !cells.at_end();) cells.read_row(rows.emplace_back(), columns);
  }

  template <class Row>
  Row row(std::string_view tag, std::size_t number) {
    std::vector<Row> rows;
    read(tag, rows, number + 1);
    if (rows.size() <= number) refuse_missing_row(tag);
    return std::move(rows.back());
  }

  template <class Row>
  Row only_row(std::string_view tag) {
    return row<Row>(tag, 0);
  }

  void require_all_read() const;

 private:
  /// An empty `variant` matches any.
  const descriptor::Section* find(std::string_view tag, std::string_view variant);
  /// How many columns the section has. They must be the first of `names`.
  static std::size_t known_columns(const descriptor::Section& section, std::string_view names);
  [[noreturn]] static void refuse_missing_row(std::string_view tag);

  std::span<const descriptor::Section> sections_;
  std::vector<bool> was_read_;
};

}  // namespace amplgen
