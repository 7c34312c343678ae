#include <algorithm>
#include <array>
#include <cstdio>
#include <cstring>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "amplgen/amplgen.h"
#include "amplgen/evaluator.hpp"
#include "amplgen/polarisation.hpp"
#include "runtime/loading/library.hpp"

struct amplgen_evaluator {
  explicit amplgen_evaluator(amplgen::Evaluator from)
      : evaluator(std::move(from)),
        process(evaluator.process()),
        legs(evaluator.legs()),
        parameters(evaluator.parameters()) {}

  amplgen::Evaluator evaluator;
  // These own the texts that C sees. Their values go stale.
  std::string process;
  std::vector<amplgen::Leg> legs;
  std::vector<amplgen::ParameterValue> parameters;
  std::array<std::vector<amplgen::ColourVector>, 2> colour_vectors;  // of each basis, once they are asked for
};

namespace {

static_assert(static_cast<int>(amplgen::Status::rescued) == AMPLGEN_RESCUED &&
              static_cast<int>(amplgen::Status::invalid) == AMPLGEN_INVALID);
static_assert(static_cast<int>(amplgen::Precision::double_only) == AMPLGEN_PRECISION_DOUBLE &&
              static_cast<int>(amplgen::Precision::high) == AMPLGEN_PRECISION_HIGH);
static_assert(static_cast<int>(amplgen::Order::nlo) == AMPLGEN_NLO &&
              static_cast<int>(amplgen::Order::loop_interference) == AMPLGEN_LOOP_INTERFERENCE);
static_assert(static_cast<int>(amplgen::ColourDecomposition::trace) == AMPLGEN_COLOUR_TRACE);

// The caller's arrays are used in place as those of the C++ types, so that a batch is not copied.
static_assert(sizeof(amplgen::Momentum) == 4 * sizeof(double) && sizeof(amplgen::Result) == sizeof(amplgen_result) &&
              sizeof(amplgen::Status) == sizeof(int));
static_assert(offsetof(amplgen::Result, born) == offsetof(amplgen_result, born) &&
              offsetof(amplgen::Result, finite) == offsetof(amplgen_result, finite) &&
              offsetof(amplgen::Result, single_pole) == offsetof(amplgen_result, single_pole) &&
              offsetof(amplgen::Result, double_pole) == offsetof(amplgen_result, double_pole) &&
              offsetof(amplgen::Result, accuracy) == offsetof(amplgen_result, accuracy) &&
              offsetof(amplgen::Result, status) == offsetof(amplgen_result, status));

const amplgen::Momentum* as_cpp_momenta(const double* numbers) {
  return reinterpret_cast<const amplgen::Momentum*>(numbers);
}

amplgen::Result* as_cpp_results(amplgen_result* results) { return reinterpret_cast<amplgen::Result*>(results); }

/// As errno is, this belongs to a thread, and no result depends on it.
thread_local std::array<char, 1024> last_c_error{};

template <class... Pointers>
bool none_is_null(const Pointers*... pointers) {
  return ((pointers != nullptr) && ...);
}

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

template <class Maker>
amplgen_evaluator* new_c_evaluator(bool pointers_are_set, const Maker& make) {
  amplgen_evaluator* evaluator = nullptr;
  without_exceptions(pointers_are_set, [&] { evaluator = new amplgen_evaluator(make()); });
  return evaluator;
}

void require_c_index(const std::string& what, std::size_t index, std::size_t count) {
  if (index < count) return;
  throw std::invalid_argument("there is no " + what + " " + std::to_string(index) + ": there are " +
                              std::to_string(count) + ", numbered from 0");
}

void require_c_legs(const amplgen_evaluator& evaluator, std::size_t given) {
  if (given == evaluator.legs.size()) return;
  throw std::invalid_argument(evaluator.process + " has " + std::to_string(evaluator.legs.size()) + " legs, not " +
                              std::to_string(given));
}

amplgen::ColourDecomposition as_cpp_basis(int basis) {
  if (basis != AMPLGEN_COLOUR_FLOW && basis != AMPLGEN_COLOUR_TRACE) {
    throw std::invalid_argument("there is no colour basis " + std::to_string(basis));
  }
  return static_cast<amplgen::ColourDecomposition>(basis);
}

const std::vector<amplgen::ColourVector>& c_colour_vectors(amplgen_evaluator& evaluator, int basis) {
  const amplgen::ColourDecomposition checked = as_cpp_basis(basis);
  std::vector<amplgen::ColourVector>& vectors = evaluator.colour_vectors[basis];
  if (vectors.empty()) vectors = evaluator.evaluator.colour_vectors(checked);
  return vectors;
}

/// Calls `action(i, momenta of point i)`. The arrays of an empty batch may be NULL.
template <class Action>
int for_each_c_point(const amplgen_evaluator* evaluator, const double* momenta, std::size_t legs, std::size_t points,
                     bool arrays_are_set, const Action& action) noexcept {
  return without_exceptions(evaluator != nullptr && (points == 0 || (momenta != nullptr && arrays_are_set)), [&] {
    require_c_legs(*evaluator, legs);
    for (std::size_t i = 0; i < points; ++i) action(i, std::span(as_cpp_momenta(momenta) + i * legs, legs));
  });
}

}  // namespace

