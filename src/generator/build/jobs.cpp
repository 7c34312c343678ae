#include "generator/build/jobs.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <list>
#include <optional>
#include <stdexcept>
#include <system_error>

#include "generator/build/quoting.hpp"

namespace amplgen {
namespace {

/// Starts `command` in a process group of its own, with no signal blocked. Returns an error number.
int spawn_in_own_group(const std::vector<std::string>& command, int output, pid_t& process) {
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, output, STDERR_FILENO);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  sigset_t none;
  sigemptyset(&none);
  posix_spawnattr_setsigmask(&attributes, &none);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK);

  std::vector<char*> arguments(command.size() + 1);
  for (std::size_t i = 0; i < command.size(); ++i) arguments[i] = const_cast<char*>(command[i].c_str());
  const int error = posix_spawnp(&process, arguments[0], &actions, &attributes, arguments.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  return error;
}

class RunningJob {
 public:
  explicit RunningJob(const Job& job) : job_(job) {
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC) != 0) throw std::system_error(errno, std::generic_category(), job.purpose);
    pipe_ = ends[0];
    fcntl(pipe_, F_SETFL, O_NONBLOCK);
    const int error = spawn_in_own_group(job.command, ends[1], process_);
    close(ends[1]);
    if (error != 0) {
      close(pipe_);
      throw std::system_error(error, std::generic_category(),
                              job.purpose + ": cannot run " + shell_word(job.command[0]));
    }
  }
  RunningJob(const RunningJob&) = delete;
  RunningJob& operator=(const RunningJob&) = delete;

  ~RunningJob() {
    if (!status_) {
      kill(-process_, SIGKILL);
      waitpid(process_, nullptr, 0);
    }
    close(pipe_);
  }

  /// Whether the job has succeeded by now. Throws if it has failed.
  bool done() {
    int status = 0;
    const pid_t ended = waitpid(process_, &status, WNOHANG);
    if (ended != 0) status_ = status;
    if (ended < 0) throw std::system_error(errno, std::generic_category(), job_.purpose);
    collect_output();
    if (status != 0) throw std::runtime_error(failure(status));
    return ended != 0;
  }

  [[nodiscard]] const Job& job() const { return job_; }
  [[nodiscard]] const std::string& output() const { return output_; }

 private:
  void collect_output() {
    constexpr std::size_t kept_bytes = 8000;
    std::array<char, 4096> buffer{};
    for (ssize_t count = 0; (count = read(pipe_, buffer.data(), buffer.size())) > 0;) {
      if (output_.size() < kept_bytes) output_.append(buffer.data(), count);
    }
    if (output_.size() >= kept_bytes) output_.resize(output_.rfind('\n') + 1);  // not within a UTF-8 character
  }

  [[nodiscard]] std::string failure(int status) const {
    const std::string cause = WIFSIGNALED(status) ? fmt::format("was ended by signal {}", WTERMSIG(status))
                                                  : fmt::format("failed with status {}", WEXITSTATUS(status));
    return fmt::format("{} {}:\n{}\n{}", job_.purpose, cause, shell_command(job_.command), output_);
  }

  const Job& job_;
  pid_t process_ = 0;
  int pipe_ = -1;
  std::optional<int> status_;
  std::string output_;
};

}  // namespace

void run_jobs(const std::vector<Job>& jobs, std::size_t parallel, const DeferredInterrupts& interrupts,
              const std::function<void(const Job&, const std::string& output)>& finished) {
  std::list<RunningJob> running;
  for (auto next = jobs.begin(); next != jobs.end() || !running.empty();) {
    while (next != jobs.end() && running.size() < parallel) running.emplace_back(*next++);
    interrupts.pause();
    running.remove_if([&](RunningJob& job) {
      if (!job.done()) return false;
      finished(job.job(), job.output());
      return true;
    });
  }
}

}  // namespace amplgen
