// Compares vertices numerically, with their colour indices contracted with generic real vectors of SU(3), so that it
// does not matter in which of its equivalent forms a structure is written.
#include <algorithm>
#include <cmath>
#include <complex>
#include <map>
#include <numeric>
#include <utility>

#include "generator/model/particles.hpp"
#include "generator/model/vertex_rules.hpp"
#include "text/words.hpp"

namespace amplgen {
namespace {

using CheckNumber = std::complex<double>;

struct ColourComponent {
  std::array<int, 3> index;
  CheckNumber value;
};

/// Half the Gell-Mann matrices.
std::vector<ColourComponent> su3_generator_components() {
  const double eighth = 0.5 / std::sqrt(3.0);
  std::vector<ColourComponent> components{
      {{2, 0, 0}, 0.5}, {{2, 1, 1}, -0.5}, {{7, 0, 0}, eighth}, {{7, 1, 1}, eighth}, {{7, 2, 2}, -2 * eighth}};
  for (const auto& [a, i, j] : {std::array{0, 0, 1}, std::array{3, 0, 2}, std::array{5, 1, 2}}) {
    components.insert(components.end(),
                      {{{a, i, j}, 0.5}, {{a, j, i}, 0.5}, {{a + 1, i, j}, {0, -0.5}}, {{a + 1, j, i}, {0, 0.5}}});
  }
  return components;
}

/// The non-zero components of each kind of tensor, with f^abc = 4 Im Tr(T^a T^b T^c).
std::map<ColourTensor::Kind, std::vector<ColourComponent>> su3_components() {
  using Kind = ColourTensor::Kind;
  std::map<Kind, std::vector<ColourComponent>> components{{Kind::generator, su3_generator_components()}};
  for (int i = 0; i < 3; ++i) components[Kind::triplet_delta].push_back({{i, i, 0}, 1.0});
  for (int a = 0; a < 8; ++a) components[Kind::octet_delta].push_back({{a, a, 0}, 1.0});
  std::map<std::array<int, 3>, double> f;
  const std::vector<ColourComponent>& t = components[Kind::generator];
  for (const ColourComponent& a : t) {
    for (const ColourComponent& b : t) {
      for (const ColourComponent& c : t) {
        if (a.index[2] != b.index[1] || b.index[2] != c.index[1] || c.index[2] != a.index[1]) continue;
        f[{a.index[0], b.index[0], c.index[0]}] += 4 * (a.value * b.value * c.value).imag();
      }
    }
  }
  for (const auto& [index, value] : f) {
    if (std::abs(value) > 1e-12) components[Kind::structure].push_back({index, value});
  }
  return components;
}

/// Eight components, with no pattern among them, for each of four legs.
std::array<double, 32> generic_colour_vectors() {
  std::array<double, 32> components{};
  for (std::size_t i = 0; i < components.size(); ++i) components[i] = std::sin(static_cast<double>(1 + i * i));
  return components;
}

/// The coefficient of each independent Lorentz structure.
struct VertexCoefficients {
  std::map<LorentzMonomial, CheckNumber> values;
  double scale = 0.0;  ///< of the couplings that went into them
};

bool same_coefficients(VertexCoefficients a, const VertexCoefficients& b) {
  for (const auto& [structure, value] : b.values) a.values[structure] -= value;
  return std::ranges::all_of(a.values,
                             [&](const auto& entry) { return std::abs(entry.second) <= 1e-10 * (a.scale + b.scale); });
}

/// The rule that the Hermitian conjugate of a Lagrangian's term gives: the i and each derivative bring a sign.
VertexCoefficients hermitian_conjugate(const VertexCoefficients& vertex) {
  VertexCoefficients conjugate{{}, vertex.scale};
  for (const auto& [written, value] : vertex.values) {
    LorentzMonomial structure = written;
    if (structure.slashes.empty()) {
      structure.projector = structure.projector == Chirality::left ? Chirality::right : Chirality::left;
    }
    const bool has_momentum = std::ranges::any_of(
        structure.dots, [](const auto& dot) { return dot.second.kind == LorentzVector::Kind::momentum; });
    conjugate.values[structure] = has_momentum ? std::conj(value) : -std::conj(value);
  }
  return conjugate;
}

class SymmetryChecker {
 public:
  SymmetryChecker(const Model& model, const ParameterValues& values) : model_(model), values_(values) {}

  void check() {
    for (const Vertex& vertex : model_.vertices) {
      const auto [first, is_new] = by_particles_.emplace(sorted(vertex.particles), &vertex);
      if (!is_new) fail(vertex, "these particles already have a vertex, at " + place(*first->second));
    }
    for (const Vertex& vertex : model_.vertices) check_identical_legs(vertex);
    for (const Vertex& vertex : model_.vertices) {
      if (!model_.particles[vertex.particles[0]].ghost && !vertex.terms.empty()) check_conjugate(vertex);
    }
  }

 private:
  using Slots = std::array<int, 4>;  ///< the new number of each leg
  static constexpr Slots as_written{0, 1, 2, 3};

  static std::vector<std::size_t> sorted(std::vector<std::size_t> particles) {
    std::ranges::sort(particles);
    return particles;
  }

  static std::string place(const Vertex& vertex) {
    return vertex.location.file + ":" + std::to_string(vertex.location.line);
  }

  [[noreturn]] void fail(const Vertex& vertex, const std::string& cause) const {
    throw InputError(vertex.location, "vertex " + in_quotes(particle_names(model_, vertex.particles)) + ": " + cause);
  }

