#include "generator/build/compiler.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/program_options/parsers.hpp>
#include <cstdlib>
#include <utility>

#include "generator/build/files.hpp"
#include "generator/build/jobs.hpp"
#include "generator/build/quoting.hpp"
#include "text/input_error.hpp"

namespace amplgen {
namespace {

#ifdef __x86_64__
constexpr bool host_is_x86_64 = true;
#else
constexpr bool host_is_x86_64 = false;
#endif

/// Splits a variable into words at blanks, minding quotes. The name of an existing file is one word.
std::vector<std::string> environment_words(const std::string& variable) {
  const char* value = std::getenv(variable.c_str());
  if (value == nullptr) return {};
  std::error_code ignored;
  if (std::filesystem::is_regular_file(value, ignored)) return {value};
  try {
    return boost::program_options::split_unix(value, " \t\n");
  } catch (const std::exception& error) {
    throw InputError("cannot split " + variable + " into words: " + error.what());
  }
}

void extend_command(std::vector<std::string>& command, const std::vector<std::string>& words) {
  command.insert(command.end(), words.begin(), words.end());
}

std::string object_of(const SourceFile& source, const CompileTask& task) {
  std::string name = source.name + ".o";
  std::ranges::replace(name, '/', '-');
  return task.objects / name;
}

/// With the generated headers that it includes.
std::size_t unit_size(const SourceFile& unit, const std::vector<SourceFile>& sources) {
  std::size_t size = unit.text.size();
  for (const SourceFile& header : sources) {
    if (header.kind != SourceFile::Kind::header) continue;
    const std::filesystem::path path = header.name;
    if (path.parent_path() != std::filesystem::path(unit.name).parent_path()) continue;
    if (unit.text.find("#include \"" + path.filename().string() + "\"") != std::string::npos)
      size += header.text.size();
  }
  return size;
}

}  // namespace

std::vector<std::string> generated_code_flags() {
  return {"-std=c++20", "-O2", "-fPIC", "-ffp-contract=off", "-fvisibility=hidden"};
}

std::vector<std::string> x86_flags(SourceFile::Kind kind) {
  if (kind == SourceFile::Kind::avx512) return {"-mavx2", "-mfma", "-mavx512f"};
  if (kind == SourceFile::Kind::avx2) return {"-mavx2", "-mfma"};
  return {};
}

std::vector<const SourceFile*> units_in_link_order(const std::vector<SourceFile>& sources) {
  std::vector<const SourceFile*> units;
  for (const SourceFile::Kind kind : {SourceFile::Kind::portable, SourceFile::Kind::avx2, SourceFile::Kind::avx512}) {
    for (const SourceFile& source : sources) {
      if (source.kind == kind) units.push_back(&source);
    }
  }
  return units;
}

Compiler::Compiler(Installation installation)
    : installation_(std::move(installation)),
      program_(environment_words("CXX")),
      user_flags_(environment_words("CXXFLAGS")) {
  if (program_.empty()) program_ = {"c++"};
}

std::string Compiler::digest() const {
  std::string all = shell_command(program_) + "\n" + shell_command(user_flags_) + "\n";
  Job job{"asking the C++ compiler (CXX) for its version", program_};
  job.command.emplace_back("--version");
  run_jobs({job}, 1, DeferredInterrupts(), [&](const Job&, const std::string& output) { all += output; });
  return content_digest(all);
}

std::vector<std::string> Compiler::compile_command(const SourceFile& source, const CompileTask& task) const {
  std::vector<std::string> command = program_;
  extend_command(command, generated_code_flags());
  if (host_is_x86_64) extend_command(command, x86_flags(source.kind));
  extend_command(command, user_flags_);
  extend_command(command, {"-pipe", "-I" + installation_.headers.string(), "-c", task.sources / source.name, "-o",
                           object_of(source, task)});
  return command;
}

std::vector<std::string> Compiler::link_command(const std::vector<const SourceFile*>& units,
                                                const CompileTask& task) const {
  std::vector<std::string> command = program_;
  extend_command(command, user_flags_);
  extend_command(command, {"-shared", "-Wl,-soname," + task.library.filename().string(), "-o", task.library});
  // A sanitizer leaves symbols for the program to define.
  const bool sanitized = std::ranges::any_of(command, [](const auto& word) { return word.starts_with("-fsanitize"); });
  if (!sanitized) command.emplace_back("-Wl,-z,defs");
  for (const SourceFile* unit : units) command.push_back(object_of(*unit, task));
  // The library calls nothing in the runtime, but names it, so that whoever loads the one gets the other.
  extend_command(command, {"-L" + installation_.runtime.string(), "-Wl,--no-as-needed", "-lamplgen", "-lqd"});
  extend_command(command, run_path_flags(installation_.runtime));
  return command;
}

void Compiler::build(const std::vector<SourceFile>& sources, const CompileTask& task,
                     const DeferredInterrupts& interrupts,
                     const std::function<void(const std::string&)>& report) const {
  for (const std::string& flag : user_flags_) {
    if (flag == "-ffast-math" || flag == "-Ofast" || flag == "-funsafe-math-optimizations" ||
        flag == "-fassociative-math" || flag == "-ffinite-math-only" || flag == "-ffp-contract=fast") {
      throw InputError("CXXFLAGS holds " + flag + ", which breaks double-double arithmetic and the error estimate");
    }
  }
  const std::vector<const SourceFile*> units = units_in_link_order(sources);
  std::vector<const SourceFile*> by_size = units;
  std::ranges::stable_sort(by_size, std::greater<>(),
                           [&](const SourceFile* unit) { return unit_size(*unit, sources); });
  std::vector<Job> jobs;
  jobs.reserve(by_size.size());
  for (const SourceFile* unit : by_size) jobs.push_back({"compiling " + unit->name, compile_command(*unit, task)});

  std::size_t done = 0;
  const auto progress = [&](const Job& job, const std::string& output) {
    report(fmt::format("[{}/{}] {}", ++done, units.size() + 1, job.purpose));
    if (!output.empty()) report(output);
  };
  run_jobs(jobs, task.parallel, interrupts, progress);
  run_jobs({{"linking " + task.library.filename().string(), link_command(units, task)}}, 1, interrupts, progress);
}

}  // namespace amplgen
