/* The C interface of every generated library. A library's own header, NAME.h, adds NAME_create.
 * A function that returns int gives 0 on success and -1 on misuse, which amplgen_last_error describes. */
#pragma once

/* NOLINTBEGIN(modernize-*): this is C. */
#include <stddef.h>

#ifdef __cplusplus
namespace amplgen::abi1 {
struct Library;
}
typedef amplgen::abi1::Library amplgen_library;
extern "C" {
#else
typedef struct amplgen_library amplgen_library;
#endif

/* Use one for each thread. */
typedef struct amplgen_evaluator amplgen_evaluator;

enum { AMPLGEN_OK, AMPLGEN_RESCUED, AMPLGEN_UNSTABLE, AMPLGEN_INVALID };

/* The fields mean what those of amplgen::Result do. */
typedef struct amplgen_result {
  double born;
  double finite;
  double single_pole;
  double double_pole;
  double accuracy;
  int status; /* AMPLGEN_OK, AMPLGEN_RESCUED, AMPLGEN_UNSTABLE or AMPLGEN_INVALID */
} amplgen_result;

/* An evaluator for one channel, counted from 0, or NULL on failure. */
amplgen_evaluator* amplgen_create(const amplgen_library* library, size_t channel);

/* Accepts NULL. */
void amplgen_destroy(amplgen_evaluator* evaluator);

/* Sets an input parameter, such as "alpha_s" or "mass.t". */
int amplgen_set(amplgen_evaluator* evaluator, const char* name, double value);

/* `momenta` holds E, px, py, pz in GeV for each of the `legs` particles, in the order of the process line.
 * An unphysical point is no misuse: its status is AMPLGEN_INVALID. */
int amplgen_evaluate(amplgen_evaluator* evaluator, const double* momenta, size_t legs, double mu,
                     amplgen_result* result);

/* `momenta` holds one point after another, and `mu` and `results` one entry for each of the `points`. */
int amplgen_evaluate_batch(amplgen_evaluator* evaluator, const double* momenta, size_t legs, const double* mu,
                           amplgen_result* results, size_t points);

/* The cause of this thread's latest failure, or "". It is valid until the next one. */
const char* amplgen_last_error(void);

#ifdef __cplusplus
}
#endif
/* NOLINTEND(modernize-*) */