  /// The sum over the components of the tensors from `first` on, with the summed indices in `fixed` held.
  CheckNumber contract(const ColourGraph& graph, std::size_t first, const std::array<int, 6>& fixed) const {
    if (first == graph.size()) return 1.0;
    const ColourTensor& tensor = graph[first];
    const std::size_t rank = tensor.kind >= ColourTensor::Kind::generator ? 3 : 2;
    CheckNumber total = 0.0;
    for (const ColourComponent& component : components_.at(tensor.kind)) {
      std::array<int, 6> now = fixed;  // Each holds its index's value plus one, or zero while it is free.
      CheckNumber value = component.value;
      for (std::size_t k = 0; k < rank && value != 0.0; ++k) {
        const int colour = component.index[k] + 1;
        if (tensor.index[k] >= 0) {
          value *= leg_vectors_[8 * tensor.index[k] + component.index[k]];
          continue;
        }
        int& held = now.at(static_cast<std::size_t>(-1 - tensor.index[k]));
        if (held != 0 && held != colour) value = 0.0;
        held = colour;
      }
      if (value != 0.0) total += value * contract(graph, first + 1, now);
    }
    return total;
  }

  CheckNumber colour_value(ColourGraph graph, const Slots& slots) {
    for (ColourTensor& tensor : graph) {
      for (int& index : tensor.index) index = index < 0 ? index : slots[static_cast<std::size_t>(index)];
    }
    const auto [entry, is_new] = colour_values_.try_emplace(graph);
    if (is_new) entry->second = contract(graph, 0, {});
    return entry->second;
  }

  /// Uses p3 = -p1 - p2, and splits every structure into its two chiralities.
  static void add_structure(VertexCoefficients& sum, LorentzMonomial structure, CheckNumber value) {
    for (auto& [index, other] : structure.dots) {
      if (other != LorentzVector{LorentzVector::Kind::momentum, 2}) continue;
      for (other.leg = 0; other.leg < 2; ++other.leg) add_structure(sum, structure, -value);
      return;
    }
    std::sort(structure.dots.begin(), structure.dots.end());
    const Chirality written = structure.projector;
    for (const Chirality projector : {Chirality::left, Chirality::right}) {
      structure.projector = projector;
      if (written == projector || written == Chirality::both) sum.values[structure] += value;
    }
  }

  VertexCoefficients coefficients(const Vertex& vertex, const Slots& slots) {
    VertexCoefficients sum;
    for (const VertexTerm& term : vertex.terms) {
      LorentzMonomial structure = term.lorentz;
      for (auto& [a, b] : structure.dots) {
        a.leg = slots[static_cast<std::size_t>(a.leg)];
        b.leg = slots[static_cast<std::size_t>(b.leg)];
        if (b < a) std::swap(a, b);
      }
      const CheckNumber coupling = values_(term.coupling);
      if (!is_finite_value(coupling)) fail(vertex, "its coupling is not finite");
      sum.scale += std::abs(coupling);
      add_structure(sum, structure, coupling * colour_value(term.colour, slots));
    }
    return sum;
  }

  void check_identical_legs(const Vertex& vertex) {
    for (std::size_t j = 1; j < vertex.particles.size(); ++j) {
      for (std::size_t i = 0; i < j; ++i) {
        if (vertex.particles[i] != vertex.particles[j]) continue;
        Slots swapped = as_written;
        std::swap(swapped[i], swapped[j]);
        if (!same_coefficients(coefficients(vertex, as_written), coefficients(vertex, swapped))) {
          fail(vertex, "it is not symmetric in the identical legs " + std::to_string(i + 1) + " and " +
                           std::to_string(j + 1) + "; write the whole Feynman rule, summed over their orders");
        }
        break;  // Swaps with the first of its kind generate all permutations.
      }
    }
  }

  void check_conjugate(const Vertex& vertex) {
    std::vector<std::size_t> antiparticles = vertex.particles;
    for (std::size_t& particle : antiparticles) particle = model_.particles[particle].anti;
    const auto found = by_particles_.find(sorted(antiparticles));
    if (found == by_particles_.end()) {
      if (model_.particles[antiparticles[0]].spin == Spin::fermion) std::swap(antiparticles[0], antiparticles[1]);
      fail(vertex,
           "its Hermitian conjugate, the vertex " + in_quotes(particle_names(model_, antiparticles)) + ", is missing");
    }
    const Vertex& partner = *found->second;
    Slots slots = as_written;
    for (std::size_t leg = 0; leg < partner.particles.size(); ++leg) {
      const auto match = std::ranges::find(antiparticles, partner.particles[leg]);
      slots[leg] = static_cast<int>(match - antiparticles.begin());
      *match = model_.particles.size();  // Taken.
    }
    if (same_coefficients(hermitian_conjugate(coefficients(vertex, as_written)), coefficients(partner, slots))) return;
    fail(vertex, (&partner == &vertex ? "it does not come from a Hermitian Lagrangian"
                                      : "it is not the Hermitian conjugate of the vertex at " + place(partner)) +
                     "; check the signs, conj() and the factor I of the Feynman rule");
  }

  const Model& model_;
  const ParameterValues& values_;
  std::map<ColourTensor::Kind, std::vector<ColourComponent>> components_ = su3_components();
  std::array<double, 32> leg_vectors_ = generic_colour_vectors();
  std::map<std::vector<std::size_t>, const Vertex*> by_particles_;
  std::map<ColourGraph, CheckNumber> colour_values_;
};

}  // namespace

void check_vertex_symmetries(const Model& model, const ParameterValues& values) {
  SymmetryChecker(model, values).check();
}

}  // namespace amplgen
