// Many points at once: each thread has an Amplitude of its own, and makes one batch call for its share.
#include <algorithm>
#include <cstdio>
#include <thread>
#include <uubar_4b.hpp>
#include <vector>

#include "rambo.hpp"

int main() {
  constexpr std::size_t legs = 6;
  constexpr std::size_t threads = 8;
  constexpr std::size_t share = 25;
  constexpr std::size_t points = threads * share;

  std::vector<amplgen::Momentum> momenta(points * legs);  // one point after another
  const std::vector<double> mu(points, 500.0);
  std::vector<amplgen::Result> results(points);
  std::mt19937_64 engine(1);
  for (std::size_t i = 0; i < points; ++i) rambo(1000.0, engine, {&momenta[i * legs], legs});

  std::vector<std::thread> workers;
  for (std::size_t first = 0; first < points; first += share) {
    workers.emplace_back([&, first] {
      uubar_4b::Amplitude amplitude;
      amplitude.evaluate({&momenta[first * legs], share * legs}, {&mu[first], share}, {&results[first], share});
    });
  }
  for (std::thread& worker : workers) worker.join();

  using amplgen::Status;
  for (const Status status : {Status::ok, Status::rescued, Status::unstable, Status::invalid}) {
    std::printf("%-8s %td\n", amplgen::to_string(status),
                std::ranges::count(results, status, &amplgen::Result::status));
  }
}