const char* amplgen_last_error() { return last_c_error.data(); }

size_t amplgen_channel_count(const amplgen_library* library) {
  std::size_t count = 0;
  if (library != nullptr) without_exceptions(true, [&] { count = amplgen::read_process_lines(*library).size(); });
  return count;
}

const char* amplgen_channel_process(const amplgen_library* library, size_t channel) {
  const char* line = nullptr;
  without_exceptions(library != nullptr, [&] {
    const std::vector<const char*> lines = amplgen::read_process_lines(*library);
    require_c_index("channel", channel, lines.size());
    line = lines[channel];
  });
  return line;
}

amplgen_evaluator* amplgen_create(const amplgen_library* library, size_t channel) {
  return new_c_evaluator(library != nullptr, [&] { return amplgen::Evaluator(*library, channel); });
}

amplgen_evaluator* amplgen_create_by_pdg(const amplgen_library* library, const int* incoming, size_t incoming_count,
                                         const int* outgoing, size_t outgoing_count) {
  return new_c_evaluator(none_is_null(library, incoming, outgoing), [&] {
    return amplgen::Evaluator(*library, {incoming, incoming_count}, {outgoing, outgoing_count});
  });
}

amplgen_evaluator* amplgen_copy(const amplgen_evaluator* evaluator) {
  return new_c_evaluator(evaluator != nullptr, [&] { return evaluator->evaluator; });
}

void amplgen_destroy(amplgen_evaluator* evaluator) { delete evaluator; }

int amplgen_describe(const amplgen_evaluator* evaluator, amplgen_description* description) {
  return without_exceptions(none_is_null(evaluator, description), [&] {
    *description = {evaluator->process.c_str(),           evaluator->legs.size(),
                    evaluator->parameters.size(),         static_cast<int>(evaluator->evaluator.order()),
                    evaluator->evaluator.alpha_s_power(), evaluator->evaluator.light_flavours()};
  });
}

int amplgen_describe_leg(const amplgen_evaluator* evaluator, size_t index, amplgen_leg* leg) {
  return without_exceptions(none_is_null(evaluator, leg), [&] {
    require_c_index("leg", index, evaluator->legs.size());
    const amplgen::Leg& own = evaluator->legs[index];
    const double mass = evaluator->evaluator.legs()[index].mass;
    *leg = {own.name.c_str(), mass, own.pdg, own.incoming, own.spin_states, own.colours, own.massless_vector};
  });
}

int amplgen_describe_parameter(const amplgen_evaluator* evaluator, size_t index, amplgen_parameter* parameter) {
  return without_exceptions(none_is_null(evaluator, parameter), [&] {
    require_c_index("parameter", index, evaluator->parameters.size());
    const amplgen::ParameterValue& own = evaluator->parameters[index];
    const amplgen::ParameterValue now = evaluator->evaluator.parameters()[index];
    *parameter = {own.name.c_str(), own.slha.c_str(), now.value, now.imaginary, now.derived, now.fixed};
  });
}

