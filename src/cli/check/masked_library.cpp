#include "cli/check/masked_library.hpp"

#include <algorithm>
#include <iterator>
#include <span>
#include <utility>

namespace amplgen::cli {
namespace {

template <class Entry>
std::vector<Entry> copy_of_table(std::span<const Entry> table) {
  return {table.begin(), table.end()};
}

}  // namespace

MaskedLibrary::MaskedLibrary(const abi1::Library& library, std::size_t channel, const ValuePlan& mask_values)
    : whole_(*library.plans[library.channels[channel].plan]),
      library_(library),
      channel_(library.channels[channel]),
      plan_(whole_),
      first_mask_value_(next_index(library.operations)),
      rationals_(copy_of_table(library.rationals)),
      operations_(copy_of_table(library.operations)) {
  channel_.plan = 0;
  append_values(mask_values);
  tables_.wavefunctions = copy_of_table(whole_.wavefunctions);
  tables_.junctions = copy_of_table(whole_.junctions);
  tables_.productions = copy_of_table(whole_.productions);
  tables_.currents = copy_of_table(whole_.currents);
  tables_.born_terms = copy_of_table(whole_.born_terms);
  tables_.born_products = copy_of_table(whole_.born_products);
}

void MaskedLibrary::append_values(const ValuePlan& values) {
  using abi1::Operation;
  for (Operation operation : values.operations) {
    if (operation.kind == Operation::rational) operation.a += next_index(rationals_);
    if (operation.kind >= Operation::add) operation.a += first_mask_value_;
    if (operation.kind == Operation::add || operation.kind == Operation::multiply) operation.b += first_mask_value_;
    operations_.push_back(operation);
  }
  rationals_.insert(rationals_.end(), values.rationals.begin(), values.rationals.end());
}

Index MaskedLibrary::corrected(Index coupling, Index correction) {
  if (correction == abi1::none) return coupling;
  operations_.push_back({abi1::Operation::add, coupling, first_mask_value_ + correction});
  return next_index(operations_) - 1;
}

void MaskedLibrary::add_masked_currents(const DiagramMask& mask) {
  const Index shift = whole_.current_size;
  plan_.current_size += shift;
  for (abi1::Wavefunction wavefunction : whole_.wavefunctions) {
    wavefunction.current += shift;
    tables_.wavefunctions.push_back(wavefunction);
  }
  for (abi1::Junction junction : whole_.junctions) {
    for (Index& current : junction.current) current += shift;
    tables_.junctions.push_back(junction);
  }
  const Index first = next_index(whole_.productions);
  for (const abi1::Production& production : whole_.productions) {
    tables_.productions.push_back({masked(production.junction), first_mask_value_});
  }
  for (const Index kept : mask.productions)
    tables_.productions[first + kept].coupling = whole_.productions[kept].coupling;
  for (abi1::Current current : whole_.currents) {
    current.current += shift;
    current.end += first;
    tables_.currents.push_back(current);
  }
}

void MaskedLibrary::keep_tree(const DiagramMask& mask) {
  add_masked_currents(mask);
  for (const Index kept : mask.born_terms) {
    const abi1::BornTerm& term = whole_.born_terms[kept];
    tables_.born_terms.push_back({masked(term.junction), term.coupling, term.sector + whole_.sectors, term.row});
  }
  for (abi1::BornProduct& product : tables_.born_products) product.right += whole_.sectors;
  plan_.sectors += whole_.sectors;
  plan_.born_currents = next_index(tables_.currents);
  plan_.loops = {};
  plan_.colour_sums = {};
  library_.order = abi1::Library::lo;
}

void MaskedLibrary::square_tree() {
  tables_.born_products.clear();
  for (Index sector = whole_.sectors; sector < plan_.sectors; ++sector)
    tables_.born_products.push_back({sector, sector});
}

void MaskedLibrary::add_loop(const DiagramMask& mask) {
  add_masked_currents(mask);
  auto seed = mask.seeds.begin();
  Index start = 0;
  for (abi1::Trace trace : whole_.traces) {
    const Index first = std::exchange(start, trace.end);
    if (seed == mask.seeds.end() || seed->index >= trace.end) continue;
    for (Index index = first; index < trace.end; ++index) {
      abi1::Step step = whole_.steps[index];
      step.junction = masked(step.junction);
      const bool is_kept = seed != mask.seeds.end() && seed->index == index;
      step.coupling = is_kept ? corrected(step.coupling, seed++->correction) : first_mask_value_;
      tables_.steps.push_back(step);
    }
    trace.end = next_index(tables_.steps);
    tables_.traces.push_back(trace);
  }
  for (const DiagramMask::Entry& entry : mask.rational_terms) {
    const abi1::Counterterm& term = whole_.counterterms[entry.index];
    tables_.counterterms.push_back(
        {masked(term.junction), corrected(term.coupling, entry.correction), term.colour_sum, term.mass});
  }
  for (const abi1::Counterterm& term : mask.cancelled_terms) {
    tables_.counterterms.push_back({masked(term.junction), first_mask_value_ + term.coupling, term.colour_sum, 0});
  }
}

void MaskedLibrary::add_all_loops() {
  for (abi1::Trace trace : whole_.traces) {
    trace.end += next_index(tables_.steps);
    tables_.traces.push_back(trace);
  }
  tables_.steps.insert(tables_.steps.end(), whole_.steps.begin(), whole_.steps.end());
  std::ranges::copy_if(whole_.counterterms, std::back_inserter(tables_.counterterms),
                       [](const abi1::Counterterm& term) { return term.mass == 0; });
}

void MaskedLibrary::add_mass_counterterms() {
  std::ranges::copy_if(whole_.counterterms, std::back_inserter(tables_.counterterms),
                       [](const abi1::Counterterm& term) { return term.mass != 0; });
}

const abi1::Library& MaskedLibrary::library() {
  plan_.wavefunctions = tables_.wavefunctions;
  plan_.junctions = tables_.junctions;
  plan_.productions = tables_.productions;
  plan_.currents = tables_.currents;
  plan_.born_terms = tables_.born_terms;
  plan_.born_products = tables_.born_products;
  plan_.counterterms = tables_.counterterms;
  plan_.steps = tables_.steps;
  plan_.traces = tables_.traces;
  library_.rationals = rationals_;
  library_.operations = operations_;
  library_.plans = {&plans_, 1};
  library_.channels = {&channel_, 1};
  return library_;
}

}  // namespace amplgen::cli
