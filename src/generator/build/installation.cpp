#include "generator/build/installation.hpp"

#include <dlfcn.h>

#include <set>
#include <stdexcept>

#include "files/whole_files.hpp"

namespace amplgen {
namespace {

/// Asks the dynamic loader, since the name of the library folder differs between systems.
std::filesystem::path loaded_runtime_folder() {
  Dl_info info{};
  const void* symbol = dlsym(RTLD_DEFAULT, "amplgen_last_error");
  if (symbol == nullptr || dladdr(symbol, &info) == 0) throw std::runtime_error("cannot find libamplgen.so");
  return std::filesystem::canonical(info.dli_fname).parent_path();
}

}  // namespace

std::string version() { return AMPLGEN_VERSION; }

Installation Installation::find() {
  const std::filesystem::path executable = std::filesystem::read_symlink("/proc/self/exe");
  const std::filesystem::path folder = executable.parent_path();
  for (const std::filesystem::path& prefix : {folder, folder.parent_path()}) {
    const std::filesystem::path models = prefix / "share/amplgen/models";
    if (std::filesystem::is_directory(models)) {
      return {executable, std::filesystem::canonical(models), prefix / "include", loaded_runtime_folder()};
    }
  }
  throw std::runtime_error("share/amplgen/models is neither in " + folder.string() +
                           " nor one folder up; use 'cmake --install' to put amplgen elsewhere");
}

std::string Installation::digest() const {
  const std::set<std::filesystem::path> files(std::filesystem::recursive_directory_iterator(headers / "amplgen"), {});
  std::string all = version() + file_digest(executable) + runtime.string();
  for (const std::filesystem::path& file : files) all += file.string() + file_digest(file);
  return content_digest(all);
}

}  // namespace amplgen
