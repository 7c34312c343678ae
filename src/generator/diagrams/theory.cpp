#include "generator/diagrams/theory.hpp"

#include <algorithm>
#include <numeric>
#include <optional>
#include <set>

namespace amplgen {
namespace {

Chirality opposite(Chirality chirality) {
  if (chirality == Chirality::both) return chirality;
  return chirality == Chirality::left ? Chirality::right : Chirality::left;
}

/// The monomial between a barred and a plain spinor of these chiralities; nothing if it vanishes there. Between two
/// Weyl fields it gains no projector, so that the rational terms still see which vertex is the axial one.
std::optional<LorentzMonomial> between(LorentzMonomial monomial, Chirality barred, Chirality plain) {
  const Chirality from_barred = monomial.slashes.size() % 2 == 1 ? barred : opposite(barred);
  std::set<Chirality> required{from_barred, plain, monomial.projector};
  required.erase(Chirality::both);
  if (required.size() > 1) return std::nullopt;
  if ((barred == Chirality::both) != (plain == Chirality::both)) monomial.projector = *required.begin();
  return monomial;
}

void add_to_pieces(std::vector<Piece>& pieces, const GiNaC::ex& coupling, const ColourGraph& colour,
                   const LorentzMonomial& monomial) {
  for (Piece& piece : pieces) {
    if (piece.colour != colour) continue;
    const GiNaC::ex ratio = coupling / piece.coupling;
    if (!GiNaC::is_a<GiNaC::numeric>(ratio)) continue;
    add_term(piece.lorentz, monomial, GiNaC::ex_to<GiNaC::numeric>(ratio));
    return;
  }
  pieces.push_back({coupling, colour, {{monomial, 1}}});
}

bool is_mirror_symmetric(const Model& model, const Vertex& vertex) {
  std::multiset<std::size_t> antiparticles;
  for (const std::size_t particle : vertex.particles) antiparticles.insert(model.particles[particle].anti);
  return antiparticles == std::multiset(vertex.particles.begin(), vertex.particles.end()) &&
         std::ranges::all_of(vertex.terms,
                             [](const VertexTerm& term) { return term.lorentz.projector == Chirality::both; });
}

}  // namespace

bool same_terms(const Vertex& a, const Vertex& b) {
  return std::ranges::is_permutation(a.terms, b.terms, [](const VertexTerm& x, const VertexTerm& y) {
    return x.colour == y.colour && x.lorentz == y.lorentz && x.coupling.is_equal(y.coupling);
  });
}

Theory::Theory(const Model& model, Fermions fermions) : model_(&model), fields_of_(model.particles.size()) {
  for (std::size_t p = 0; p < model.particles.size(); ++p) {
    const Particle& particle = model.particles[p];
    const bool split = fermions == Fermions::weyl_if_massless && particle.spin == Spin::fermion && !particle.mass;
    for (const Chirality chirality : {Chirality::both, Chirality::left, Chirality::right}) {
      if (split == (chirality == Chirality::both)) continue;
      fields_of_[p].push_back(fields_.size());
      fields_.push_back({p, chirality, 0});
    }
  }
  for (std::size_t p = 0; p < model.particles.size(); ++p) {
    for (std::size_t k = 0; k < fields_of_[p].size(); ++k) {
      fields_[fields_of_[p][k]].anti = fields_of_[model.particles[p].anti][k];
    }
  }
  for (const Vertex& vertex : model.vertices) {
    std::vector<std::size_t> fields;
    for (const std::size_t particle : vertex.particles) fields.push_back(fields_of_[particle].front());
    for (const std::size_t first : fields_of_[vertex.particles[0]]) {
      for (const std::size_t second : fields_of_[vertex.particles[1]]) {
        fields[0] = first;
        fields[1] = second;
        add_rule(vertex, fields);
      }
    }
  }
}

void Theory::add_rule(const Vertex& vertex, const std::vector<std::size_t>& fields) {
  const int legs = static_cast<int>(fields.size());
  Rule rule{fields, {}, legs - 2 - vertex.gs_power, is_mirror_symmetric(*model_, vertex)};
  rule.vertex = static_cast<std::size_t>(&vertex - model_->vertices.data());
  for (const VertexTerm& term : vertex.terms) {
    const auto monomial = between(term.lorentz, fields_[fields[0]].chirality, fields_[fields[1]].chirality);
    if (!monomial) continue;
    const auto structures = std::ranges::count(term.colour, ColourTensor::Kind::structure, &ColourTensor::kind);
    add_to_pieces(rule.pieces, term.coupling * GiNaC::pow(-GiNaC::I, structures), term.colour, *monomial);
  }
  std::erase_if(rule.pieces, [](const Piece& piece) { return piece.lorentz.empty(); });
  if (rule.pieces.empty()) return;

  // The rule is symmetric in identical fields, so one placement of each choice of fields is all there is.
  std::vector<int> slots(legs);
  std::iota(slots.begin(), slots.end(), 0);
  std::set<std::vector<std::size_t>> placed;
  do {
    std::vector<std::size_t> given;
    for (const int slot : slots) {
      given.push_back(fields[slot]);
      if (!std::ranges::is_sorted(given)) break;
      if (placed.insert(given).second) placements_[given].push_back({rules_.size(), slots});
    }
  } while (std::next_permutation(slots.begin(), slots.end()));
  rules_.push_back(std::move(rule));
}

FieldShape Theory::shape(std::size_t field) const {
  const Particle& p = particle(field);
  return {.spin = p.spin,
          .barred = p.spin == Spin::fermion && p.is_antiparticle,
          .chirality = fields_[field].chirality,
          .massive = p.mass.has_value() && (p.spin == Spin::fermion || p.unitary_gauge)};
}

const std::vector<Placement>& Theory::placements(const std::vector<std::size_t>& fields) const {
  const auto found = placements_.find(fields);
  return found == placements_.end() ? no_placements_ : found->second;
}

}  // namespace amplgen
