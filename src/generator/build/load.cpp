#include "generator/build/load.hpp"

#include "generator/build/manifest.hpp"
#include "runtime/loading/shared_object.hpp"
#include "text/input_error.hpp"

namespace amplgen {

const Library& load_library(const std::filesystem::path& directory) {
  const Location where{directory.string()};
  const std::optional<Manifest> manifest = Manifest::read(directory);
  if (!manifest) throw InputError(where, "this is no directory that amplgen generated; make one with 'amplgen CARD'");
  const std::filesystem::path path = std::filesystem::absolute(directory) / manifest->library_path();
  if (!std::filesystem::exists(path)) {
    throw InputError(where, manifest->library_path() + " is missing; run 'amplgen CARD' without --no-compile");
  }
  return load_shared_object(path, manifest->name);
}

}  // namespace amplgen
