#include "runtime/loading/sections.hpp"

#include <fmt/core.h>

#include <stdexcept>

namespace amplgen {
namespace {

[[noreturn]] void refuse_as_later(const std::string& what) {
  throw std::invalid_argument("a later release of amplgen generated this library: it has " + what +
                              "; install that release's runtime, or regenerate the library with this one");
}

}  // namespace

Sections::Sections(const descriptor::Descriptor& stored) {
  if (stored.version > program::descriptor_version) {
    refuse_as_later(fmt::format("a descriptor of version {}", stored.version));
  }
  sections_ = {stored.sections, stored.count};
  was_read_.resize(stored.count);
}

const descriptor::Section* Sections::find(std::string_view tag, std::string_view variant) {
  for (std::size_t k = 0; k < sections_.size(); ++k) {
    if (sections_[k].tag != tag || (!variant.empty() && sections_[k].columns != variant)) continue;
    was_read_[k] = true;
    return &sections_[k];
  }
  return nullptr;
}

std::size_t Sections::known_columns(const descriptor::Section& section, std::string_view names) {
  const std::string_view found = section.columns;
  if (!names.starts_with(found) || (names.size() > found.size() && names[found.size()] != ' ')) {
    refuse_as_later(fmt::format("the columns '{}' in its table '{}'", found, section.tag));
  }
  return 1 + std::ranges::count(found, ' ');
}

void Sections::refuse_missing_row(std::string_view tag) {
  throw std::invalid_argument(
      fmt::format("the library's table '{}' lacks a row; regenerate it with 'amplgen CARD'", tag));
}

void Sections::require_all_read() const {
  for (std::size_t k = 0; k < sections_.size(); ++k) {
    if (!was_read_[k]) refuse_as_later(fmt::format("the section '{}'", sections_[k].tag));
  }
}

}  // namespace amplgen
