// Runs other programs, several at a time, and never through a shell.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

#include "files/interrupts.hpp"

namespace amplgen {

struct Job {
  std::string purpose;  ///< for messages, such as "compiling kernels.cpp"
  std::vector<std::string> command;
};

/// Starts the jobs in their order, `parallel` at a time, and hands each one's output to `finished`. At the first
/// failure or interrupt it ends the others, with all that they started, and throws std::runtime_error.
void run_jobs(const std::vector<Job>& jobs, std::size_t parallel, const DeferredInterrupts& interrupts,
              const std::function<void(const Job&, const std::string& output)>& finished);

}  // namespace amplgen
