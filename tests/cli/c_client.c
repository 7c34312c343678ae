/* Tries the C interface, rightly and wrongly, and prints the Born of u u~ > d d~. The tests of the Fortran module and
 * the Python package check the values of the other functions. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <two_channels.h>

#define REQUIRE(condition) require(condition, #condition)

static void require(int holds, const char* condition) {
  if (holds) return;
  fprintf(stderr, "failed: %s; last error: %s\n", condition, amplgen_last_error());
  exit(1);
}

enum { points = 70, bad_point = 66 };

static void try_second_channel(const double* point) {
  const amplgen_library* library = two_channels_library();
  const int quarks[] = {-2, 2};
  const int gluons[] = {21, 21};
  amplgen_description description;
  amplgen_parameter parameter;
  amplgen_leg leg;
  double born = 0;
  double colour[16];

  REQUIRE(amplgen_channel_count(library) == 2 && amplgen_channel_count(NULL) == 0);
  REQUIRE(strcmp(amplgen_channel_process(library, 1), "u u~ > g g") == 0);
  REQUIRE(amplgen_channel_process(library, 2) == NULL);
  REQUIRE(amplgen_create_by_pdg(library, gluons, 2, gluons, 2) == NULL && amplgen_copy(NULL) == NULL);
  amplgen_evaluator* evaluator = amplgen_create_by_pdg(library, quarks, 2, gluons, 2);
  REQUIRE(amplgen_describe(evaluator, &description) == 0 && strcmp(description.process, "u~ u > g g") == 0);
  REQUIRE(amplgen_describe_leg(evaluator, 0, &leg) == 0 && leg.pdg == -2 && leg.incoming);
  REQUIRE(amplgen_describe_leg(evaluator, description.legs, &leg) == -1);
  REQUIRE(amplgen_describe_parameter(evaluator, description.parameters, &parameter) == -1);
  REQUIRE(amplgen_set_precision(evaluator, 3) == -1 && amplgen_set_threads(evaluator, 0) == -1);
  REQUIRE(amplgen_born(evaluator, point, 4, NULL, 1) == -1 && amplgen_born(evaluator, NULL, 4, NULL, 0) == 0);
  REQUIRE(amplgen_born(evaluator, point, 4, &born, 1) == 0);
  REQUIRE(amplgen_colour_correlated(evaluator, point, 4, colour, 1) == 0);
  REQUIRE(colour[15] / born > 3 - 1e-12 && colour[15] / born < 3 + 1e-12);

  const int helicities[] = {1, -1, 1, -1};
  const char* name = NULL;
  size_t count = 0;
  int next[4];
  REQUIRE(amplgen_colour_vector_count(evaluator, AMPLGEN_COLOUR_TRACE, &count) == 0 && count == 3);
  REQUIRE(amplgen_colour_vector(evaluator, AMPLGEN_COLOUR_TRACE, 1, &name, next) == 0);
  REQUIRE(strcmp(name, "(t2 t3)[0,1]") == 0 && next[0] == 2 && next[1] == -1);
  REQUIRE(amplgen_colour_vector(evaluator, AMPLGEN_COLOUR_TRACE, 3, &name, next) == -1);
  REQUIRE(amplgen_colour_matrix(evaluator, AMPLGEN_COLOUR_TRACE, colour) == 0 && colour[0] == 6);
  REQUIRE(amplgen_partial_amplitudes(evaluator, point, 4, helicities, 2, colour, 1) == -1);
  REQUIRE(amplgen_partial_amplitudes(evaluator, point, 4, NULL, AMPLGEN_COLOUR_FLOW, colour, 1) == -1);
  amplgen_destroy(evaluator);
}

int main(void) {
  const double point[16] = {500, 0, 0, 500, 500, 0, 0, -500, 500, 400, 0, 300, 500, -400, 0, -300};
  double momenta[points * 16];
  double mu[points];
  amplgen_result results[points];
  amplgen_result single;

  REQUIRE(strcmp(amplgen_last_error(), "") == 0);
  REQUIRE(two_channels_create(2) == NULL);
  amplgen_evaluator* evaluator = two_channels_create(0);
  REQUIRE(evaluator != NULL);
  REQUIRE(amplgen_set(evaluator, "alpha_z", 0.1) == -1 && strstr(amplgen_last_error(), "alpha_z") != NULL);
  REQUIRE(amplgen_set(evaluator, NULL, 0.1) == -1);
  REQUIRE(amplgen_set(evaluator, "alpha_s", 0.1) == 0);
  REQUIRE(amplgen_evaluate(evaluator, point, 3, 100, &single) == -1 && strstr(amplgen_last_error(), "4 legs") != NULL);

  for (size_t i = 0; i < points; ++i) {
    memcpy(&momenta[16 * i], point, sizeof point);
    if (i == bad_point) momenta[16 * i] = 400;
    mu[i] = 100.0 + (double)i;
  }
  REQUIRE(amplgen_evaluate_batch(evaluator, momenta, 4, mu, results, points) == 0);
  for (size_t i = 0; i < points; ++i) {
    REQUIRE(amplgen_evaluate(evaluator, point, 4, mu[i], &single) == 0);
    const double difference = results[i].finite / single.finite - 1;
    REQUIRE(i == bad_point ? results[i].status == AMPLGEN_INVALID : difference * difference < 1e-20);
  }
  amplgen_destroy(evaluator);
  amplgen_destroy(NULL);
  try_second_channel(point);
  printf("%.17g\n", single.born);
  return 0;
}
