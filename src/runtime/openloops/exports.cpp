// The functions of libopenloops.so. docs/openloops.md describes them.
#include <fmt/core.h>

#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <limits>
#include <mutex>

#include "runtime/blha/subprocess.hpp"
#include "runtime/openloops/dialect.hpp"
#include "text/input_error.hpp"
#include "text/words.hpp"

namespace amplgen::openloops {
namespace {

constexpr double failed = std::numeric_limits<double>::quiet_NaN();
enum Error { none, unknown_parameter, failure };

/// The interface has one global state.
struct Shared {
  std::mutex mutex;
  Provider provider;
  Error error = none;
  bool errors_are_fatal = true;
};

/// It is never destroyed, since clients call from the destructors of their own static objects.
Shared& shared() {
  static Shared& state = *new Shared;
  return state;
}

/// Whether the caller learns of a failure by the function's own result.
enum class Reporting { returned, only_by_asking };

/// Explains a failure. A client that has not said that it will ask for errors is stopped, as OpenLoops stops it.
template <class Work>
Error guarded(Reporting reporting, const Work& work) noexcept {
  Shared& state = shared();
  std::unique_lock lock(state.mutex);
  try {
    work(state.provider);
    return state.error = none;
  } catch (const std::exception& error) {
    state.error = dynamic_cast<const UnknownParameter*>(&error) != nullptr ? unknown_parameter : failure;
    if (reporting == Reporting::returned || !state.errors_are_fatal) {
      state.provider.warn(error.what());
      return state.error;
    }
    std::fprintf(stderr, "amplgen: %s\n", error.what());
  }
  lock.unlock();
  std::exit(1);
}

std::string_view text_or_nothing(const char* text) { return text != nullptr ? text : ""; }

template <class Value>
void set_parameter(const char* key, Value value) {
  guarded(Reporting::only_by_asking, [&](Provider& provider) { provider.settings.set(text_or_nothing(key), value); });
}

double get_parameter(const char* key) {
  double value = 0;
  guarded(Reporting::only_by_asking, [&](Provider& provider) { value = provider.settings.get(text_or_nothing(key)); });
  return value;
}

void colour_triangle(Provider& provider, int id, const double* p, Square which, double* square, double* out) {
  const std::size_t n = provider.legs(id);
  std::fill_n(out, n * (n - 1) / 2, failed);
  std::array<double, max_legs * max_legs> matrix{};
  *square = provider.colour_matrix(id, p, which, std::span(matrix).first(n * n));
  write_upper_triangle(matrix, n, out);
}

enum class Layout { triangle, matrix };

void evaluate_colour(int id, const double* p, Square which, Layout layout, double* square, double* out,
                     double* charges) {
  *square = failed;
  *charges = 0;
  guarded(Reporting::only_by_asking, [&](Provider& provider) {
    if (layout == Layout::triangle) return colour_triangle(provider, id, p, which, square, out);
    const std::span matrix(out, provider.legs(id) * provider.legs(id));
    std::ranges::fill(matrix, failed);
    *square = provider.colour_matrix(id, p, which, matrix);
  });
}

void evaluate_spin(int id, const double* p, Square which, int emitter, const double* v, double* out) {
  guarded(Reporting::only_by_asking, [&](Provider& provider) {
    std::fill_n(out, provider.legs(id), failed);
    provider.spin_correlations(id, p, which, emitter, {v[0], v[1], v[2], v[3]}, {out, provider.legs(id)});
  });
}

void evaluate_tensor(int id, const double* p, Square which, int emitter, double* square, double* out) {
  *square = failed;
  std::fill_n(out, 16, failed);
  guarded(Reporting::only_by_asking, [&](Provider& provider) {
    *square = provider.spin_tensor(id, p, which, emitter, {out, 16});
  });
}

Result evaluate_square(int id, const double* p, Square which) {
  Result result{.born = failed, .accuracy = failed};
  guarded(Reporting::only_by_asking, [&](Provider& provider) { result = provider.square(id, p, which); });
  return result;
}

/// Returns the accuracy. Unlike a library of `amplgen olp`, OpenLoops writes a single number for a square.
double evaluate_label(Provider& provider, int label, const double* p, double mu, double* r) {
  r[0] = failed;
  provider.settings.set("mu", mu);
  const AmplitudeType type = provider.type(label);
  const Square which = type > loop ? Square::of_loop : Square::of_tree;
  if (type == spin_tree || type == spin_loop_induced) {
    throw std::invalid_argument("spin correlations come from ol_evaluate_sc and ol_evaluate_scpowheg");
  }
  if (type == colour_tree || type == colour_loop_induced) {
    double square = 0;
    colour_triangle(provider, label, p, which, &square, r);
    return 0;
  }
  if (type != loop) {
    const Result result = provider.square(label, p, which);
    r[0] = result.born;
    return result.accuracy;
  }
  std::fill_n(r, 4, failed);
  const Result result = provider.virtual_correction(label, p);
  std::ranges::copy(std::array{result.double_pole, result.single_pole, result.finite, result.born}, r);
  return result.accuracy;
}

}  // namespace

#pragma GCC visibility push(default)
extern "C" {

void ol_welcome(char* text) {
  std::snprintf(text, 200, "amplgen %s stands in for OpenLoops: the amplitudes are amplgen's.", AMPLGEN_VERSION);
}

void ol_set_init_error_fatal(int flag) {
  const std::lock_guard lock(shared().mutex);
  shared().errors_are_fatal = flag == 2;
}

int ol_get_error() {
  const std::lock_guard lock(shared().mutex);
  return shared().error;
}

void ol_setparameter_int(const char* key, int value) { set_parameter(key, static_cast<double>(value)); }
void ol_setparameter_double(const char* key, double value) { set_parameter(key, value); }
void ol_setparameter_string(const char* key, const char* value) { set_parameter(key, text_or_nothing(value)); }
void ol_getparameter_double(const char* key, double* value) { *value = get_parameter(key); }
void ol_getparameter_int(const char* key, int* value) {
  *value = static_cast<int>(std::clamp(get_parameter(key), -1e9, 1e9));
}

int ol_register_process(const char* process, int type) {
  int id = -1;
  guarded(Reporting::returned, [&](Provider& provider) {
    try {
      id = provider.register_process(text_or_nothing(process), type);
    } catch (const std::exception& error) {
      // Sherpa tries types until one is served, so there may be more of these than warnings are shown.
      fmt::print(stderr, "amplgen: cannot register {} as type {}: {}\n", in_quotes(trim(text_or_nothing(process))),
                 type, error.what());
    }
  });
  return id;
}

int ol_n_external(int id) {
  int legs = 0;
  guarded(Reporting::only_by_asking, [&](Provider& provider) { legs = static_cast<int>(provider.legs(id)); });
  return legs;
}

void ol_start() {}
void ol_finish() {}

void ol_evaluate_tree(int id, const double* p, double* born) { *born = evaluate_square(id, p, Square::of_tree).born; }

void ol_evaluate_loop2(int id, const double* p, double* square, double* accuracy) {
  const Result result = evaluate_square(id, p, Square::of_loop);
  *square = result.born;
  *accuracy = result.accuracy;
}

void ol_evaluate_loop(int id, const double* p, double* born, double* virtual_part, double* accuracy) {
  Result result{failed, failed, failed, failed, failed};
  guarded(Reporting::only_by_asking, [&](Provider& provider) { result = provider.virtual_correction(id, p); });
  *born = result.born;
  std::ranges::copy(std::array{result.finite, result.single_pole, result.double_pole}, virtual_part);
  *accuracy = result.accuracy;
}

void ol_evaluate_associated(int /*id*/, const double* /*p*/, int /*level*/, double* result) {
  *result = failed;
  guarded(Reporting::only_by_asking, [](Provider& /*provider*/) {
    throw std::invalid_argument("ol_evaluate_associated is not supported, since amplgen computes only QCD corrections");
  });
}

void ol_evaluate_cc(int id, const double* p, double* born, double* out, double* charges) {
  evaluate_colour(id, p, Square::of_tree, Layout::triangle, born, out, charges);
}
void ol_evaluate_cc2(int id, const double* p, double* square, double* out, double* charges) {
  evaluate_colour(id, p, Square::of_loop, Layout::triangle, square, out, charges);
}
void ol_evaluate_ccmatrix(int id, const double* p, double* born, double* out, double* charges) {
  evaluate_colour(id, p, Square::of_tree, Layout::matrix, born, out, charges);
}
void ol_evaluate_ccmatrix2(int id, const double* p, double* square, double* out, double* charges) {
  evaluate_colour(id, p, Square::of_loop, Layout::matrix, square, out, charges);
}
void ol_evaluate_sc(int id, const double* p, int emitter, const double* vector, double* out) {
  evaluate_spin(id, p, Square::of_tree, emitter, vector, out);
}
void ol_evaluate_sc2(int id, const double* p, int emitter, const double* vector, double* out) {
  evaluate_spin(id, p, Square::of_loop, emitter, vector, out);
}
void ol_evaluate_scpowheg(int id, const double* p, int emitter, double* born, double* tensor) {
  evaluate_tensor(id, p, Square::of_tree, emitter, born, tensor);
}
void ol_evaluate_scpowheg2(int id, const double* p, int emitter, double* square, double* tensor) {
  evaluate_tensor(id, p, Square::of_loop, emitter, square, tensor);
}

void OLP_Start(const char* order, int* ok) {
  *ok = 0;
  guarded(Reporting::returned,
          [&](Provider& provider) { *ok = answer_order(provider, trim(text_or_nothing(order))) ? 1 : 0; });
}

void OLP_SetParameter(const char* key, const double* real, const double* imaginary, int* ok) {
  const Error error = guarded(Reporting::returned, [&](Provider& provider) {
    if (imaginary != nullptr && *imaginary != 0) {
      throw std::invalid_argument(in_quotes(text_or_nothing(key)) + " cannot have an imaginary part");
    }
    provider.settings.set(text_or_nothing(key), *real);
  });
  *ok = error == none ? 1 : 0;
}

void OLP_EvalSubProcess2(const int* label, const double* p, const double* mu, double* r, double* accuracy) {
  *accuracy = failed;
  guarded(Reporting::only_by_asking,
          [&](Provider& provider) { *accuracy = evaluate_label(provider, *label, p, *mu, r); });
}

// In this dialect, the label and the scale come by reference here too.
void OLP_EvalSubProcess(const int* label, const double* p, const double* mu, const double* alpha_s, double* r) {
  guarded(Reporting::only_by_asking, [&](Provider& provider) {
    r[0] = failed;
    provider.settings.set("alpha_s", *alpha_s);
    evaluate_label(provider, *label, p, *mu, r);
  });
}

void OLP_Info(char* name, char* version, char* message) {
  std::snprintf(name, 15, "amplgen");
  std::snprintf(version, 15, "%s", AMPLGEN_VERSION);
  ol_welcome(message);
}

void OLP_PrintParameter(const char* file) {
  guarded(Reporting::returned, [&](Provider& provider) {
    const std::string path(trim(text_or_nothing(file)));
    if (path.empty()) return fmt::print("{}", provider.settings.listing());
    if (!(std::ofstream(path, std::ios::app) << provider.settings.listing() << std::flush)) {
      throw std::runtime_error("cannot write " + in_quotes(path));
    }
  });
}

}  // extern "C"
#pragma GCC visibility pop

}  // namespace amplgen::openloops
