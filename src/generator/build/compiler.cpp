#include "generator/build/compiler.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/program_options/parsers.hpp>
#include <cstdlib>
#include <set>
#include <utility>

#include "files/whole_files.hpp"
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

/// Call it after the link, which shows that the objects are sound.
void keep_objects(const ObjectCache& cache, const ObjectPlan& plan,
                  const std::function<void(const std::string&)>& report) {
  for (const Compilation& each : plan.compilations) {
    const std::optional<std::string> object = file_contents(each.object);
    const std::string failure = object ? cache.store(each.group, each.pieces, *object) : "";
    if (failure.empty()) continue;
    report("note: the compiled code could not be cached in " + failure +
           ". The library is not affected; set AMPLGEN_CACHE to another folder, or to 'off'");
    break;
  }
  if (!plan.compilations.empty()) cache.trim();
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

std::vector<std::string> Compiler::command_for(SourceFile::Kind kind, const std::vector<std::string>& more) const {
  std::vector<std::string> command = program_;
  extend_command(command, generated_code_flags());
  // A cached object may hold kernels of other libraries, which the linker drops if they have sections of their own.
  command.emplace_back("-ffunction-sections");
  if (host_is_x86_64) extend_command(command, x86_flags(kind));
  extend_command(command, user_flags_);
  extend_command(command, {"-pipe", "-I" + installation_.headers.string()});
  extend_command(command, more);
  return command;
}

/// The preprocessor shows which headers of QD and of the standard library the compiler finds, and its macros show the
/// target, also where a flag such as -march=native or a wrapper chooses it.
std::string Compiler::toolchain_digest(const CompileTask& task, const DeferredInterrupts& interrupts) const {
  const std::filesystem::path probe = task.objects / "probe.cpp";
  const std::filesystem::path seen = task.objects / "probe.ii";
  write_new_file(probe, "#include <qd/qd_real.h>\n#include <amplgen/internal/tables.hpp>\n");
  run_jobs({{"reading the headers", command_for(SourceFile::Kind::portable, {"-E", "-P", "-dD", probe, "-o", seen})}},
           1, interrupts, [](const Job&, const std::string&) {});
  std::string all = digest() + file_digest(seen) + shell_command(generated_code_flags()) +
                    shell_command(x86_flags(SourceFile::Kind::avx2)) +
                    shell_command(x86_flags(SourceFile::Kind::avx512));
  const std::set<std::filesystem::path> headers(
      std::filesystem::recursive_directory_iterator(installation_.headers / "amplgen"), {});
  for (const std::filesystem::path& header : headers) all += file_digest(header);
  return content_digest(all);
}

std::vector<std::string> Compiler::link_command(const ObjectPlan& plan, const std::filesystem::path& library) const {
  std::vector<std::string> command = program_;
  extend_command(command, user_flags_);
  // A client may load several BLHA libraries, whose functions have the same names.
  extend_command(command, {"-shared", "-Wl,--gc-sections,-Bsymbolic-functions",
                           "-Wl,-soname," + library.filename().string(), "-o", library});
  // A sanitizer leaves symbols for the program to define.
  const bool sanitized = std::ranges::any_of(command, [](const auto& word) { return word.starts_with("-fsanitize"); });
  if (!sanitized) command.emplace_back("-Wl,-z,defs");
  command.insert(command.end(), plan.objects.begin(), plan.objects.end());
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
  const std::optional<ObjectCache> cache = ObjectCache::of_user();
  const ObjectPlan plan = plan_objects(sources, task, cache, cache ? toolchain_digest(task, interrupts) : "");
  std::vector<Job> jobs;
  jobs.reserve(plan.compilations.size());
  for (const Compilation& each : plan.compilations) {
    jobs.push_back(
        {"compiling " + each.unit->name, command_for(each.unit->kind, {"-c", each.source, "-o", each.object})});
  }

  std::size_t done = 0;
  std::vector<Job> links;
  for (const std::filesystem::path& library : {task.library, task.second_library}) {
    if (!library.empty()) links.push_back({"linking " + library.filename().string(), link_command(plan, library)});
  }
  const auto progress = [&](const Job& job, const std::string& output) {
    report(fmt::format("[{}/{}] {}", ++done, jobs.size() + links.size(), job.purpose));
    if (!output.empty()) report(output);
  };
  run_jobs(jobs, task.parallel, interrupts, progress);
  run_jobs(links, task.parallel, interrupts, progress);
  if (cache) keep_objects(*cache, plan, report);
}

}  // namespace amplgen
