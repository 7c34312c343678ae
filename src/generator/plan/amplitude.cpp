#include "generator/plan/amplitude.hpp"

#include <algorithm>

#include "generator/plan/loops.hpp"

namespace amplgen {
namespace {

program::Leg planned_leg(const Particle& particle, Workshop& workshop) {
  program::Leg leg{program::Leg::scalar, workshop.values.mass(particle), 1, 1, 1};
  if (particle.colour != Representation::singlet) leg.colours = particle.colour == Representation::octet ? 8 : 3;
  if (particle.spin == Spin::vector) {
    leg.kind = program::Leg::vector;
    leg.states = particle.mass ? 3 : 2;
  } else if (particle.spin == Spin::fermion) {
    leg.kind = particle.is_antiparticle ? program::Leg::barred_spinor : program::Leg::spinor;
    leg.states = particle.mass ? 2 : 1;
  }
  leg.summed = workshop.request.order == Request::Order::loop_induced ? 1 : leg.states;
  return leg;
}

/// Keeps one helicity of one leg, by preference the chirality of a massless fermion. Returns whether there is such a
/// leg.
bool halve_helicities(std::vector<std::vector<std::size_t>>& chiralities, std::vector<program::Leg>& legs) {
  if (chiralities.size() > 1) {
    chiralities.resize(chiralities.size() / 2);
    return true;
  }
  const auto leg = std::ranges::find(legs, Index{2}, &program::Leg::states);
  if (leg != legs.end()) leg->summed = 1;
  return leg != legs.end();
}

/// For a Hermitian Lagrangian, conjugating a loop's numerator reverses all helicities and turns each leg into its
/// antiparticle. Where that is the same process, the runtime needs only one helicity of a massless vector.
bool has_conjugate_helicities(const Workshop& workshop, const std::vector<std::size_t>& particles,
                              const std::vector<program::Leg>& legs) {
  const auto self_conjugate = [&](std::size_t p) { return workshop.request.model.particles[p].anti == p; };
  return !workshop.filter && std::ranges::all_of(particles, self_conjugate) &&
         std::ranges::count(legs, Index{2}, &program::Leg::states) > 0;
}

/// Returns whether the forest has a tree of this order.
bool add_born(const Forest& forest, int weak_order, Workshop& workshop, Currents& currents, ColourTables& colour,
              AmplitudePlan& plan) {
  const std::size_t before = plan.born_terms.size();
  for (const Node& node : forest.trees()) {
    if (node.weak_order != weak_order) continue;
    for (const Attachment& vertex : currents.attachments(forest, node)) {
      if (!currents.keeps_tree(vertex)) continue;
      const Index kernel = workshop.kernels.kernel(vertex.shape);
      if (kernel == no_index) continue;
      const ColourTables::Row row = colour.coordinates(vertex.colour);
      const Index junction = currents.junction(kernel, vertex.currents);
      const Index coupling = workshop.values.value(vertex.piece->coupling * vertex.factor * row.factor);
      plan.born_terms.push_back({junction, coupling, plan.sectors, row.row});
      if (AmplitudeOrigins* origins = workshop.amplitude_origins())
        origins->born_terms.push_back(currents.fork(vertex.currents));
    }
  }
  return plan.born_terms.size() > before;
}

/// Returns whether the forest has any tree that counts.
bool add_born_sectors(const Forest& forest, const std::vector<int>& weak_orders, Workshop& workshop, Currents& currents,
                      ColourTables& colour, AmplitudePlan& plan) {
  std::map<int, Index> sector_of_order;
  for (const int order : weak_orders) {
    if (add_born(forest, order, workshop, currents, colour, plan)) sector_of_order[order] = plan.sectors++;
  }
  for (const auto& [order, sector] : sector_of_order) {
    const auto partner = sector_of_order.find(weak_orders.front() + weak_orders.back() - order);
    if (partner != sector_of_order.end()) plan.born_products.push_back({sector, partner->second});
  }
  return !sector_of_order.empty();
}

}  // namespace

AmplitudePlan plan_amplitude(Workshop& workshop, const std::vector<std::size_t>& particles, const Census& census) {
  const Request& request = workshop.request;
  const bool loop_induced = request.order == Request::Order::loop_induced;
  if (workshop.origins != nullptr) workshop.origins->amplitudes.emplace_back();
  AmplitudePlan plan;
  plan.order = static_cast<Order>(request.order);
  plan.coupling_orders = {{std::string(program::CouplingOrder::strong), static_cast<Index>(2 * census.alpha_s_power)}};
  if (request.order == Request::Order::loop_interference) {
    plan.interference_gs_power = census.alpha_s_power + next_index(particles) - census.loop_weak_order;
  }
  plan.drops_diagrams = workshop.filter.has_value();
  std::vector<Representation> charged_legs;
  for (const std::size_t particle : particles) {
    plan.legs.push_back(planned_leg(request.model.particles[particle], workshop));
    plan.captions.legs.push_back(request.model.particles[particle].name + leg_numbers(1U << (plan.legs.size() - 1)));
    charged_legs.push_back(request.model.particles[particle].colour);
  }
  std::vector<std::vector<std::size_t>> chiralities = chirality_choices(workshop.fields, particles);
  plan.halved = loop_induced ? has_conjugate_helicities(workshop, particles, plan.legs)
                             : census.mirror_symmetric && halve_helicities(chiralities, plan.legs);

  Currents currents(workshop, plan);
  ColourTables colour(workshop.values, currents.colours(), plan);
  const auto forest_of = [&](const std::vector<std::size_t>& fields, int weak_order) {
    return Forest(workshop.fields, fields, weak_order, request.excluded_outside_loops,
                  workshop.filter ? Forest::Trees::apart : Forest::Trees::summed);
  };
  std::vector<Forest> forests;  // for the loops of each sector
  for (const std::vector<std::size_t>& fields : chiralities) {
    Forest forest = forest_of(fields, census.weak_orders.back());
    if (!loop_induced && !add_born_sectors(forest, census.weak_orders, workshop, currents, colour, plan)) continue;
    const bool serves_loops = forest.max_weak_order() == census.loop_weak_order;
    forests.push_back(serves_loops ? std::move(forest) : forest_of(fields, census.loop_weak_order));
  }
  plan.born_currents = next_index(plan.currents);

  if (request.order != Request::Order::lo) {
    Counterterms counterterms(workshop, currents, colour);
    LoopPlanner loops(workshop, currents, colour, counterterms, plan);
    for (Index sector = 0; sector < forests.size(); ++sector) {
      // A loop-induced amplitude numbers only the sectors in which it has a diagram.
      const std::size_t before = plan.colour_sums.size();
      loops.add(forests[sector], loop_induced ? plan.sectors : sector);
      if (request.order == Request::Order::nlo) counterterms.add_mass_derivatives(forests[sector], sector);
      if (loop_induced && plan.colour_sums.size() > before) {
        plan.born_products.push_back({plan.sectors, plan.sectors});
        ++plan.sectors;
      }
    }
    loops.write();
    counterterms.write(plan);
  }
  if (plan.born_products.empty()) {
    throw AbsentProcess(std::string(workshop.filter ? "all the diagrams that the card keeps" : "all its diagrams") +
                        " vanish at this order, by colour or by chirality");
  }
  colour.write_matrices(charged_legs);
  return plan;
}

}  // namespace amplgen
