#include "generator/blha/shim.hpp"

#include <fmt/format.h>

#include "generator/build/installation.hpp"
#include "generator/emit/descriptor_source.hpp"
#include "text/foreign_parameters.hpp"
#include "text/words.hpp"

namespace amplgen {
namespace {

constexpr const char* olp_functions_source = R"(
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
)";

constexpr const char* olp_header_text = R"(/* The BLHA interface of libamplgen_olp.so. Written by amplgen. */
#pragma once

#ifdef __cplusplus
extern "C" {
#endif

/* `ok` is 1 on success and 0 on failure; for a parameter that is ignored it is 2. `p` has E, px, py, pz, m for each leg. */
void OLP_Start(const char* contract_file, int* ok);
void OLP_Info(char name[15], char version[15], char message[255]);
void OLP_SetParameter(const char* name, const double* re, const double* im, int* ok);
void OLP_Option(const char* assignment, int* ok);
void OLP_PrintParameter(const char* file);
void OLP_EvalSubProcess(int label, const double* p, double mu, const double* alpha_s, double* r);
void OLP_EvalSubProcess2(const int* label, const double* p, const double* mu, double* r, double* accuracy);
void OLP_Polvec(const double p[4], const double q[4], double eps[8]);
void OLP_Finalize(void);

#ifdef __cplusplus
}
#endif
)";

constexpr const char* olp_example_text =
    R"(// Starts libamplgen_olp.so with a contract and lists its parameters. Written by amplgen.
#include "include/amplgen_olp.h"

int main(int argc, char** argv) {
  int ok = 0;
  OLP_Start(argc > 1 ? argv[1] : "contract.olc", &ok);
  if (ok != 1) return 1;
  OLP_PrintParameter("");
}
)";

constexpr const char* gosam_autogen_text = R"sh(#!/bin/sh
# The library is compiled already. This links it into the places where GoSam's would be. Written by amplgen.
set -e
here=$(cd "$(dirname "$0")" && pwd)
prefix=$here
libdir=
for argument; do
  case $argument in
    --prefix=*) prefix=${argument#--prefix=} ;;
    --libdir=*) libdir=${argument#--libdir=} ;;
  esac
done
for folder in "${libdir:-$prefix/lib}" "$here/.libs"; do
  link=$folder/libgolem_olp.so
  if [ -e "$link" ] && [ ! -L "$link" ]; then
    echo "$link is a file of its own, which amplgen will not replace; move it away" >&2
    exit 1
  fi
  mkdir -p "$folder"
  ln -sfn "$here/lib/gosam/libgolem_olp.so" "$link"
done
)sh";

constexpr const char* gosam_makefile_text =
    "# The library is compiled already. Written by amplgen.\n.PHONY: all source install\nall source install: ;\n";

/// In the order of their lines, which is that of the labels.
void add_olp_processes(const OlpVariant& variant, std::vector<program::OlpProcess>& processes) {
  using program::OlpProcess;
  std::map<std::size_t, OlpProcess> by_line;
  for (const OlpPart& part : variant.parts) {
    for (const std::vector<std::size_t>& channel : part.channels) {
      for (const std::size_t index : channel) {
        const OrderLine& line = variant.order.lines[index];
        const OrderedProcess& process = line.process.value();
        OlpProcess& entry = by_line[index];
        entry = {process.state.type, static_cast<Index>(part.number),
                 process.state.omit, next_index(process.incoming),
                 process.incoming,   line.is_empty};
        if (entry.type == OlpProcess::loop && process.state.without_born) entry.type = OlpProcess::loop_induced;
        entry.pdg.insert(entry.pdg.end(), process.outgoing.begin(), process.outgoing.end());
      }
    }
  }
  for (const auto& entry : by_line) processes.push_back(entry.second);
}

std::vector<program::OlpSetting> olp_settings(const OlpOrder& order, const OlpConventions& conventions) {
  std::vector<program::OlpSetting> settings;
  for (const auto& [name, given] : order.values) {
    if (ElectroweakInputs().find(name) != nullptr) settings.push_back({name, given.value});
  }
  for (const std::string& name : conventions.zero_widths) settings.push_back({name, 0.0});
  ElectroweakInputs scheme = conventions.scheme_inputs;
  for (const std::string name : {"mass.z", "alpha", "gf", "sw2"}) {
    if (const std::optional<double> value = *scheme.find(name)) settings.push_back({"scheme:" + name, *value});
  }
  for (const auto& [name, given] : order.file_values) settings.push_back({"file:" + name, given.value});
  return settings;
}

}  // namespace

std::string olp_part_name(std::size_t part) {
  return part == 0 ? "amplgen_olp" : "amplgen_olp_" + std::to_string(part);
}

void set_part_apart(std::vector<SourceFile>& sources, std::size_t part) {
  constexpr std::string_view shared = "namespace amplgen_generated";
  const std::string suffix = "_" + std::to_string(part);
  for (SourceFile& source : sources) {
    source.name = "part" + suffix + "/" + source.name;
    for (std::size_t place = 0; (place = source.text.find(shared, place)) != std::string::npos;) {
      source.text.insert(place += shared.size(), suffix);
    }
  }
}

SourceFile olp_shim_source(const std::vector<OlpVariant>& variants, std::size_t parts,
                           const OlpConventions& conventions) {
  const OlpOrder& order = variants.front().order;
  program::OlpContract contract{version(),
                                conventions.first_label,
                                conventions.strip,
                                conventions.fermi_constant,
                                order.accuracy_target,
                                split_words(contract_text(order, conventions.first_label), "\n"),
                                {},
                                {},
                                olp_settings(order, conventions)};
  for (const OlpVariant& variant : variants) add_olp_processes(variant, contract.processes);
  for (const int pdg : conventions.optional_masses)
    contract.optional_masses.push_back("mass." + mass_label(pdg).value());
  contract.needs_glue = order.dialect.is_madgraph;
  DescriptorSource source;
  source.add_row("contract", contract);
  for_each_table(contract, [&](const char* tag, const auto& rows) { source.add_table(tag, rows); });
  source.add_array("parts", "", "parts", parts);

  std::string text =
      "// The contract and the BLHA functions. Written by amplgen.\n"
      "#include <amplgen/internal/olp.hpp>\n\nusing namespace amplgen::descriptor;\n\n";
  std::vector<std::string> libraries;
  for (std::size_t part = 0; part < parts; ++part) {
    libraries.push_back(olp_part_name(part) + "_library");
    text += "extern \"C\" const Library* " + libraries.back() + "();\n";
  }
  text += fmt::format("\nnamespace {{\n\nconstexpr const Library* (*parts[])() = {{{}}};\n\n{}", join(libraries, ", "),
                      source.definition("contract", false));
  return {"olp.cpp", text + olp_functions_source, SourceFile::Kind::portable};
}

std::map<std::string, std::string> olp_interface_files() {
  return {{"include/amplgen_olp.h", olp_header_text}, {"example.cpp", olp_example_text}};
}

std::map<std::string, std::string> gosam_build_stand_ins() {
  return {{"autogen.sh", gosam_autogen_text}, {"Makefile", gosam_makefile_text}, {"olp_module.mod", ""}};
}

}  // namespace amplgen
