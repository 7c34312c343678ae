#include "generator/model/vertex_rules.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <string>
#include <utility>

#include "generator/model/conservation.hpp"
#include "generator/model/expression.hpp"
#include "generator/model/particles.hpp"
#include "text/words.hpp"

namespace amplgen {
namespace {

/// The representation of the incoming particle that each index of the tensor belongs to.
std::vector<Representation> slot_representations(ColourTensor::Kind kind) {
  using enum Representation;
  switch (kind) {
    case ColourTensor::Kind::triplet_delta:
      return {antitriplet, triplet};
    case ColourTensor::Kind::octet_delta:
      return {octet, octet};
    case ColourTensor::Kind::generator:
      return {octet, antitriplet, triplet};
    case ColourTensor::Kind::structure:
      break;
  }
  return {octet, octet, octet};
}

std::string representation_with_article(Representation representation) {
  constexpr std::array names{"a singlet", "a triplet", "an antitriplet", "an octet"};
  return names[static_cast<std::size_t>(representation)];
}

/// Nothing if the expression is not homogeneous in `x`.
std::optional<GiNaC::numeric> homogeneous_degree(const GiNaC::ex& expression, const GiNaC::ex& x) {
  if (!expression.has(x)) return 0;
  if (expression.is_equal(x)) return 1;
  if (GiNaC::is_a<GiNaC::power>(expression)) {
    const auto base = homogeneous_degree(expression.op(0), x);
    return base ? std::optional(*base * GiNaC::ex_to<GiNaC::numeric>(expression.op(1))) : std::nullopt;
  }
  std::optional<GiNaC::numeric> total;
  for (const GiNaC::ex& operand : expression) {
    const auto degree = homogeneous_degree(operand, x);
    if (!degree || (total && GiNaC::is_a<GiNaC::add>(expression) && *total != *degree)) return std::nullopt;
    total = total && GiNaC::is_a<GiNaC::mul>(expression) ? *total + *degree : *degree;
  }
  return total;
}

class VertexCompleter {
 public:
  VertexCompleter(const Model& model, Vertex& vertex)
      : model_(model), vertex_(vertex), legs_(static_cast<int>(vertex.particles.size())) {}

  void complete(const GiNaC::symbol& gs) {
    check_legs();
    for (VertexTerm& term : vertex_.terms) {
      check_lorentz(term.lorentz);
      complete_colour(term.colour);
      check_colour(term.colour);
    }
    factor_out(gs);
    vertex_.terms = collect_terms(vertex_.terms);
  }

 private:
  [[noreturn]] void fail(const std::string& cause) const {
    throw InputError(vertex_.location, "vertex " + in_quotes(particle_names(model_, vertex_.particles)) + ": " + cause);
  }

  [[nodiscard]] const Particle& leg(int index) const {
    if (index >= legs_) fail("there is no leg " + std::to_string(index + 1));
    return model_.particles[vertex_.particles[static_cast<std::size_t>(index)]];
  }

  [[nodiscard]] std::string leg_name(int index) const {
    return "leg " + std::to_string(index + 1) + " (" + leg(index).name + ")";
  }

  void check_legs() const {
    if (legs_ < 3 || legs_ > 4) fail("a vertex has three or four legs");
    int anticommuting = 0;
    for (int i = 0; i < legs_; ++i) anticommuting += leg(i).spin == Spin::fermion || leg(i).ghost ? 1 : 0;
    if (anticommuting % 2 != 0) fail("fermions and ghosts come in pairs");
    if (anticommuting > 0 && legs_ == 4)
      fail("four legs with fermions or ghosts are not renormalisable, and not supported");
    const bool pair_first =
        (leg(0).ghost && leg(1).ghost) || (leg(0).spin == Spin::fermion && leg(1).spin == Spin::fermion);
    if (anticommuting > 0 && !(pair_first && leg(0).is_antiparticle && !leg(1).is_antiparticle)) {
      fail("the first leg must be an antifermion and the second a fermion (or an antighost and a ghost)");
    }
    if (const auto charge = broken_charge(model_, vertex_.particles, vertex_.particles.size())) {
      fail("it does not conserve " + model_.charges[*charge].description + " (all particles are incoming)");
    }
  }

  void check_lorentz(const LorentzMonomial& lorentz) const {
    const bool has_fermions = leg(0).spin == Spin::fermion;
    if (!has_fermions && (!lorentz.slashes.empty() || lorentz.projector != Chirality::both)) {
      fail("gamma, gamma5, PL and PR need a pair of fermions");
    }
    std::vector<LorentzVector> vectors = lorentz.slashes;
    for (const auto& [a, b] : lorentz.dots) vectors.insert(vectors.end(), {a, b});
    int momenta = 0;
    for (const LorentzVector& vector : vectors) {
      const bool is_vector = leg(vector.leg).spin == Spin::vector;
      if (vector.kind == LorentzVector::Kind::momentum) {
        ++momenta;
      } else if (!is_vector) {
        fail(leg_name(vector.leg) + " is no vector boson, so it has no Lorentz index");
      }
    }
    if (momenta > (legs_ == 3 && !has_fermions ? 1 : 0)) {
      fail("it is not renormalisable: only a vertex of three bosons or of ghosts may hold a momentum, and only one");
    }
    for (int i = 0; i < legs_; ++i) {
      if (leg(i).spin == Spin::vector &&
          std::ranges::count(vectors, LorentzVector{LorentzVector::Kind::index, i}) != 1) {
        fail("the Lorentz index of " + leg_name(i) + " must occur exactly once in each term");
      }
    }
  }

