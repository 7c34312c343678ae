// The contract and the BLHA functions. Written by amplgen.
#include <amplgen/internal/olp.hpp>

using namespace amplgen::descriptor;

extern "C" const Library* amplgen_olp_library();

namespace {

constexpr const Library* (*parts[])() = {amplgen_olp_library};

constexpr Section contract_sections[] = {
  table("contract", "release first_label strip fermi_constant accuracy_target",
    "'0.1.0' 1 0 0 1e-07;"
  ),
  table("lines", "entry",
    "'InterfaceVersion BLHA2 | OK'; 'CorrectionType QCD | OK'; 'IRregularisation CDR | OK'; 'AlphasPower 0 | OK';"
    "'AlphaPower 2 | OK'; 'AmplitudeType Loop | OK'; '2 -2 -> 11 -11 | 1 1';"
  ),
  table("processes", "type part omit incoming pdg",
    "3 0 0 2 [2 -2 11 -11];"
  ),
  {"parts", "", parts, 1},
};
constexpr Descriptor contract(1, contract_sections);

Olp& olp() {
  static Olp state(contract);
  return state;
}

}  // namespace

#pragma GCC visibility push(default)
extern "C" {

void OLP_Start(const char* file, int* ok) { *ok = olp().start(Olp::text(file)); }
void OLP_Info(char* name, char* version, char* message) { olp().info(name, version, message); }
void OLP_Option(const char* assignment, int* ok) { *ok = olp().option(Olp::text(assignment)); }
void OLP_PrintParameter(const char* file) { olp().print_parameters(Olp::text(file)); }
void OLP_Polvec(const double* p, const double* q, double* eps) { Olp::polarisation_vector(p, q, eps); }
void OLP_Finalize() {}

void OLP_SetParameter(const char* name, const double* re, const double* im, int* ok) {
  *ok = olp().set_parameter(Olp::text(name), *re, im != nullptr ? *im : 0.0);
}

void OLP_EvalSubProcess(int label, const double* p, double mu, const double* alpha_s, double* r) {
  olp().evaluate(label, p, mu, alpha_s, r);
}

void OLP_EvalSubProcess2(const int* label, const double* p, const double* mu, double* r, double* accuracy) {
  *accuracy = olp().evaluate(*label, p, *mu, nullptr, r);
}

// Fortran passes all by reference, and then the length of each string.

// POWHEG passes two more arguments, which moves the length from the third place to the fifth. No address is so small.
void olp_start_(const char* file, int* ok, std::size_t third, std::size_t, std::size_t fifth) {
  *ok = olp().start(Olp::text(file, third <= 4096 ? third : fifth));
}

void olp_option_(const char* assignment, int* ok, std::size_t length) {
  *ok = olp().option(Olp::text(assignment, length));
}

void olp_setparameter_(const char* name, const double* re, const double* im, int* ok, std::size_t length) {
  *ok = olp().set_parameter(Olp::text(name, length), *re, *im);
}

void olp_evalsubprocess_(const int* label, const double* p, const double* mu, const double* alpha_s, double* r) {
  olp().evaluate(*label, p, *mu, alpha_s, r);
}

void olp_evalsubprocess2_(const int* label, const double* p, const double* mu, double* r, double* accuracy) {
  *accuracy = olp().evaluate(*label, p, *mu, nullptr, r);
}

void olp_printparameter_(const char* file, std::size_t length) { olp().print_parameters(Olp::text(file, length)); }
void olp_polvec_(const double* p, const double* q, double* eps) { Olp::polarisation_vector(p, q, eps); }
void olp_finalize_() {}

}  // extern "C"
#pragma GCC visibility pop
