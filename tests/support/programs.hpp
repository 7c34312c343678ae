// Runs amplgen and other programs as a user would, in folders that are cleared away afterwards.
#pragma once

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <map>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

namespace amplgen::test {

inline constexpr const char* amplgen_program = AMPLGEN_BINARY_DIR "/amplgen";

#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
inline constexpr bool built_with_sanitizer = true;
#else
inline constexpr bool built_with_sanitizer = false;
#endif

inline std::string text_of(const std::filesystem::path& path) {
  std::ostringstream text;
  text << std::ifstream(path, std::ios::binary).rdbuf();
  return text.str();
}

/// Writes a file, with the folders above it, and returns its path.
inline std::string save(const std::filesystem::path& path, const std::string& text) {
  std::filesystem::create_directories(path.parent_path());
  std::ofstream(path, std::ios::binary) << text;
  return path;
}

/// Everything under a folder by its relative path: the contents of a file, the target of a link, or "folder".
inline std::map<std::string, std::string> snapshot(const std::filesystem::path& folder) {
  std::map<std::string, std::string> entries;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(folder)) {
    std::string& value = entries[entry.path().lexically_relative(folder)];
    if (entry.is_symlink()) {
      value = "link to " + read_symlink(entry).string();
    } else {
      value = entry.is_directory() ? "folder" : text_of(entry);
    }
  }
  return entries;
}

class Scratch {
 public:
  Scratch() {
    std::string pattern = std::filesystem::temp_directory_path() / "amplgen-test-XXXXXX";
    if (mkdtemp(pattern.data()) == nullptr) throw std::runtime_error("cannot create " + pattern);
    path_ = std::filesystem::canonical(pattern);
  }
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
  }

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }
  std::string operator/(const std::string& name) const { return path_ / name; }

 private:
  std::filesystem::path path_;
};

struct Outcome {
  int status = 0;  ///< the exit status, or minus the signal that ended the program
  std::string out;
  std::string err;
};

/// A running program. To set a variable or a working folder for it, start the command with `env`.
class Program {
 public:
  explicit Program(std::vector<std::string> command, const std::string& input = "/dev/null") {
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, 0, input.c_str(), O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&actions, 1, (streams_ / "out").c_str(), O_WRONLY | O_CREAT, 0600);
    posix_spawn_file_actions_addopen(&actions, 2, (streams_ / "err").c_str(), O_WRONLY | O_CREAT, 0600);
    std::vector<char*> arguments(command.size() + 1);
    for (std::size_t i = 0; i < command.size(); ++i) arguments[i] = command[i].data();
    const int error = posix_spawnp(&id_, arguments[0], &actions, nullptr, arguments.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    if (error != 0) throw std::runtime_error("cannot run " + command[0]);
  }

  [[nodiscard]] pid_t id() const { return id_; }
  [[nodiscard]] std::string messages() const { return text_of(streams_ / "err"); }

  [[nodiscard]] Outcome wait() const {
    int status = 0;
    waitpid(id_, &status, 0);
    return {WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status), text_of(streams_ / "out"), messages()};
  }

 private:
  Scratch streams_;
  pid_t id_ = 0;
};

inline Outcome run(const std::vector<std::string>& command, const std::string& input = "/dev/null") {
  return Program(command, input).wait();
}

inline Outcome run_amplgen(std::vector<std::string> arguments, const std::string& input = "/dev/null") {
  arguments.insert(arguments.begin(), amplgen_program);
  return run(arguments, input);
}

/// The standard output of a command that must succeed.
inline std::string output_of(const std::vector<std::string>& command) {
  const Outcome outcome = run(command);
  if (outcome.status == 0) return outcome.out;
  throw std::runtime_error(command[0] + " ended with " + std::to_string(outcome.status) + ":\n" + outcome.out +
                           outcome.err);
}

}  // namespace amplgen::test
