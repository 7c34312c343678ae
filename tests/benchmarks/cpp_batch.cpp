// The C++ side of python_batch.py.
#include <cstring>
#include <ctime>
#include <vector>

#include "amplgen/evaluator.hpp"

/// The CPU seconds of one batch call, on arrays that are ready. Writes the finite parts.
extern "C" double time_cpp_batch(const amplgen::Library* library, std::size_t channel, const double* numbers,
                                 std::size_t points, double scale, double* finite) {
  amplgen::Evaluator evaluator(*library, channel);
  std::vector<amplgen::Momentum> momenta(points * evaluator.legs().size());
  std::memcpy(momenta.data(), numbers, momenta.size() * sizeof(amplgen::Momentum));
  const std::vector<double> mu(points, scale);
  std::vector<amplgen::Result> results(points);
  evaluator.evaluate(momenta, mu, results);  // touches the evaluator's memory
  const std::clock_t start = std::clock();
  evaluator.evaluate(momenta, mu, results);
  const std::clock_t end = std::clock();
  for (std::size_t i = 0; i < points; ++i) finite[i] = results[i].finite;
  return static_cast<double>(end - start) / CLOCKS_PER_SEC;
}