  void complete_colour(ColourGraph& graph) const {
    std::vector<int> coloured;
    for (int i = 0; i < legs_; ++i) {
      if (leg(i).colour != Representation::singlet) coloured.push_back(i);
    }
    if (graph.empty() && coloured.size() == 2)
      graph.push_back({ColourTensor::Kind::triplet_delta, {coloured[0], coloured[1], 0}});
    std::map<int, int> renumbered;
    for (ColourTensor& tensor : graph) {
      if (tensor.kind == ColourTensor::Kind::triplet_delta) orient_delta(tensor);
      for (int& index : tensor.index) {
        if (index < 0) index = renumbered.try_emplace(index, -1 - static_cast<int>(renumbered.size())).first->second;
      }
    }
  }

  void orient_delta(ColourTensor& delta) const {
    if (delta.index[0] < 0 || delta.index[1] < 0) fail("the indices of delta must be legs");
    const Representation first = leg(delta.index[0]).colour;
    if (first == Representation::octet) delta.kind = ColourTensor::Kind::octet_delta;
    if (first == Representation::triplet || (first == Representation::octet && delta.index[0] > delta.index[1])) {
      std::swap(delta.index[0], delta.index[1]);
    }
  }

  void check_colour(const ColourGraph& graph) const {
    std::map<int, std::vector<Representation>> uses;
    for (const ColourTensor& tensor : graph) {
      const std::vector<Representation> slots = slot_representations(tensor.kind);
      for (std::size_t k = 0; k < slots.size(); ++k) uses[tensor.index[k]].push_back(slots[k]);
    }
    for (auto& [index, slots] : uses) {
      std::ranges::sort(slots);
      if (index >= 0 && slots.front() != leg(index).colour) {
        fail(leg_name(index) + " is " + representation_with_article(leg(index).colour) +
             " of colour, but its index stands in the place of " + representation_with_article(slots.front()));
      }
      if (index < 0 && slots != std::vector{Representation::octet, Representation::octet} &&
          slots != std::vector{Representation::triplet, Representation::antitriplet}) {
        fail("a summed colour index must occur twice in a term: as two octets, or as a triplet and an antitriplet");
      }
    }
    for (int i = 0; i < legs_; ++i) {
      if (leg(i).colour != Representation::singlet && uses[i].size() != 1) {
        fail("the colour index of " + leg_name(i) + " must occur exactly once in each term");
      }
    }
  }

  void factor_out(const GiNaC::symbol& gs) {
    std::optional<GiNaC::numeric> power;
    for (VertexTerm& term : vertex_.terms) {
      const auto degree = homogeneous_degree(term.coupling, gs);
      if (!degree || (power && *power != *degree)) fail("all its terms must have the same power of gs");
      if (!degree->is_nonneg_integer() || *degree > legs_ - 2) {
        fail("its power of gs must be a whole number from 0 to " + std::to_string(legs_ - 2));
      }
      power = degree;
      vertex_.gs_power = degree->to_int();
      term.coupling = GiNaC::pow(gs, *degree) * term.coupling.subs(gs == 1);
    }
  }

  const Model& model_;
  Vertex& vertex_;
  int legs_;
};

}  // namespace

void complete_vertex(const Model& model, const GiNaC::symbol& gs, Vertex& vertex) {
  VertexCompleter(model, vertex).complete(gs);
}

std::vector<VertexTerm> collect_terms(const std::vector<VertexTerm>& terms) {
  std::vector<VertexTerm> summed;
  for (const VertexTerm& term : terms) add_term(summed, term);
  // Gives each structure its whole left- and right-handed coupling, or one coupling for both.
  std::vector<VertexTerm> collected;
  while (!summed.empty()) {
    VertexTerm term = summed.front();
    GiNaC::ex left = 0;
    GiNaC::ex right = 0;
    std::erase_if(summed, [&](const VertexTerm& other) {
      term.lorentz.projector = other.lorentz.projector;
      if (other.colour != term.colour || other.lorentz != term.lorentz) return false;
      if (other.lorentz.projector != Chirality::right) left += other.coupling;
      if (other.lorentz.projector != Chirality::left) right += other.coupling;
      return true;
    });
    const auto add = [&](const GiNaC::ex& coupling, Chirality projector) {
      term.coupling = coupling;
      term.lorentz.projector = projector;
      add_term(collected, term);
    };
    if (left.is_equal(right)) {
      add(left, Chirality::both);
    } else {
      add(left, Chirality::left);
      add(right, Chirality::right);
    }
  }
  return collected;
}

}  // namespace amplgen
