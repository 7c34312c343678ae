#include "runtime/loading/shared_object.hpp"

#include <dlfcn.h>
#include <elf.h>

#include <cstring>
#include <fstream>

#include "text/input_error.hpp"

namespace amplgen {
namespace {

/// The loader maps a shared library without looking at its size, so a partial copy would end the program with a bus
/// error. The table of sections comes last in the file, and the names of the sections are among them.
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

}  // namespace

const Library& load_shared_object(const std::filesystem::path& path, const std::string& name) {
  require_whole_library(path);
  void* handle = dlopen(path.c_str(), RTLD_NOW | RTLD_LOCAL);
  void* entry = handle != nullptr ? dlsym(handle, (name + "_library").c_str()) : nullptr;
  if (entry == nullptr) throw std::runtime_error(std::string("cannot load the library: ") + dlerror());
  return *reinterpret_cast<const Library* (*)()>(entry)();
}

}  // namespace amplgen
