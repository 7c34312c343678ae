// Puts off the signals that end a process until what it started has been cleared away.
#pragma once

#include <csignal>

namespace amplgen {

/// While one of these lives, SIGINT, SIGTERM, SIGHUP and SIGPIPE wait; they take effect when it is destroyed.
/// For a process with a single thread.
class DeferredInterrupts {
 public:
  DeferredInterrupts();
  DeferredInterrupts(const DeferredInterrupts&) = delete;
  DeferredInterrupts& operator=(const DeferredInterrupts&) = delete;
  ~DeferredInterrupts();

  /// Throws std::runtime_error if a signal is waiting.
  void check() const;

  /// Sleeps for a short while, and then checks.
  void pause() const;

 private:
  sigset_t deferred_{};
  sigset_t previous_mask_{};
};

}  // namespace amplgen
