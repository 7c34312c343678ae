#include "runtime/loading/library.hpp"

#include <fmt/core.h>

#include <cstring>
#include <stdexcept>

#include "runtime/loading/abi1/import.hpp"
#include "runtime/loading/sections.hpp"

const char amplgen_runtime_that_reads_descriptors = 1;

namespace amplgen {
namespace {

using descriptor::Descriptor;

/// Null for the tables of an earlier format.
const Descriptor* as_descriptor(const void* stored) {
  std::uint64_t mark = 0;
  std::memcpy(&mark, stored, sizeof mark);
  return mark == Descriptor::its_mark ? static_cast<const Descriptor*>(stored) : nullptr;
}

template <class Real>
void read_kernel_set(Sections& sections, InstructionSet set, const std::string& variant, program::Kernels& kernels) {
  using Set = program::KernelSet<Real>;
  const auto trace = sections.array<typename Set::Trace>("trace", variant);
  kernels.of<Real>(set) = {sections.array<typename Set::Tree>("trees", variant),
                           sections.array<typename Set::Step>("steps", variant), trace.empty() ? nullptr : trace[0]};
}

/// Kernels for other processors may be there too, and are of no concern.
program::Kernels read_kernels(const Descriptor& stored) {
  Sections sections(stored);
  program::Kernels kernels;
  for (const InstructionSet set : {InstructionSet::portable, InstructionSet::simd, InstructionSet::avx512}) {
    const std::string name = std::array{"portable", "avx2", "avx512"}[static_cast<std::size_t>(set)];
    read_kernel_set<double>(sections, set, name + " double", kernels);
    read_kernel_set<dd_real>(sections, set, name + " dd_real", kernels);
    read_kernel_set<qd_real>(sections, set, name + " qd_real", kernels);
    read_kernel_set<Pack<4>>(sections, set, name + " Pack<4>", kernels);
    read_kernel_set<Pack<8>>(sections, set, name + " Pack<8>", kernels);
  }
  sections.read("step_operations", kernels.step_operations);
  return kernels;
}

template <class Owner>
void read_tables(Sections& sections, Owner& owner) {
  program::for_each_table(owner, [&](const char* tag, auto& rows) { sections.read(tag, rows); });
}

program::Plan read_plan(const Descriptor& stored) {
  Sections sections(stored);
  auto plan = sections.only_row<program::Plan>("plan");
  read_tables(sections, plan);
  sections.require_all_read();
  return plan;
}

}  // namespace

std::vector<const char*> read_process_lines(const Library& library) {
  const Descriptor* stored = as_descriptor(&library);
  if (stored == nullptr) return imported::process_lines(library);
  const auto lines = Sections(*stored).array<const char*>("processes");
  return {lines.begin(), lines.end()};
}

std::vector<program::Channel> read_channels(const Library& library) {
  const Descriptor* stored = as_descriptor(&library);
  if (stored == nullptr) return imported::channels(library);
  std::vector<program::Channel> channels;
  Sections(*stored).read("channels", channels);
  return channels;
}

Program read_program(const Library& library, std::size_t channel) {
  if (const std::size_t count = read_process_lines(library).size(); channel >= count) {
    throw std::invalid_argument(
        fmt::format("there is no channel {}: the library has {}, numbered from 0", channel, count));
  }
  const Descriptor* stored = as_descriptor(&library);
  if (stored == nullptr) return imported::program_of(library, channel);

  Sections sections(*stored);
  Program result;
  sections.array<const char*>("processes");
  result.channel = sections.row<program::Channel>("channels", channel);
  read_tables(sections, result.formulas);
  result.plan = read_plan(*sections.array<const Descriptor*>("plans")[result.channel.plan]);
  result.kernels = read_kernels(sections.array<Descriptor>("kernels").front());
  sections.require_all_read();
  return result;
}

program::OlpContract read_contract(const void* stored) {
  if (as_descriptor(stored) == nullptr) return imported::contract(stored);
  Sections sections(*as_descriptor(stored));
  auto contract = sections.only_row<program::OlpContract>("contract");
  read_tables(sections, contract);
  for (const auto part : sections.array<const Library* (*)()>("parts")) contract.parts.push_back(part());
  sections.require_all_read();
  return contract;
}

}  // namespace amplgen
