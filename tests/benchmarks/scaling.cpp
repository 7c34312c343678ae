// The program of scaling.sh: threads, and time and memory against the number of points.
#include <dlfcn.h>
#include <sys/resource.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <ctime>
#include <string>
#include <vector>

#include "amplgen/evaluator.hpp"
#include "montecarlo/phase_space/flat.hpp"

namespace {

constexpr std::size_t batch_size = 1000;

/// Evaluates one batch of flat points, from number `first` on. Returns the seconds on the wall clock.
double time_batch(amplgen::Evaluator& evaluator, std::size_t first) {
  const std::vector<amplgen::Leg> legs = evaluator.legs();
  const amplgen::FlatPhaseSpace space(legs, amplgen::FlatPhaseSpace::default_energy(legs), 1);
  std::vector<std::vector<amplgen::Momentum>> points(batch_size, std::vector<amplgen::Momentum>(legs.size()));
  for (std::size_t i = 0; i < batch_size; ++i) space.point(first + i, points[i]);
  const std::vector<double> mu(batch_size, space.energy());
  std::vector<amplgen::Result> results(batch_size);
  const auto start = std::chrono::steady_clock::now();
  evaluator.evaluate(points, mu, results);
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

}  // namespace

int main(int argc, char** argv) {
  void* handle = argc == 3 ? dlopen(argv[1], RTLD_NOW) : nullptr;
  void* entry = handle != nullptr ? dlsym(handle, (std::string(argv[2]) + "_library").c_str()) : nullptr;
  if (entry == nullptr) {
    std::fputs("usage: scaling DIR/lib/libNAME.so NAME\n", stderr);
    return 2;
  }
  amplgen::Evaluator one(*reinterpret_cast<const amplgen::Library* (*)()>(entry)());
  std::printf("%s, in batches of %zu\n", one.process().c_str(), batch_size);

  const std::clock_t start = std::clock();
  for (std::size_t done = batch_size; done <= 100'000; done += batch_size) {
    time_batch(one, done - batch_size);
    if (done != 10'000 && done != 100'000) continue;
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    std::printf("%6zu points: %.1f us of CPU time a point, %ld kB\n", done,
                1e6 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC / static_cast<double>(done),
                usage.ru_maxrss);
  }

  amplgen::Evaluator two = one;
  two.set_threads(2);
  std::vector<double> gains(15);
  for (std::size_t i = 0; i < gains.size(); ++i) {
    gains[i] = time_batch(one, i * batch_size) / time_batch(two, i * batch_size);
  }
  std::ranges::sort(gains);
  std::printf("two threads against one: %.2f (the median of %zu batches)\n", gains[gains.size() / 2], gains.size());
}
