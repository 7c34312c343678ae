// How a generated library describes itself to the runtime: as a list of tagged sections.
//
// Generated directories are compiled against this header and run on later runtimes, so nothing here may change. A later
// release adds sections, and appends columns to tables. Where an older library lacks them, the runtime takes defaults.
//
// A table is text, since a compiler reads text far faster than a list of numbers. Its rows end in ";", and their cells
// are parted by blanks. A cell is a number, "-" for no index, a 'text' in which quotes are doubled, or a [list].
// docs/generated-code.md explains each table.
#pragma once

#include <cstddef>
#include <cstdint>

/// A descriptor points here, so that the loader refuses it, by this name, with a runtime from before descriptors.
extern "C" [[gnu::visibility("default")]] const char amplgen_runtime_that_reads_descriptors;

namespace amplgen::abi1 {
struct Library;
}

namespace amplgen::descriptor {

struct Section {
  const char* tag;
  const char* columns;  ///< of a table, their names; of an array of kernels, its instruction set and type of number
  const void* data;     ///< the text of a table, an array, or another descriptor
  std::size_t size;     ///< in elements of the array or the text
};

struct Descriptor {
  /// No table of the earlier formats starts with these bytes.
  static constexpr std::uint64_t its_mark = 0xa3b1'6e65'676c'706dU;

  template <std::size_t Count>
  constexpr Descriptor(std::uint32_t of_version, const Section (&list)[Count])  // NOLINT(modernize-avoid-c-arrays)
      : version(of_version), count(Count), sections(list) {}

  std::uint64_t mark = its_mark;
  std::uint32_t version;
  std::uint32_t count;
  const Section* sections;
  const char* runtime = &amplgen_runtime_that_reads_descriptors;
};

template <std::size_t Size>
constexpr Section table(const char* tag, const char* columns, const char (&rows)[Size]) {  // NOLINT(*-c-arrays)
  return {tag, columns, rows, Size - 1};
}

/// What `NAME_library` returns. The type keeps the name under which programs were compiled against the first release.
using Library = abi1::Library;

inline const Library* as_library(const Descriptor& descriptor) { return reinterpret_cast<const Library*>(&descriptor); }

}  // namespace amplgen::descriptor
