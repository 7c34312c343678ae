#include "checks/masked_program.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

namespace amplgen::checks {

MaskedProgram::MaskedProgram(const Program& whole, const program::Formulas& mask_values)
    : whole_(whole.plan), program_(whole), first_mask_value_(next_index(whole.formulas.operations)) {
  append_values(mask_values);
  plan_.counterterms.clear();
  plan_.steps.clear();
  plan_.traces.clear();
  plan_.born_constant = no_index;
}

void MaskedProgram::append_values(const program::Formulas& values) {
  using program::Operation;
  for (Operation operation : values.operations) {
    if (operation.kind == Operation::rational) operation.a += next_index(program_.formulas.rationals);
    if (operation.operands() > 0) operation.a += first_mask_value_;
    if (operation.operands() > 1) operation.b += first_mask_value_;
    program_.formulas.operations.push_back(operation);
  }
  program_.formulas.rationals.insert(program_.formulas.rationals.end(), values.rationals.begin(),
                                     values.rationals.end());
}

Index MaskedProgram::corrected(Index coupling, Index correction) {
  if (correction == no_index) return coupling;
  program_.formulas.operations.push_back({program::Operation::add, coupling, first_mask_value_ + correction});
  return next_index(program_.formulas.operations) - 1;
}

void MaskedProgram::add_masked_currents(const DiagramMask& mask) {
  const Index shift = whole_.current_size;
  plan_.current_size += shift;
  for (program::Wavefunction wavefunction : whole_.wavefunctions) {
    wavefunction.current += shift;
    plan_.wavefunctions.push_back(wavefunction);
  }
  for (program::Junction junction : whole_.junctions) {
    for (program::Junction::Input& input : junction.inputs) input.current += shift;
    plan_.junctions.push_back(junction);
  }
  const Index first = next_index(whole_.productions);
  for (const program::Production& production : whole_.productions) {
    plan_.productions.push_back({masked(production.junction), first_mask_value_});
  }
  for (const Index kept : mask.productions)
    plan_.productions[first + kept].coupling = whole_.productions[kept].coupling;
  for (program::Current current : whole_.currents) {
    current.current += shift;
    current.end += first;
    plan_.currents.push_back(current);
  }
}

void MaskedProgram::keep_tree(const DiagramMask& mask) {
  add_masked_currents(mask);
  for (const Index kept : mask.born_terms) {
    const program::BornTerm& term = whole_.born_terms[kept];
    plan_.born_terms.push_back({masked(term.junction), term.coupling, term.sector + whole_.sectors, term.row});
  }
  for (program::BornProduct& product : plan_.born_products) product.right += whole_.sectors;
  plan_.sectors += whole_.sectors;
  plan_.born_currents = next_index(plan_.currents);
  plan_.loops = {};
  plan_.colour_sums = {};
  plan_.order = Order::lo;
}

void MaskedProgram::square_tree() {
  plan_.born_products.clear();
  for (Index sector = whole_.sectors; sector < plan_.sectors; ++sector) plan_.born_products.push_back({sector, sector});
}

void MaskedProgram::add_loop(const DiagramMask& mask) {
  add_masked_currents(mask);
  auto seed = mask.seeds.begin();
  Index start = 0;
  for (program::Trace trace : whole_.traces) {
    const Index first = std::exchange(start, trace.end);
    if (seed == mask.seeds.end() || seed->index >= trace.end) continue;
    for (Index index = first; index < trace.end; ++index) {
      program::Step step = whole_.steps[index];
      step.junction = masked(step.junction);
      const bool is_kept = seed != mask.seeds.end() && seed->index == index;
      step.coupling = is_kept ? corrected(step.coupling, seed++->correction) : first_mask_value_;
      plan_.steps.push_back(step);
    }
    trace.end = next_index(plan_.steps);
    plan_.traces.push_back(trace);
  }
  for (const DiagramMask::Entry& entry : mask.rational_terms) {
    const program::Counterterm& term = whole_.counterterms[entry.index];
    plan_.counterterms.push_back(
        {masked(term.junction), corrected(term.coupling, entry.correction), term.colour_sum, term.constant});
  }
  for (const program::Counterterm& term : mask.cancelled_terms) {
    plan_.counterterms.push_back({masked(term.junction), first_mask_value_ + term.coupling, term.colour_sum, 0});
  }
}

void MaskedProgram::add_all_loops() {
  for (program::Trace trace : whole_.traces) {
    trace.end += next_index(plan_.steps);
    plan_.traces.push_back(trace);
  }
  plan_.steps.insert(plan_.steps.end(), whole_.steps.begin(), whole_.steps.end());
  std::ranges::copy_if(whole_.counterterms, std::back_inserter(plan_.counterterms),
                       [](const program::Counterterm& term) { return term.constant == 0; });
}

void MaskedProgram::add_renormalisation() {
  plan_.born_constant = whole_.born_constant;
  std::ranges::copy_if(whole_.counterterms, std::back_inserter(plan_.counterterms),
                       [](const program::Counterterm& term) { return term.constant != 0; });
}

}  // namespace amplgen::checks
