// Decides which objects a library is linked from: which of them the cache has, and which must be compiled.
#pragma once

#include <filesystem>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "generator/build/object_cache.hpp"
#include "generator/emit/source_file.hpp"

namespace amplgen {

struct CompileTask {
  std::filesystem::path sources;  ///< the folder that holds them, which may take temporary ones too
  std::filesystem::path objects;  ///< a folder for temporary files
  std::filesystem::path library;
  std::size_t parallel = 1;
  std::filesystem::path second_library{};  ///< if any, the same code under another name
};

struct Compilation {
  const SourceFile* unit = nullptr;
  std::filesystem::path source;  ///< the unit, or a copy with some of its kernels
  std::filesystem::path object;
  std::size_t size = 0;  ///< of the source, with the kernels
  std::string group;     ///< for the cache
  std::set<std::string> pieces;
};

struct ObjectPlan {
  /// In the order of linking. The portable ones come first, so that the linker keeps their copy of an inline function,
  /// which runs on every processor.
  std::vector<std::filesystem::path> objects;
  std::vector<Compilation> compilations;  ///< the largest first
};

/// Copies what the cache has to the task's folder, and writes the sources that make the rest. `toolchain` changes with
/// the compiler, its flags and the headers.
ObjectPlan plan_objects(const std::vector<SourceFile>& sources, const CompileTask& task,
                        const std::optional<ObjectCache>& cache, const std::string& toolchain);

}  // namespace amplgen
