// Compiles and links generated sources with the user's compiler.
#pragma once

#include <cstddef>
#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "files/interrupts.hpp"
#include "generator/build/installation.hpp"
#include "generator/build/object_plan.hpp"

namespace amplgen {

/// The flags for every generated source, and the further ones for those of a kind on x86-64.
std::vector<std::string> generated_code_flags();
std::vector<std::string> x86_flags(SourceFile::Kind kind);

class Compiler {
 public:
  /// Takes the compiler from CXX, by default c++, and further flags from CXXFLAGS.
  explicit Compiler(Installation installation);

  /// Changes with the compiler's version and flags. Runs it, and throws if that fails.
  [[nodiscard]] std::string digest() const;

  /// Compiles what the user's cache lacks, and links.
  void build(const std::vector<SourceFile>& sources, const CompileTask& task, const DeferredInterrupts& interrupts,
             const std::function<void(const std::string&)>& report) const;

 private:
  [[nodiscard]] std::vector<std::string> command_for(SourceFile::Kind kind, const std::vector<std::string>& more) const;
  [[nodiscard]] std::vector<std::string> link_command(const ObjectPlan& plan,
                                                      const std::filesystem::path& library) const;
  /// Changes with all that an object depends on beside its source.
  [[nodiscard]] std::string toolchain_digest(const CompileTask& task, const DeferredInterrupts& interrupts) const;

  Installation installation_;
  std::vector<std::string> program_;
  std::vector<std::string> user_flags_;
};

}  // namespace amplgen
