/* The C interface of every generated library. A library's own header, NAME.h, adds NAME_library and NAME_create.
 * Each function does what the member of amplgen::Evaluator with its name does; amplgen/evaluator.hpp has the details.
 *
 * A function that returns int gives 0 on success and -1 on misuse, which amplgen_last_error describes.
 * `momenta` holds E, px, py, pz in GeV for each of the `legs` particles, in the order of the process line. Where a
 * function takes `points`, its arrays hold one point after another. An unphysical point is no misuse: its numbers are
 * NaN, and its status is AMPLGEN_INVALID. Channels, legs and parameters are counted from 0. */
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

/* Use one for each thread. The texts that it gives live as long as it does. */
typedef struct amplgen_evaluator amplgen_evaluator;

enum { AMPLGEN_OK, AMPLGEN_RESCUED, AMPLGEN_UNSTABLE, AMPLGEN_INVALID };
enum { AMPLGEN_PRECISION_AUTO, AMPLGEN_PRECISION_DOUBLE, AMPLGEN_PRECISION_HIGH };
enum { AMPLGEN_REDUCTION_NUMERATOR, AMPLGEN_REDUCTION_FORM_FACTORS };
enum { AMPLGEN_LO, AMPLGEN_NLO, AMPLGEN_LOOP_INDUCED, AMPLGEN_LOOP_INTERFERENCE };
enum { AMPLGEN_COLOUR_FLOW, AMPLGEN_COLOUR_TRACE };

/* The fields mean what those of amplgen::Result do. */
typedef struct amplgen_result {
  double born;
  double finite;
  double single_pole;
  double double_pole;
  double accuracy;
  int status; /* AMPLGEN_OK, AMPLGEN_RESCUED, AMPLGEN_UNSTABLE or AMPLGEN_INVALID */
} amplgen_result;

typedef struct amplgen_poles {
  double finite;
  double single_pole;
  double double_pole;
} amplgen_poles;

typedef struct amplgen_description {
  const char* process;
  size_t legs;
  size_t parameters;
  int order; /* AMPLGEN_LO, AMPLGEN_NLO, AMPLGEN_LOOP_INDUCED or AMPLGEN_LOOP_INTERFERENCE */
  int alpha_s_power;
  int light_flavours;
} amplgen_description;

typedef struct amplgen_leg {
  const char* name;
  double mass;
  int pdg;
  int incoming; /* 0 or 1 */
  int spin_states;
  int colours;
  int massless_vector; /* 0 or 1 */
} amplgen_leg;

typedef struct amplgen_parameter {
  const char* name;
  const char* slha;
  double value;
  double imaginary;
  int derived; /* 0 or 1 */
  int fixed;   /* 0 or 1 */
} amplgen_parameter;

/* The cause of this thread's latest failure, or "". It is valid until the next one. */
const char* amplgen_last_error(void);

/* The number of channels; 0 for NULL. */
size_t amplgen_channel_count(const amplgen_library* library);

/* A channel's process line, which lives as long as the library, or NULL on failure. */
const char* amplgen_channel_process(const amplgen_library* library, size_t channel);

/* These three return NULL on failure. */
amplgen_evaluator* amplgen_create(const amplgen_library* library, size_t channel);
/* The channel with these PDG numbers, in any order within each list. Momenta then come in that order. */
amplgen_evaluator* amplgen_create_by_pdg(const amplgen_library* library, const int* incoming, size_t incoming_count,
                                         const int* outgoing, size_t outgoing_count);
/* An independent evaluator with the same channel and settings. */
amplgen_evaluator* amplgen_copy(const amplgen_evaluator* evaluator);

/* Accepts NULL. */
void amplgen_destroy(amplgen_evaluator* evaluator);

int amplgen_describe(const amplgen_evaluator* evaluator, amplgen_description* description);
int amplgen_describe_leg(const amplgen_evaluator* evaluator, size_t index, amplgen_leg* leg);
int amplgen_describe_parameter(const amplgen_evaluator* evaluator, size_t index, amplgen_parameter* parameter);

