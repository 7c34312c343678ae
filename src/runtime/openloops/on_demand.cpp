#include "runtime/openloops/on_demand.hpp"

#include <dlfcn.h>
#include <fcntl.h>
#include <fmt/core.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <system_error>

#include "text/input_error.hpp"

namespace amplgen::openloops {
namespace {

/// The executable of the installation or the build tree that this library is part of, or else the one on the PATH.
std::string generator_program() {
  Dl_info self{};
  std::error_code error;
  if (dladdr(reinterpret_cast<const void*>(&generator_program), &self) == 0) return "amplgen";
  const std::filesystem::path folder = std::filesystem::canonical(self.dli_fname, error).parent_path();
  for (const char* relative : {AMPLGEN_INSTALLED_PROGRAM, AMPLGEN_BUILT_PROGRAM}) {
    if (is_regular_file(folder / relative, error)) return folder / relative;
  }
  return "amplgen";
}

/// Returns its exit status, or -1 if that cannot be known. Throws std::system_error if it cannot be started.
/// Unlike fork, posix_spawn is safe in a program with threads or with MPI.
int run_generator(const std::string& card) {
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) throw std::system_error(errno, std::generic_category());
  int failure = write(ends[1], card.data(), card.size()) == std::ssize(card) ? 0 : errno;  // a card fits into a pipe
  close(ends[1]);

  std::array<std::string, 4> words{generator_program(), "openloops", "--on-demand", "/dev/stdin"};
  std::array<char*, 5> arguments{words[0].data(), words[1].data(), words[2].data(), words[3].data(), nullptr};
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, ends[0], STDIN_FILENO);
  pid_t child = 0;
  if (failure == 0) failure = posix_spawnp(&child, arguments[0], &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  close(ends[0]);
  if (failure != 0) throw std::system_error(failure, std::generic_category());

  int status = 0;
  while (waitpid(child, &status, 0) < 0) {
    if (errno != EINTR) return -1;  // the client ignores SIGCHLD, and the child has ended
  }
  return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

}  // namespace

StoredLibrary library_on_demand(const StoreRequest& request) {
  if (const std::optional<StoredLibrary> stored = find_in_store(request)) return *stored;
  std::string cause = "generating it failed";
  int status = 0;
  try {
    status = run_generator(request.card({request.channel()}));
  } catch (const std::system_error& error) {
    cause = "amplgen cannot be started (" + error.code().message() + ")";
  }
  // Whatever the status, another rank may have done the work.
  if (const std::optional<StoredLibrary> stored = find_in_store(request)) return *stored;
  if (status == StoreRequest::status_if_absent) throw AbsentProcess("it has no diagram at this order");
  if (status == 2) throw std::runtime_error("amplgen refuses it, for the cause above");
  throw std::runtime_error(
      fmt::format("the store {} lacks it, and {}. On a machine with amplgen and a compiler, fill the store with "
                  "'amplgen openloops CARD' and this card:\n{}",
                  request.shelf().parent_path().string(), cause, request.card({request.family()})));
}

}  // namespace amplgen::openloops
