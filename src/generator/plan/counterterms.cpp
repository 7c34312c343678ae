#include "generator/plan/counterterms.hpp"

#include <algorithm>
#include <numeric>

#include "runtime/program/qcd.hpp"

namespace amplgen {
namespace {

bool is_heavy_quark(const Particle& particle) {
  return particle.spin == Spin::fermion && particle.colour != Representation::singlet && particle.mass;
}

/// The coupling in terms of the quarks' masses and of inputs.
GiNaC::ex in_quark_masses(GiNaC::ex coupling, const Model& model) {
  for (std::size_t index = model.parameters.size(); index-- > 0;) {
    const Parameter& parameter = model.parameters[index];
    const auto has_it = [&](const Particle& particle) { return is_heavy_quark(particle) && particle.mass == index; };
    if (parameter.definition && coupling.has(parameter.symbol) && std::ranges::none_of(model.particles, has_it)) {
      coupling = coupling.subs(parameter.symbol == *parameter.definition);
    }
  }
  return coupling;
}

}  // namespace

void Counterterms::add_rational(const std::vector<const Attachment*>& vertices,
                                const std::vector<const Particle*>& leaving, Index colour_sum, const GiNaC::ex& factor,
                                const std::optional<Outline>& origin) {
  RationalTerms::LoopKey loop;
  std::vector<std::size_t> met;
  for (std::size_t k = 0; k < vertices.size(); ++k) {
    loop.emplace_back(vertices[k]->shape, leaving[k]->mass ? leaving[k] : nullptr);
    met.insert(met.end(), vertices[k]->currents.begin(), vertices[k]->currents.end());
  }
  if (met.size() > 4) return;  // finite by power counting

  // With the currents in a fixed order, the terms of different loops meet in one junction.
  std::vector<std::size_t> sorted = met;
  std::ranges::sort(sorted, {}, [&](std::size_t current) {
    const FieldShape shape = currents_.shape(current);
    return std::tuple(shape.spin != Spin::fermion, !shape.barred, shape.spin, currents_.legs(current));
  });
  std::vector<int> slots;
  slots.reserve(met.size());
  for (const std::size_t current : met)
    slots.push_back(static_cast<int>(std::ranges::find(sorted, current) - sorted.begin()));
  for (const auto& term : workshop_.rational_terms.of(loop, slots, workshop_.request.model, workshop_.kernels)) {
    couplings_[{currents_.junction(term.kernel, sorted), colour_sum, 0}].add(factor * term.coefficient, origin);
  }
}

void Counterterms::add_mass_derivatives(const Forest& forest, Index sector) {
  for (Legs legs = 1; legs < forest.all_legs(); ++legs) {
    for (const int index : forest.subtrees_of(legs)) {
      const Subtree& subtree = forest.subtree(index);
      const Particle& particle = workshop_.fields.particle(subtree.field);
      if (is_heavy_quark(particle) && particle.is_antiparticle) add_insertions(forest, sector, subtree, index);
    }
  }
  for (const Node& node : forest.trees_by_vertex()) {
    if (node.weak_order == forest.max_weak_order()) add_coupling_derivatives(forest, sector, node);
  }
}

void Counterterms::add_insertions(const Forest& forest, Index sector, const Subtree& barred, int barred_index) {
  const std::size_t quark = workshop_.fields.fields()[barred.field].anti;
  const Particle& particle = workshop_.fields.particle(quark);
  const Piece unit{1, {{ColourTensor::Kind::triplet_delta, {0, 1, 0}}}, {{LorentzMonomial{}, 1}}};
  const Rule insertion{{barred.field, quark}, {unit}, 0, true};
  for (const int index : forest.subtrees_of(forest.all_legs() & ~barred.legs)) {
    const Subtree& plain = forest.subtree(index);
    if (plain.field != quark || plain.weak_order + barred.weak_order != forest.max_weak_order()) continue;
    for (const Attachment& vertex : currents_.attachments(forest, {0, {barred_index, index}, 0}, insertion)) {
      add(vertex, sector, particle, -GiNaC::I * workshop_.request.model.parameters[particle.mass.value()].symbol);
    }
  }
}

void Counterterms::add_coupling_derivatives(const Forest& forest, Index sector, const Node& node) {
  const Model& model = workshop_.request.model;
  const std::vector<std::size_t>& fields = workshop_.fields.rules()[node.rule].fields;
  const Particle& first = workshop_.fields.particle(fields[0]);
  const Particle& boson = workshop_.fields.particle(fields[2]);
  if (first.spin != Spin::fermion || first.colour == Representation::singlet || boson.spin != Spin::scalar) return;

  for (const Attachment& vertex : currents_.attachments(forest, node)) {
    const GiNaC::ex coupling = in_quark_masses(vertex.piece->coupling, model);
    GiNaC::ex unexplained = coupling;
    for (const Particle& quark : model.particles) {
      if (!is_heavy_quark(quark) || quark.is_antiparticle) continue;
      const GiNaC::symbol& mass = model.parameters[quark.mass.value()].symbol;
      const GiNaC::ex derivative = mass * coupling.diff(mass);
      if (!derivative.is_zero()) add(vertex, sector, quark, derivative);
      unexplained -= derivative;
    }
    if (!unexplained.expand().is_zero()) {
      throw InputError("the coupling of '" + boson.name + "' to '" + first.name +
                       "' is not proportional to a quark mass, and amplgen renormalises such couplings only through "
                       "the on-shell mass; use `order = lo`, or write the coupling with the quark's mass");
    }
  }
}

void Counterterms::add(const Attachment& vertex, Index sector, const Particle& quark, const GiNaC::ex& coupling) {
  if (!currents_.keeps_tree(vertex)) return;
  const auto row = colour_.projections(vertex.colour);
  const Index kernel = workshop_.kernels.kernel(vertex.shape);
  if (!row || kernel == no_index) return;
  const Index junction = currents_.junction(kernel, vertex.currents);
  const Index colour_sum = colour_.colour_sum(sector, row->row);
  const Index constant = program::quark_mass_constant(workshop_.values.builder(), workshop_.values.mass(quark));
  couplings_[{junction, colour_sum, constant}].sum += coupling * vertex.factor * row->factor;
}

void Counterterms::write(AmplitudePlan& plan) {
  for (const auto& [key, coupling] : couplings_) {
    const auto [junction, colour_sum, constant] = key;
    const bool cancels = coupling.sum.is_zero();
    if (AmplitudeOrigins* origins = workshop_.amplitude_origins(); origins != nullptr && constant == 0) {
      origins->rational_terms.push_back(
          {cancels ? no_index : next_index(plan.counterterms), junction, colour_sum, coupling.shares});
    }
    if (!cancels) plan.counterterms.push_back({junction, workshop_.values.value(coupling.sum), colour_sum, constant});
  }
}

}  // namespace amplgen
