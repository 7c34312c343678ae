#include "files/interrupts.hpp"

#include <array>
#include <chrono>
#include <stdexcept>
#include <thread>

namespace amplgen {
namespace {

constexpr std::array<int, 4> ending_signals{SIGINT, SIGTERM, SIGHUP, SIGPIPE};

}  // namespace

DeferredInterrupts::DeferredInterrupts() {
  sigemptyset(&deferred_);
  for (const int number : ending_signals) {
    struct sigaction action {};
    sigaction(number, nullptr, &action);
    if (action.sa_handler != SIG_IGN) sigaddset(&deferred_, number);  // under nohup, a hang-up stays harmless
  }
  pthread_sigmask(SIG_BLOCK, &deferred_, &previous_mask_);
}

DeferredInterrupts::~DeferredInterrupts() { pthread_sigmask(SIG_SETMASK, &previous_mask_, nullptr); }

void DeferredInterrupts::check() const {
  sigset_t waiting{};
  sigpending(&waiting);
  for (const int number : ending_signals) {
    if (sigismember(&deferred_, number) == 1 && sigismember(&waiting, number) == 1) {
      throw std::runtime_error("interrupted");
    }
  }
}

void DeferredInterrupts::pause() const {
  std::this_thread::sleep_for(std::chrono::milliseconds(10));
  check();
}

}  // namespace amplgen