int amplgen_set(amplgen_evaluator* evaluator, const char* name, double value) {
  return without_exceptions(none_is_null(evaluator, name), [&] { evaluator->evaluator.set(name, value); });
}

int amplgen_get(const amplgen_evaluator* evaluator, const char* name, double* value) {
  return without_exceptions(none_is_null(evaluator, name, value), [&] { *value = evaluator->evaluator.get(name); });
}

int amplgen_set_precision(amplgen_evaluator* evaluator, int precision) {
  return without_exceptions(evaluator != nullptr, [&] {
    if (precision < AMPLGEN_PRECISION_AUTO || precision > AMPLGEN_PRECISION_HIGH) {
      throw std::invalid_argument("there is no precision " + std::to_string(precision));
    }
    evaluator->evaluator.set_precision(static_cast<amplgen::Precision>(precision));
  });
}

int amplgen_set_reduction(amplgen_evaluator* evaluator, int reduction) {
  static_assert(static_cast<int>(amplgen::Reduction::form_factors) == AMPLGEN_REDUCTION_FORM_FACTORS);
  return without_exceptions(evaluator != nullptr, [&] {
    if (reduction != AMPLGEN_REDUCTION_NUMERATOR && reduction != AMPLGEN_REDUCTION_FORM_FACTORS) {
      throw std::invalid_argument("there is no reduction " + std::to_string(reduction));
    }
    evaluator->evaluator.set_reduction(static_cast<amplgen::Reduction>(reduction));
  });
}

int amplgen_set_accuracy_target(amplgen_evaluator* evaluator, double target) {
  return without_exceptions(evaluator != nullptr, [&] { evaluator->evaluator.set_accuracy_target(target); });
}

int amplgen_set_threads(amplgen_evaluator* evaluator, size_t threads) {
  return without_exceptions(evaluator != nullptr, [&] { evaluator->evaluator.set_threads(threads); });
}

int amplgen_evaluate(amplgen_evaluator* evaluator, const double* momenta, size_t legs, double mu,
                     amplgen_result* result) {
  return for_each_c_point(evaluator, momenta, legs, 1, result != nullptr, [&](std::size_t, auto point) {
    *as_cpp_results(result) = evaluator->evaluator.evaluate(point, mu);
  });
}

int amplgen_evaluate_batch(amplgen_evaluator* evaluator, const double* momenta, size_t legs, const double* mu,
                           amplgen_result* results, size_t points) {
  return without_exceptions(evaluator != nullptr && (points == 0 || none_is_null(momenta, mu, results)), [&] {
    require_c_legs(*evaluator, legs);
    evaluator->evaluator.evaluate(std::span(as_cpp_momenta(momenta), legs * points), {mu, points},
                                  {as_cpp_results(results), points});
  });
}

int amplgen_evaluate_helicity(amplgen_evaluator* evaluator, const double* momenta, size_t legs, const double* mu,
                              const int* helicities, amplgen_result* results, size_t points) {
  const auto evaluate = [&](std::size_t i, auto point) {
    as_cpp_results(results)[i] = evaluator->evaluator.evaluate_helicity(point, mu[i], {helicities, legs});
  };
  return for_each_c_point(evaluator, momenta, legs, points, none_is_null(mu, helicities, results), evaluate);
}

int amplgen_rescale(const amplgen_evaluator* evaluator, const amplgen_result* results, const double* mu,
                    const double* alpha_s, const double* new_mu, const double* new_alpha_s, amplgen_result* moved,
                    size_t points) {
  const bool has_arrays = points == 0 || none_is_null(results, mu, alpha_s, new_mu, new_alpha_s, moved);
  return without_exceptions(evaluator != nullptr && has_arrays, [&] {
    for (std::size_t i = 0; i < points; ++i) {
      const amplgen::Result& result = reinterpret_cast<const amplgen::Result*>(results)[i];
      const bool is_invalid = result.status == amplgen::Status::invalid;  // perhaps for its scale
      as_cpp_results(moved)[i] =
          is_invalid ? result : evaluator->evaluator.rescale(result, mu[i], alpha_s[i], new_mu[i], new_alpha_s[i]);
    }
  });
}

