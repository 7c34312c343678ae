#include <algorithm>
#include <array>
#include <cstdio>
#include <cstring>
#include <stdexcept>
#include <string>
#include <vector>

#include "amplgen/amplgen.h"
#include "amplgen/evaluator.hpp"

struct amplgen_evaluator {
  /// The batch call copies this many points at a time into the types of the C++ interface.
  static constexpr std::size_t chunk = 64;

  amplgen_evaluator(const amplgen_library& library, std::size_t channel)
      : evaluator(library, channel), legs(evaluator.legs().size()), momenta(chunk * legs) {}

  /// Copies `count` points.
  std::span<const amplgen::Momentum> take(const double* numbers, std::size_t count) {
    std::memcpy(momenta.data(), numbers, count * legs * sizeof(amplgen::Momentum));
    return {momenta.data(), count * legs};
  }

  void require_legs(std::size_t given) const {
    if (given == legs) return;
    throw std::invalid_argument(evaluator.process() + " has " + std::to_string(legs) + " legs, not " +
                                std::to_string(given));
  }

  amplgen::Evaluator evaluator;
  std::size_t legs;
  std::vector<amplgen::Momentum> momenta;
  std::array<amplgen::Result, chunk> results;
};

namespace {

static_assert(static_cast<int>(amplgen::Status::rescued) == AMPLGEN_RESCUED &&
              static_cast<int>(amplgen::Status::invalid) == AMPLGEN_INVALID);

/// As errno is, this belongs to a thread, and no result depends on it.
thread_local std::array<char, 512> last_c_error{};

template <class Action>
int without_exceptions(bool pointers_are_set, const Action& action) noexcept {
  try {
    if (!pointers_are_set) throw std::invalid_argument("an argument is NULL");
    action();
    return 0;
  } catch (const std::exception& error) {
    std::snprintf(last_c_error.data(), last_c_error.size(), "%s", error.what());
    return -1;
  }
}

amplgen_result to_c_result(const amplgen::Result& r) {
  return {r.born, r.finite, r.single_pole, r.double_pole, r.accuracy, static_cast<int>(r.status)};
}

}  // namespace

amplgen_evaluator* amplgen_create(const amplgen_library* library, size_t channel) {
  amplgen_evaluator* evaluator = nullptr;
  without_exceptions(library != nullptr, [&] { evaluator = new amplgen_evaluator(*library, channel); });
  return evaluator;
}

void amplgen_destroy(amplgen_evaluator* evaluator) { delete evaluator; }

int amplgen_set(amplgen_evaluator* evaluator, const char* name, double value) {
  return without_exceptions(evaluator != nullptr && name != nullptr, [&] { evaluator->evaluator.set(name, value); });
}

int amplgen_evaluate(amplgen_evaluator* evaluator, const double* momenta, size_t legs, double mu,
                     amplgen_result* result) {
  return without_exceptions(evaluator != nullptr && momenta != nullptr && result != nullptr, [&] {
    evaluator->require_legs(legs);
    *result = to_c_result(evaluator->evaluator.evaluate(evaluator->take(momenta, 1), mu));
  });
}

int amplgen_evaluate_batch(amplgen_evaluator* evaluator, const double* momenta, size_t legs, const double* mu,
                           amplgen_result* results, size_t points) {
  const bool has_arrays = points == 0 || (momenta != nullptr && mu != nullptr && results != nullptr);
  return without_exceptions(evaluator != nullptr && has_arrays, [&] {
    evaluator->require_legs(legs);
    for (std::size_t first = 0; first < points; first += amplgen_evaluator::chunk) {
      const std::size_t count = std::min(amplgen_evaluator::chunk, points - first);
      const std::span<amplgen::Result> part(evaluator->results.data(), count);
      evaluator->evaluator.evaluate(evaluator->take(momenta + 4 * legs * first, count), {mu + first, count}, part);
      std::transform(part.begin(), part.end(), results + first, to_c_result);
    }
  });
}

const char* amplgen_last_error() { return last_c_error.data(); }
