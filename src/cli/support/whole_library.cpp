#include "cli/support/whole_library.hpp"

#include <elf.h>

#include <cstring>
#include <fstream>

#include "text/input_error.hpp"

namespace amplgen::cli {

// The table of sections comes last in the file, and the names of the sections are among them.
void require_whole_library(const std::filesystem::path& path) {
  std::ifstream file(path, std::ios::binary);
  Elf64_Ehdr header{};
  Elf64_Shdr names{};
  file.read(reinterpret_cast<char*>(&header), sizeof header);
  const bool is_elf = file && std::memcmp(header.e_ident, ELFMAG, SELFMAG) == 0;
  if (is_elf && (header.e_ident[EI_CLASS] != ELFCLASS64 || header.e_shnum == 0)) return;  // the loader has to judge it
  file.seekg(static_cast<std::streamoff>(header.e_shoff + header.e_shstrndx * sizeof names));
  file.read(reinterpret_cast<char*>(&names), sizeof names);
  if (is_elf && file && names.sh_type == SHT_STRTAB &&
      header.e_shoff + header.e_shnum * sizeof names <= file_size(path))
    return;
  throw InputError({path.string()},
                   "this library is cut short or damaged; copy it again, or remove it and run 'amplgen CARD'");
}

}  // namespace amplgen::cli