int amplgen_born(amplgen_evaluator* evaluator, const double* momenta, size_t legs, double* born, size_t points) {
  return for_each_c_point(evaluator, momenta, legs, points, born != nullptr,
                          [&](std::size_t i, auto point) { born[i] = evaluator->evaluator.born(point); });
}

int amplgen_colour_correlated(amplgen_evaluator* evaluator, const double* momenta, size_t legs, double* out,
                              size_t points) {
  return for_each_c_point(evaluator, momenta, legs, points, out != nullptr, [&](std::size_t i, auto point) {
    evaluator->evaluator.colour_correlated(point, {out + i * legs * legs, legs * legs});
  });
}

int amplgen_spin_correlated(amplgen_evaluator* evaluator, const double* momenta, size_t legs, size_t leg,
                            const double* vectors, double* born, double* out, size_t points) {
  const auto correlate = [&](std::size_t i, auto point) {
    born[i] = evaluator->evaluator.spin_correlated(point, leg, as_cpp_momenta(vectors)[i], {out + i * legs, legs});
  };
  return for_each_c_point(evaluator, momenta, legs, points, none_is_null(vectors, born, out), correlate);
}

int amplgen_spin_tensor(amplgen_evaluator* evaluator, const double* momenta, size_t legs, size_t leg, double* born,
                        double* out, size_t points) {
  return for_each_c_point(evaluator, momenta, legs, points, none_is_null(born, out), [&](std::size_t i, auto point) {
    born[i] = evaluator->evaluator.spin_tensor(point, leg, {out + 16 * i, 16});
  });
}

int amplgen_i_operator(amplgen_evaluator* evaluator, const double* momenta, size_t legs, const double* mu,
                       amplgen_poles* out, size_t points) {
  return for_each_c_point(evaluator, momenta, legs, points, none_is_null(mu, out), [&](std::size_t i, auto point) {
    const amplgen::IOperator value = evaluator->evaluator.i_operator(point, mu[i]);
    out[i] = {value.finite, value.single_pole, value.double_pole};
  });
}

int amplgen_colour_vector_count(amplgen_evaluator* evaluator, int basis, size_t* count) {
  return without_exceptions(none_is_null(evaluator, count),
                            [&] { *count = c_colour_vectors(*evaluator, basis).size(); });
}

int amplgen_colour_vector(amplgen_evaluator* evaluator, int basis, size_t index, const char** name, int* next) {
  return without_exceptions(none_is_null(evaluator, name, next), [&] {
    const std::vector<amplgen::ColourVector>& vectors = c_colour_vectors(*evaluator, basis);
    require_c_index("colour vector", index, vectors.size());
    *name = vectors[index].name.c_str();
    std::ranges::copy(vectors[index].next, next);
  });
}

int amplgen_colour_matrix(const amplgen_evaluator* evaluator, int basis, double* out) {
  return without_exceptions(none_is_null(evaluator, out),
                            [&] { std::ranges::copy(evaluator->evaluator.colour_matrix(as_cpp_basis(basis)), out); });
}

int amplgen_partial_amplitudes(amplgen_evaluator* evaluator, const double* momenta, size_t legs, const int* helicities,
                               int basis, double* out, size_t points) {
  return for_each_c_point(evaluator, momenta, legs, points, none_is_null(helicities, out), [&](size_t i, auto point) {
    const std::size_t count = c_colour_vectors(*evaluator, basis).size();
    evaluator->evaluator.partial_amplitudes(point, {helicities, legs}, as_cpp_basis(basis),
                                            {reinterpret_cast<std::complex<double>*>(out) + i * count, count});
  });
}

int amplgen_polarisation(const double* momenta, const double* references, double* out, size_t count) {
  return without_exceptions(count == 0 || none_is_null(momenta, references, out), [&] {
    for (std::size_t i = 0; i < count; ++i) {
      const auto vector = amplgen::polarisation(as_cpp_momenta(momenta)[i], as_cpp_momenta(references)[i]);
      std::memcpy(out + 8 * i, vector.data(), sizeof vector);
    }
  });
}