/* `name` is that of a parameter, such as "alpha_s" or "mass.t". */
int amplgen_set(amplgen_evaluator* evaluator, const char* name, double value);
int amplgen_get(const amplgen_evaluator* evaluator, const char* name, double* value);

/* Takes AMPLGEN_PRECISION_AUTO, AMPLGEN_PRECISION_DOUBLE or AMPLGEN_PRECISION_HIGH. */
int amplgen_set_precision(amplgen_evaluator* evaluator, int precision);
/* Takes AMPLGEN_REDUCTION_NUMERATOR, the default, or AMPLGEN_REDUCTION_FORM_FACTORS. */
int amplgen_set_reduction(amplgen_evaluator* evaluator, int reduction);
int amplgen_set_accuracy_target(amplgen_evaluator* evaluator, double target);
/* The threads of amplgen_evaluate_batch. */
int amplgen_set_threads(amplgen_evaluator* evaluator, size_t threads);

int amplgen_evaluate(amplgen_evaluator* evaluator, const double* momenta, size_t legs, double mu,
                     amplgen_result* result);

/* `mu` and `results` have one entry for each point. */
int amplgen_evaluate_batch(amplgen_evaluator* evaluator, const double* momenta, size_t legs, const double* mu,
                           amplgen_result* results, size_t points);

/* `helicities` has one entry for each leg, and serves all points. */
int amplgen_evaluate_helicity(amplgen_evaluator* evaluator, const double* momenta, size_t legs, const double* mu,
                              const int* helicities, amplgen_result* results, size_t points);

/* Every array has one entry for each point. `moved` may be `results`. */
int amplgen_rescale(const amplgen_evaluator* evaluator, const amplgen_result* results, const double* mu,
                    const double* alpha_s, const double* new_mu, const double* new_alpha_s, amplgen_result* moved,
                    size_t points);

int amplgen_born(amplgen_evaluator* evaluator, const double* momenta, size_t legs, double* born, size_t points);

/* `out` has legs x legs entries for each point. */
int amplgen_colour_correlated(amplgen_evaluator* evaluator, const double* momenta, size_t legs, double* out,
                              size_t points);

/* For each point, `vectors` has four entries, `born` one, and `out` one for each leg. */
int amplgen_spin_correlated(amplgen_evaluator* evaluator, const double* momenta, size_t legs, size_t leg,
                            const double* vectors, double* born, double* out, size_t points);

/* For each point, `born` has one entry and `out` sixteen. */
int amplgen_spin_tensor(amplgen_evaluator* evaluator, const double* momenta, size_t legs, size_t leg, double* born,
                        double* out, size_t points);

int amplgen_i_operator(amplgen_evaluator* evaluator, const double* momenta, size_t legs, const double* mu,
                       amplgen_poles* out, size_t points);

/* In these four, `basis` is AMPLGEN_COLOUR_FLOW or AMPLGEN_COLOUR_TRACE, and n is the `count` of its vectors. */
int amplgen_colour_vector_count(amplgen_evaluator* evaluator, int basis, size_t* count);
/* `next` has one entry for each leg. */
int amplgen_colour_vector(amplgen_evaluator* evaluator, int basis, size_t index, const char** name, int* next);
/* `out` has n x n entries. */
int amplgen_colour_matrix(const amplgen_evaluator* evaluator, int basis, double* out);
/* `helicities` serves all points. For each point, `out` has the real and the imaginary part of n amplitudes. */
int amplgen_partial_amplitudes(amplgen_evaluator* evaluator, const double* momenta, size_t legs, const int* helicities,
                               int basis, double* out, size_t points);

/* amplgen::polarisation. For each of the `count` vectors, `momenta` and `references` have four entries, and `out` has
 * eight: the real and the imaginary part of each component. */
int amplgen_polarisation(const double* momenta, const double* references, double* out, size_t count);

#ifdef __cplusplus
}
#endif
/* NOLINTEND(modernize-*) */
