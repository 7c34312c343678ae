// The tables of a descriptor: their tags, and which member of a row each column holds. The generator writes by this
// file, and the runtime reads by it.
//
// Stored libraries rest on the tags and on the names and the order of the columns. So a new column goes to the end of
// its table, and the default of its member must suit the libraries that lack it. The entries of a list, such as a
// junction's inputs, cannot get new columns.
#pragma once

#include <concepts>
#include <cstdint>
#include <string_view>
#include <tuple>
#include <type_traits>

#include "runtime/program/channel.hpp"
#include "runtime/program/contract.hpp"
#include "runtime/program/plan.hpp"

namespace amplgen::program {

inline constexpr std::uint32_t descriptor_version = 1;

template <class... Members>
struct Columns {
  constexpr explicit Columns(std::string_view of_names, Members... pointers) : names(of_names), members(pointers...) {}

  std::string_view names;
  std::tuple<Members...> members;
};

/// A number or a text is a row of one column.
template <class Row>
inline constexpr auto columns_of = Columns("entry");

template <class Row>
concept HasColumns = std::tuple_size_v<decltype(columns_of<Row>.members)> >
0;

template <>
inline constexpr auto columns_of<Rational> = Columns("numerator denominator", &Rational::numerator,
                                                     &Rational::denominator);
template <>
inline constexpr auto columns_of<Operation> = Columns("kind a b", &Operation::kind, &Operation::a, &Operation::b);
template <>
inline constexpr auto columns_of<Parameter> = Columns("name value derived start range fixed_because slha",
                                                      &Parameter::name, &Parameter::value, &Parameter::derived,
                                                      &Parameter::start, &Parameter::range, &Parameter::fixed_because,
                                                      &Parameter::slha);
template <>
inline constexpr auto columns_of<Requirement> = Columns("value text", &Requirement::value, &Requirement::text);
template <>
inline constexpr auto columns_of<Mass> = Columns("mass squared", &Mass::mass, &Mass::squared);
template <>
inline constexpr auto columns_of<Constant> = Columns("pole logarithm finite", &Constant::pole, &Constant::logarithm,
                                                     &Constant::finite);
template <>
inline constexpr auto columns_of<ChannelLeg> = Columns("name pdg plan_leg", &ChannelLeg::name, &ChannelLeg::pdg,
                                                       &ChannelLeg::plan_leg);
template <>
inline constexpr auto columns_of<Channel> = Columns("plan incoming identical_permutations legs", &Channel::plan,
                                                    &Channel::incoming, &Channel::identical_permutations,
                                                    &Channel::legs);
template <>
inline constexpr auto columns_of<CouplingOrder> = Columns("name power", &CouplingOrder::name, &CouplingOrder::power);
template <>
inline constexpr auto columns_of<Plan> = Columns(
    "order coupling_orders halved drops_diagrams current_size born_currents sectors basis_size light_flavours "
    "loop_factor running scheme_shift born_constant interference_gs_power",
    &Plan::order, &Plan::coupling_orders, &Plan::halved, &Plan::drops_diagrams, &Plan::current_size,
    &Plan::born_currents, &Plan::sectors, &Plan::basis_size, &Plan::light_flavours, &Plan::loop_factor, &Plan::running,
    &Plan::scheme_shift, &Plan::born_constant, &Plan::interference_gs_power);
template <>
inline constexpr auto columns_of<Leg> = Columns("kind mass colours states summed casimir gamma k_constant", &Leg::kind,
                                                &Leg::mass, &Leg::colours, &Leg::states, &Leg::summed, &Leg::casimir,
                                                &Leg::gamma, &Leg::k_constant);
template <>
inline constexpr auto columns_of<Wavefunction> = Columns("leg chirality current", &Wavefunction::leg,
                                                         &Wavefunction::chirality, &Wavefunction::current);
template <>
inline constexpr auto columns_of<Junction::Input> = Columns("current legs", &Junction::Input::current,
                                                            &Junction::Input::legs);
template <>
inline constexpr auto columns_of<Junction> = Columns("kernel helicities helicity_map inputs", &Junction::kernel,
                                                     &Junction::helicities, &Junction::helicity_map, &Junction::inputs);
template <>
inline constexpr auto columns_of<Production> = Columns("junction coupling", &Production::junction,
                                                       &Production::coupling);
template <>
inline constexpr auto columns_of<Current> = Columns("current blocks legs mass end", &Current::current, &Current::blocks,
                                                    &Current::legs, &Current::mass, &Current::end);
template <>
inline constexpr auto columns_of<RowEntry> = Columns("basis rational", &RowEntry::basis, &RowEntry::rational);
template <>
inline constexpr auto columns_of<BasisTerm> = Columns("basis trace rational", &BasisTerm::basis, &BasisTerm::trace,
                                                      &BasisTerm::rational);
template <>
inline constexpr auto columns_of<BornTerm> = Columns("junction coupling sector row", &BornTerm::junction,
                                                     &BornTerm::coupling, &BornTerm::sector, &BornTerm::row);
template <>
inline constexpr auto columns_of<BornProduct> = Columns("left right", &BornProduct::left, &BornProduct::right);
template <>
inline constexpr auto columns_of<ColourSum> = Columns("sector row", &ColourSum::sector, &ColourSum::row);
template <>
inline constexpr auto columns_of<Counterterm> = Columns("junction coupling colour_sum constant", &Counterterm::junction,
                                                        &Counterterm::coupling, &Counterterm::colour_sum,
                                                        &Counterterm::constant);
template <>
inline constexpr auto columns_of<Step> =
    Columns("junction colour_sum coupling permutation remaining_helicities level rank_in rank_out clears offset mass",
            &Step::junction, &Step::colour_sum, &Step::coupling, &Step::permutation, &Step::remaining_helicities,
            &Step::level, &Step::rank_in, &Step::rank_out, &Step::clears, &Step::offset, &Step::mass);
template <>
inline constexpr auto columns_of<Trace> = Columns("loop end rank dimension reflected sector", &Trace::loop, &Trace::end,
                                                  &Trace::rank, &Trace::dimension, &Trace::reflected, &Trace::sector);
template <>
inline constexpr auto columns_of<Denominator> = Columns("legs mass", &Denominator::legs, &Denominator::mass);
template <>
inline constexpr auto columns_of<Loop> = Columns("rank denominators", &Loop::rank, &Loop::denominators);
template <>
inline constexpr auto columns_of<OlpContract> =
    Columns("release first_label strip fermi_constant accuracy_target needs_glue", &OlpContract::release,
            &OlpContract::first_label, &OlpContract::strip, &OlpContract::fermi_constant, &OlpContract::accuracy_target,
            &OlpContract::needs_glue);
template <>
inline constexpr auto columns_of<OlpProcess> = Columns("type part omit incoming pdg is_empty", &OlpProcess::type,
                                                       &OlpProcess::part, &OlpProcess::omit, &OlpProcess::incoming,
                                                       &OlpProcess::pdg, &OlpProcess::is_empty);
template <>
inline constexpr auto columns_of<OlpSetting> = Columns("name value", &OlpSetting::name, &OlpSetting::value);

// Each of these calls visit(tag, rows). The members of the owner itself are one more table, of one row.

template <class Owner, class Visit>
requires std::same_as<std::remove_const_t<Owner>, Formulas>
void for_each_table(Owner& formulas, const Visit& visit) {
  visit("rationals", formulas.rationals);
  visit("operations", formulas.operations);
  visit("parameters", formulas.parameters);
  visit("requirements", formulas.requirements);
  visit("masses", formulas.masses);
  visit("constants", formulas.constants);
}

template <class Owner, class Visit>
requires std::same_as<std::remove_const_t<Owner>, Plan>
void for_each_table(Owner& plan, const Visit& visit) {
  visit("legs", plan.legs);
  visit("wavefunctions", plan.wavefunctions);
  visit("maps", plan.maps);
  visit("junctions", plan.junctions);
  visit("productions", plan.productions);
  visit("currents", plan.currents);
  visit("rows", plan.rows);
  visit("row_entries", plan.row_entries);
  visit("basis_terms", plan.basis_terms);
  visit("born_terms", plan.born_terms);
  visit("born_products", plan.born_products);
  visit("colour_matrices", plan.colour_matrices);
  visit("colour_sums", plan.colour_sums);
  visit("counterterms", plan.counterterms);
  visit("steps", plan.steps);
  visit("traces", plan.traces);
  visit("loops", plan.loops);
}

template <class Owner, class Visit>
requires std::same_as<std::remove_const_t<Owner>, OlpContract>
void for_each_table(Owner& contract, const Visit& visit) {
  visit("lines", contract.lines);
  visit("processes", contract.processes);
  visit("settings", contract.settings);
  visit("optional_masses", contract.optional_masses);
}

}  // namespace amplgen::program
