#pragma once

#include <ctime>

namespace amplgen::checks {

/// The CPU seconds that the calling thread spends in `work`.
template <class Work>
double cpu_seconds_of(const Work& work) {
  timespec start{};
  timespec end{};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &start);
  work();
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &end);
  return static_cast<double>(end.tv_sec - start.tv_sec) + 1e-9 * static_cast<double>(end.tv_nsec - start.tv_nsec);
}

}  // namespace amplgen::checks
