/* Makes the calls of a Monte Carlo to libopenloops.so, as its standard input lists them. It declares the functions as
 * Sherpa does, and prints one line of numbers for each line that it reads. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void ol_welcome(char* text);
void ol_set_init_error_fatal(int flag);
int ol_get_error(void);
void ol_getparameter_int(const char* key, int* value);
void ol_setparameter_int(const char* key, int value);
void ol_setparameter_double(const char* key, double value);
void ol_setparameter_string(const char* key, const char* value);
int ol_register_process(const char* process, int type);
void ol_start(void);
void ol_finish(void);
void ol_evaluate_tree(int id, double* p, double* born);
void ol_evaluate_loop(int id, double* p, double* born, double* loop, double* accuracy);
void ol_evaluate_loop2(int id, double* p, double* square, double* accuracy);
void ol_evaluate_cc(int id, double* p, double* born, double* out, double* charges);
void ol_evaluate_cc2(int id, double* p, double* square, double* out, double* charges);
void ol_evaluate_ccmatrix(int id, double* p, double* born, double* out, double* charges);
void ol_evaluate_sc(int id, double* p, int emitter, double* vector, double* out);
void ol_evaluate_sc2(int id, double* p, int emitter, double* vector, double* out);
void ol_evaluate_scpowheg(int id, double* p, int emitter, double* born, double* tensor);
void OLP_Start(const char* order, int* ok);
void OLP_SetParameter(const char* key, double* re, double* im, int* ok);
void OLP_EvalSubProcess2(int* label, double* p, double* mu, double* r, double* accuracy);

static double p[40];
static double out[100];
static int legs;

static const char* word(void) {
  const char* next = strtok(NULL, " \n");
  return next != NULL ? next : "";
}
static double number(void) { return strtod(word(), NULL); }
static int is(const char* command, const char* name) { return strcmp(command, name) == 0; }

/* These return how many numbers they leave in `out`, or -1 for a command of another kind. */

static int set(const char* command) {
  if (!is(command, "int") && !is(command, "double") && !is(command, "string") && !is(command, "get")) return -1;
  const char* key = word();
  int value = 0;
  if (is(command, "int")) ol_setparameter_int(key, (int)number());
  if (is(command, "double")) ol_setparameter_double(key, number());
  if (is(command, "string")) ol_setparameter_string(key, word());
  if (is(command, "get")) ol_getparameter_int(key, &value);
  out[0] = ol_get_error();
  return 1;
}

static int set_up(const char* command) {
  int status = 0;
  double zero = 0;
  if (is(command, "ask_for_errors")) {
    char text[700];
    ol_set_init_error_fatal(0);
    ol_welcome(text);
  } else if (is(command, "register")) {
    const int type = (int)number();
    status = ol_register_process(strtok(NULL, "\n"), type);
  } else if (is(command, "start")) {
    ol_start();
  } else if (is(command, "order")) {
    OLP_Start(word(), &status);
  } else if (is(command, "parameter")) {
    const char* key = word();
    double value = number();
    OLP_SetParameter(key, &value, &zero, &status);
  } else if (is(command, "point")) {
    legs = (int)number();
    for (int k = 0; k < 4 * legs; ++k) p[k + k / 4] = number();
  } else {
    return -1;
  }
  out[0] = status;
  return 1;
}

static int evaluate(const char* command) {
  int id = (int)number();
  double unused = 0;
  if (is(command, "tree")) return ol_evaluate_tree(id, p, out), 1;
  if (is(command, "loop")) return ol_evaluate_loop(id, p, out, out + 1, &unused), 4;
  if (is(command, "loop2")) return ol_evaluate_loop2(id, p, out, &unused), 1;
  if (is(command, "cc")) return ol_evaluate_cc(id, p, out, out + 1, &unused), 1 + legs * (legs - 1) / 2;
  if (is(command, "cc2")) return ol_evaluate_cc2(id, p, out, out + 1, &unused), 1 + legs * (legs - 1) / 2;
  if (is(command, "ccmatrix")) return ol_evaluate_ccmatrix(id, p, out, out + 1, &unused), 1 + legs * legs;
  if (is(command, "label")) {
    double mu = number();
    return OLP_EvalSubProcess2(&id, p, &mu, out, &unused), (int)number();
  }
  const int emitter = (int)number();
  if (is(command, "scpowheg")) return ol_evaluate_scpowheg(id, p, emitter, out, out + 1), 17;
  double vector[4];
  for (int mu = 0; mu < 4; ++mu) vector[mu] = number();
  (is(command, "sc") ? ol_evaluate_sc : ol_evaluate_sc2)(id, p, emitter, vector, out);
  return legs;
}

int main(void) {
  char line[2000];
  while (fgets(line, sizeof line, stdin) != NULL) {
    const char* command = strtok(line, " \n");
    if (command == NULL) continue;
    int count = set(command);
    if (count < 0) count = set_up(command);
    if (count < 0) count = evaluate(command);
    printf("=");
    for (int k = 0; k < count; ++k) printf(" %.17g", out[k]);
    printf("\n");
  }
  ol_finish();
  ol_finish();
  return 0;
}
