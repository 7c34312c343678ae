#include "amplgen/internal/tables.hpp"

#include <algorithm>

#include "runtime/loading/abi1/import.hpp"
#include "runtime/program/qcd.hpp"

namespace amplgen::imported {
namespace {

template <class Old, class New, class Convert>
void convert_rows(std::span<const Old> stored, std::vector<New>& rows, const Convert& convert) {
  rows.resize(stored.size());
  std::ranges::transform(stored, rows.begin(), convert);
}

program::Channel channel_of(const abi1::Channel& stored) {
  program::Channel channel{stored.plan, stored.incoming, stored.identical_permutations, {}};
  convert_rows(stored.legs, channel.legs, [](auto& x) { return program::ChannelLeg{x.name, x.pdg, x.plan_leg}; });
  return channel;
}

program::Formulas formulas_of(const abi1::Library& stored) {
  using namespace program;
  Formulas formulas;
  convert_rows(stored.rationals, formulas.rationals, [](auto& x) { return Rational{x.numerator, x.denominator}; });
  convert_rows(stored.operations, formulas.operations, [](auto& x) { return Operation{x.kind, x.a, x.b}; });
  convert_rows(stored.parameters, formulas.parameters, [](auto& x) {
    return Parameter{x.name, x.value, x.derived, x.start, x.range, x.fixed_because, x.slha};
  });
  convert_rows(stored.requirements, formulas.requirements, [](auto& x) { return Requirement{x.value, x.text}; });
  convert_rows(stored.masses, formulas.masses, [](auto& x) { return Mass{x.mass, x.squared}; });
  return formulas;
}

program::Junction junction_of(const abi1::Junction& stored) {
  program::Junction junction{stored.kernel, stored.helicities, stored.helicity_map, {}};
  for (std::size_t slot = 0; slot < stored.legs.size() && stored.legs[slot] != 0; ++slot) {
    junction.inputs.push_back({stored.current[slot], stored.legs[slot]});
  }
  return junction;
}

void import_trees(const abi1::Plan& stored, program::Plan& plan) {
  using namespace program;
  convert_rows(stored.legs, plan.legs, [](auto& x) {
    return program::Leg{x.kind, x.mass, x.colours, x.states, x.summed};
  });
  convert_rows(stored.wavefunctions, plan.wavefunctions, [](auto& x) {
    return Wavefunction{x.leg, x.chirality, x.current};
  });
  plan.maps.assign(stored.maps.begin(), stored.maps.end());
  convert_rows(stored.junctions, plan.junctions, junction_of);
  convert_rows(stored.productions, plan.productions, [](auto& x) { return Production{x.junction, x.coupling}; });
  convert_rows(stored.currents, plan.currents, [](auto& x) {
    return Current{x.current, x.helicities, static_cast<LegSet>(x.legs), x.mass, x.end};
  });
  convert_rows(stored.born_terms, plan.born_terms, [](auto& x) {
    return BornTerm{x.junction, x.coupling, x.sector, x.row};
  });
  convert_rows(stored.born_products, plan.born_products, [](auto& x) { return BornProduct{x.left, x.right}; });
}

/// After the last row, abi2 has the entry {none, 1}. Then, for each vector of the basis, come its terms {trace,
/// rational} and a closing {none, 0}.
void import_colours(const abi1::Plan& stored, program::Plan& plan) {
  plan.rows.assign(stored.rows.begin(), stored.rows.end());
  plan.colour_matrices.assign(stored.colour_matrices.begin(), stored.colour_matrices.end());
  convert_rows(stored.row_entries.first(stored.rows.back()), plan.row_entries, [](auto& x) {
    return program::RowEntry{x.basis, x.rational};
  });
  Index basis = 0;
  for (std::size_t k = stored.rows.back() + 1; k < stored.row_entries.size(); ++k) {
    const abi1::RowEntry& entry = stored.row_entries[k];
    if (entry.basis == abi1::none) {
      ++basis;
    } else {
      plan.basis_terms.push_back({basis, entry.basis, entry.rational});
    }
  }
}

program::Loop loop_of(const abi1::Loop& stored) {
  program::Loop loop{stored.rank, {}};
  for (Index i = 0; i < stored.count; ++i) loop.denominators.push_back({stored.legs[i], stored.mass[i]});
  return loop;
}

void import_loops(const abi1::Plan& stored, program::FormulaBuilder& builder, program::Plan& plan) {
  using namespace program;
  convert_rows(stored.colour_sums, plan.colour_sums, [](auto& x) { return ColourSum{x.sector, x.row}; });
  std::vector<Index> constant_of_mass(builder.formulas().masses.size());
  convert_rows(stored.counterterms, plan.counterterms, [&](auto& x) {
    Index& constant = constant_of_mass[x.mass];
    if (x.mass != 0 && constant == 0) constant = quark_mass_constant(builder, x.mass);
    return Counterterm{x.junction, x.coupling, x.colour_sum, constant};
  });
  convert_rows(stored.steps, plan.steps, [](auto& x) {
    return Step{x.junction, x.colour_sum, x.coupling, x.permutation, x.remaining_helicities, x.level, x.rank_in,
                x.rank_out, x.clears,     x.offset,   x.mass};
  });
  convert_rows(stored.traces, plan.traces,
               [](auto& x) { return Trace{x.loop, x.end, x.rank, x.dimension, x.reflected != 0, x.sector}; });
  convert_rows(stored.loops, plan.loops, loop_of);
}

}  // namespace

std::vector<const char*> process_lines(const Library& library) {
  std::vector<const char*> lines;
  convert_rows(library.channels, lines, [](auto& x) { return x.process; });
  return lines;
}

std::vector<program::Channel> channels(const Library& library) {
  std::vector<program::Channel> list;
  convert_rows(library.channels, list, channel_of);
  return list;
}

Program program_of(const Library& library, std::size_t channel) {
  Program result{channel_of(library.channels[channel]), formulas_of(library), {}, kernels_of(library)};
  const abi1::Plan& stored = *library.plans[result.channel.plan];
  program::Plan& plan = result.plan;
  plan.order = static_cast<Order>(library.order);
  plan.coupling_orders = {{std::string(program::CouplingOrder::strong), 2 * stored.alpha_s_power}};
  plan.halved = stored.halved;
  plan.drops_diagrams =
      std::ranges::count(result.formulas.parameters, "dropped diagrams", &program::Parameter::name) > 0;
  plan.current_size = stored.current_size;
  plan.born_currents = stored.born_currents;
  plan.sectors = stored.sectors;
  plan.basis_size = stored.basis_size;

  program::FormulaBuilder builder(result.formulas);
  import_trees(stored, plan);
  import_colours(stored, plan);
  import_loops(stored, builder, plan);
  program::add_qcd_constants(builder,
                             {library.light_flavours,
                              {library.heavy_flavours.begin(), library.heavy_flavours.end()},
                              library.scheme == abi1::Library::dred},
                             plan);
  return result;
}

}  // namespace amplgen::imported
