/* The same kind of call from plain C. */
#include <stdio.h>
#include <uubar_ddbar.h>

int main(void) {
  const double momenta[4][4] = {{500, 0, 0, 500}, {500, 0, 0, -500}, {500, 400, 0, 300}, {500, -400, 0, -300}};
  amplgen_result result;

  amplgen_evaluator* evaluator = uubar_ddbar_create(0);
  const int failed = evaluator == NULL || amplgen_set(evaluator, "alpha_s", 0.118) != 0 ||
                     amplgen_evaluate(evaluator, &momenta[0][0], 4, 91.1876, &result) != 0;
  amplgen_destroy(evaluator);
  if (failed) {
    fprintf(stderr, "%s\n", amplgen_last_error());
    return 1;
  }
  printf("born   % .12e\nfinite % .12e\n", result.born, result.finite);
  return result.status == AMPLGEN_INVALID;
}
