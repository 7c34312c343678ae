#include "generator/blha/shim.hpp"

#include <fmt/format.h>

#include "generator/build/installation.hpp"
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
for argument; do
  case $argument in --prefix=*) prefix=${argument#--prefix=} ;; esac
done
for folder in "$prefix/lib" "$here/.libs"; do
  mkdir -p "$folder"
  [ "$folder/libgolem_olp.so" -ef "$here/lib/libamplgen_olp.so" ] ||
    ln -s "$here/lib/libamplgen_olp.so" "$folder/libgolem_olp.so"
done
)sh";

constexpr const char* gosam_makefile_text =
    "# The library is compiled already. Written by amplgen.\n.PHONY: all source install\nall source install: ;\n";

/// One string literal for each line, in which nothing of the text can end it or splice a line.
std::string contract_literal(const std::string& text) {
  std::string literal;
  for (const std::string& line : split_words(text, "\n")) {
    literal += "\n    \"";
    for (const char c : line) {
      const bool plain = c >= ' ' && c <= '~' && c != '"' && c != '\\' && c != '?';
      literal += plain ? std::string(1, c) : fmt::format("\\{:03o}", static_cast<unsigned char>(c));
    }
    literal += "\\n\"";
  }
  return literal;
}

std::string olp_process_table(const OlpOrder& order, const std::vector<OlpPart>& parts) {
  constexpr std::array<const char*, 5> types{"tree", "colour_tree", "spin_colour_tree", "loop", "loop_induced"};
  std::map<std::size_t, std::string> rows;  // by their lines, which is the order of the labels
  for (std::size_t part = 0; part < parts.size(); ++part) {
    for (const std::vector<std::size_t>& channel : parts[part].channels) {
      for (const std::size_t index : channel) {
        const OrderedProcess& process = order.lines[index].process.value();
        const bool induced = parts[part].use.order == Request::Order::loop_induced;
        rows[index] = fmt::format("    {{OlpProcess::{}, {}, {}, {}, {}, {{{}, {}}}}},\n",
                                  induced ? types.back() : types.at(process.state.type), part, process.state.omit,
                                  process.incoming.size(), process.incoming.size() + process.outgoing.size(),
                                  fmt::join(process.incoming, ", "), fmt::join(process.outgoing, ", "));
      }
    }
  }
  std::string table = "constexpr OlpProcess processes[] = {\n";
  for (const auto& row : rows) table += row.second;
  return table + "};\n";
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

SourceFile olp_shim_source(const OlpOrder& order, const std::vector<OlpPart>& parts,
                           const OlpConventions& conventions) {
  std::string text =
      "// The contract and the BLHA functions. Written by amplgen; amplgen/internal/olp.hpp explains the tables.\n"
      "#include <amplgen/internal/olp.hpp>\n\nusing namespace amplgen::abi1;\n\n";
  std::vector<std::string> libraries;
  for (std::size_t part = 0; part < parts.size(); ++part) {
    libraries.push_back(olp_part_name(part) + "_library");
    text += "extern \"C\" const Library* " + libraries.back() + "();\n";
  }
  std::vector<std::string> settings;
  for (const auto& [name, given] : order.values) {
    if (ElectroweakInputs().find(name) != nullptr)
      settings.push_back(fmt::format("{{\"{}\", {:#}}}", name, given.value));
  }
  for (const std::string& name : conventions.zero_widths) settings.push_back(fmt::format("{{\"{}\", 0.0}}", name));
  ElectroweakInputs scheme = conventions.scheme_inputs;
  for (const char* name : {"mass.z", "alpha", "gf", "sw2"}) {
    if (const std::optional<double> value = *scheme.find(name))
      settings.push_back(fmt::format("{{\"scheme:{}\", {:#}}}", name, *value));
  }
  for (const auto& [name, given] : order.file_values)
    settings.push_back(fmt::format("{{\"file:{}\", {:#}}}", name, given.value));
  text += fmt::format("\nnamespace {{\n\nconstexpr const Library* (*parts[])() = {{{}}};\n", join(libraries, ", "));
  text += olp_process_table(order, parts);
  if (!settings.empty()) text += fmt::format("constexpr OlpSetting settings[] = {{{}}};\n", join(settings, ", "));
  text += fmt::format(
      "\nconstexpr OlpContract contract{{\n    \"{}\",{},\n    /*first_label=*/{},\n    /*strip=*/{},\n"
      "    /*fermi_constant=*/{:#},\n    /*accuracy_target=*/{:#},\n    parts,\n    processes,\n    {},\n}};\n",
      version(), contract_literal(contract_text(order, conventions.first_label)), conventions.first_label,
      conventions.strip, conventions.fermi_constant, order.accuracy_target, settings.empty() ? "{}" : "settings");
  return {"olp.cpp", text + olp_functions_source, SourceFile::Kind::portable};
}

std::map<std::string, std::string> olp_interface_files() {
  return {{"include/amplgen_olp.h", olp_header_text}, {"example.cpp", olp_example_text}};
}

std::map<std::string, std::string> gosam_build_stand_ins() {
  return {{"autogen.sh", gosam_autogen_text}, {"Makefile", gosam_makefile_text}};
}

}  // namespace amplgen
