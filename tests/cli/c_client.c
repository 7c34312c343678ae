/* Tries each function of the C interface, rightly and wrongly, and prints the Born of u u~ > d d~. */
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
  printf("%.17g\n", single.born);
  return 0;
}
