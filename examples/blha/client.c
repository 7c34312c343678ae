/* The calls that a Monte Carlo makes. The argument is the contract, whose labels count the order's processes from 1. */
#include <amplgen_olp.h>
#include <stdio.h>

int main(int argc, char** argv) {
  int ok = 0;
  OLP_Start(argc > 1 ? argv[1] : "contract.olc", &ok);
  if (ok != 1) return 1;
  const double alpha_s = 0.118, zero = 0.0;
  OLP_SetParameter("alphaS", &alpha_s, &zero, &ok);
  if (ok != 1) return 1;

  /* E, px, py, pz and m of u u~ > d d~ */
  const double p[] = {500, 0, 0, 500, 0, 500, 0, 0, -500, 0, 500, 400, 0, 300, 0, 500, -400, 0, -300, 0};
  const double mu = 91.1876;
  const int loop = 1, colour_tree = 3;
  double r[6], accuracy = 0.0;
  OLP_EvalSubProcess2(&loop, p, &mu, r, &accuracy);
  printf("born   %.12e\nfinite %.12e\nsingle %.12e\ndouble %.12e\n", r[3], r[2], r[1], r[0]);
  OLP_EvalSubProcess2(&colour_tree, p, &mu, r, &accuracy);
  for (int j = 1; j < 4; ++j) {
    for (int i = 0; i < j; ++i) printf("T%d.T%d  % .12e\n", i, j, r[i + j * (j - 1) / 2]);
  }
  return 0;
}
