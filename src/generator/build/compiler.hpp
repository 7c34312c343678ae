// Compiles and links generated sources with the user's compiler.
#pragma once

#include <cstddef>
#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "generator/build/installation.hpp"
#include "generator/build/interrupts.hpp"
#include "generator/generate.hpp"

namespace amplgen {

/// The flags for every generated source, and the further ones for those of a kind on x86-64.
std::vector<std::string> generated_code_flags();
std::vector<std::string> x86_flags(SourceFile::Kind kind);

struct CompileTask {
  std::filesystem::path sources;  ///< the folder that holds them
  std::filesystem::path objects;  ///< a folder for temporary files
  std::filesystem::path library;
  std::size_t parallel = 1;
};

class Compiler {
 public:
  /// Takes the compiler from CXX, by default c++, and further flags from CXXFLAGS.
  explicit Compiler(Installation installation);

  /// Changes with the compiler's version and flags. Runs it, and throws if that fails.
  [[nodiscard]] std::string digest() const;

  void build(const std::vector<SourceFile>& sources, const CompileTask& task, const DeferredInterrupts& interrupts,
             const std::function<void(const std::string&)>& report) const;

 private:
  [[nodiscard]] std::vector<std::string> compile_command(const SourceFile& source, const CompileTask& task) const;
  [[nodiscard]] std::vector<std::string> link_command(const std::vector<const SourceFile*>& units,
                                                      const CompileTask& task) const;

  Installation installation_;
  std::vector<std::string> program_;
  std::vector<std::string> user_flags_;
};

/// The sources that are compiled, in the order of linking. The portable ones come first, so that the linker keeps
/// their copy of an inline function, which runs on every processor.
std::vector<const SourceFile*> units_in_link_order(const std::vector<SourceFile>& sources);

}  // namespace amplgen
