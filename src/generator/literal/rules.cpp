#include "generator/literal/rules.hpp"

#include <algorithm>
#include <bit>

namespace amplgen::literal {
namespace {

/// What a line brings to the vertices at its ends.
struct LineLabels {
  SignedAtom momentum;  ///< from `from` to `to`
  Atom index_from;
  Atom index_to;
  int colour = 0;
  std::size_t propagator = 0;
};

class RuleWriter {
 public:
  RuleWriter(const DiagramGraph& graph, Symbols& symbols)
      : graph_(graph), symbols_(symbols), model_(symbols.model()), labels_(graph.lines.size()) {}

  GraphRules write() {
    route_loop();
    for (std::size_t line = 0; line < graph_.lines.size(); ++line) label(line);
    for (const DiagramVertex& vertex : graph_.vertices) add_vertex(vertex);
    follow_fermions();
    return std::move(rules_);
  }

 private:
  [[nodiscard]] const Particle& particle(std::size_t line) const {
    return model_.particles[graph_.lines[line].particle];
  }
  [[nodiscard]] bool is_leg(std::size_t line) const { return graph_.lines[line].from == DiagramLine::outside; }

  /// The momentum of line `to` less that of line `from`. Along the ring, each line's legs include those before.
  [[nodiscard]] SignedAtom difference(std::size_t to, std::size_t from) const {
    const Legs a = graph_.lines[to].legs;
    const Legs b = graph_.lines[from].legs;
    return symbols_.momentum((a & b) == b ? a ^ b : symbols_.all_legs() & ~(a ^ b));
  }

  /// The propagator from which the offsets have the fewest legs, by preference a boson's, becomes q_0.
  void route_loop() {
    std::vector<std::size_t> ring = graph_.ring;
    if (ring.empty()) return;
    if (ring.size() > 6) throw InputError("its loop has more than the six propagators that the form factors cover");
    const auto cost = [&](std::size_t origin) {
      int legs = 0;
      for (const std::size_t line : graph_.ring) legs += std::popcount(difference(line, origin).vector.number);
      return std::pair(legs, particle(origin).spin == Spin::fermion);
    };
    std::rotate(ring.begin(), std::ranges::min_element(ring, {}, cost), ring.end());
    for (std::size_t j = 0; j < ring.size(); ++j) {
      const Particle& running = particle(ring[j]);
      if (running.unitary_gauge) {
        throw InputError("'" + running.name +
                         "' runs in its loop, which needs Feynman gauge; give it a Goldstone boson in the model file");
      }
      if (running.ghost) rules_.loop_sign = -1;
      labels_[ring[j]].momentum = {1, atom(Atom::Kind::loop_momentum, j)};
      rules_.loop.offsets.push_back(difference(ring[j], ring[0]));
      std::vector<GiNaC::ex>& row = rules_.loop.matrix.emplace_back();
      for (const std::size_t other : ring) {
        row.push_back(symbols_.invariant(difference(ring[j], other).vector.number) - symbols_.squared_mass(running) -
                      symbols_.squared_mass(particle(other)));
      }
    }
  }

  void label(std::size_t line) {
    LineLabels& labels = labels_[line];
    if (!graph_.lines[line].in_loop) labels.momentum = symbols_.momentum(graph_.lines[line].legs);
    if (is_leg(line)) {
      labels.index_to = atom(Atom::Kind::polarisation, line);
      labels.colour = static_cast<int>(line);
      return;
    }
    if (particle(line).colour != Representation::singlet) labels.colour = --colour_index_;
    if (particle(line).spin == Spin::vector) {
      labels.index_from = atom(Atom::Kind::index, lorentz_indices_++);
      labels.index_to = particle(line).unitary_gauge ? atom(Atom::Kind::index, lorentz_indices_++) : labels.index_from;
    }
    labels.propagator = rules_.propagators.size();
    rules_.propagators.push_back(propagator(line));
  }

  [[nodiscard]] PropagatorRule propagator(std::size_t line) const {
    const DiagramLine& drawn = graph_.lines[line];
    const LineLabels& labels = labels_[line];
    PropagatorRule rule{&particle(line),
                        static_cast<std::size_t>(drawn.from),
                        static_cast<std::size_t>(drawn.to),
                        labels.momentum,
                        GiNaC::I,
                        {Monomial{}},
                        std::nullopt};
    if (rule.particle->is_antiparticle) {
      rule.particle = &model_.particles[rule.particle->anti];
      std::swap(rule.from, rule.to);
      rule.momentum.sign = -rule.momentum.sign;
    }
    const Atom p = rule.momentum.vector;
    const GiNaC::ex mass = symbols_.mass(*rule.particle);
    if (rule.particle->spin == Spin::fermion) {
      rule.numerator = {{rule.momentum.sign, {}, {p}}};
      if (!mass.is_zero()) rule.numerator.push_back({mass, {}, {}});
    } else if (rule.particle->spin == Spin::vector) {
      rule.constant = -GiNaC::I;
      if (rule.particle->unitary_gauge) {
        rule.numerator = {
            {1, {{labels.index_from, labels.index_to}}, {}},
            {-1 / symbols_.squared_mass(*rule.particle), {{p, labels.index_from}, {p, labels.index_to}}, {}}};
      }
    }
    if (!drawn.in_loop) {
      rule.denominator = symbols_.invariant(drawn.legs) - symbols_.squared_mass(*rule.particle);
      if (rule.denominator->is_zero()) throw InputError("its '" + rule.particle->name + "' propagator is on shell");
    }
    return rule;
  }

  [[nodiscard]] Monomial monomial(const DiagramVertex& vertex, const LorentzMonomial& lorentz) const {
    Monomial result;
    const auto resolve = [&](const LorentzVector& vector) {
      const LineEnd& end = vertex.slots[vector.leg];
      const LineLabels& labels = labels_[end.line];
      if (vector.kind == LorentzVector::Kind::index) return end.arrives ? labels.index_to : labels.index_from;
      result.coefficient *= end.arrives ? labels.momentum.sign : -labels.momentum.sign;
      return labels.momentum.vector;
    };
    for (const auto& [a, b] : lorentz.dots) result.dots.emplace_back(resolve(a), resolve(b));
    for (const LorentzVector& slashed : lorentz.slashes) result.gammas.push_back(resolve(slashed));
    if (lorentz.projector != Chirality::both) {
      result.gammas.push_back(atom(lorentz.projector == Chirality::left ? Atom::Kind::left : Atom::Kind::right));
    }
    return result;
  }

  void add_vertex(const DiagramVertex& drawn) {
    VertexRule& rule = rules_.vertices.emplace_back();
    rule.vertex = &model_.vertices[drawn.vertex];
    const int first_inner = colour_index_;
    for (const VertexTerm& term : rule.vertex->terms) {
      ColourGraph colour = term.colour;
      for (ColourTensor& tensor : colour) {
        for (int k = 0; k < index_count(tensor); ++k) {
          int& index = tensor.index[k];
          index = index < 0 ? first_inner + index : labels_[drawn.slots[index].line].colour;
          colour_index_ = std::min(colour_index_, index);
        }
      }
      auto piece = std::ranges::find(rule.pieces, colour, &VertexPiece::colour);
      if (piece == rule.pieces.end()) piece = rule.pieces.insert(piece, {term.coupling, colour, {}});
      piece->lorentz.push_back(monomial(drawn, term.lorentz));
      piece->lorentz.back().coefficient *= term.coupling;
    }
    for (VertexPiece& piece : rule.pieces) take_out_coupling(piece);
  }

  /// Couplings that are not proportional to each other, such as the two chiral ones of a Z, get short names.
  void take_out_coupling(VertexPiece& piece) {
    const bool proportional = std::ranges::all_of(piece.lorentz, [&](const Monomial& term) {
      return numeric_ratio(term.coefficient, piece.coupling).has_value();
    });
    for (Monomial& term : piece.lorentz) {
      term.coefficient = proportional ? numeric_ratio(term.coefficient, piece.coupling).value()
                                      : symbols_.abbreviated(term.coefficient);
    }
    if (!proportional) piece.coupling = 1;
  }

  /// Goes from the barred slot of each vertex to its plain one, and on along that line.
  void follow_line(std::size_t start, int barred) {
    FermionLine& line = rules_.lines.emplace_back();
    line.ends.barred = barred;
    std::size_t vertex = start;
    do {
      line.vertices.push_back(vertex);
      const LineEnd& next = graph_.vertices[vertex].slots[1];
      if (is_leg(next.line)) {
        line.ends.plain = static_cast<int>(next.line);
        return;
      }
      line.propagators.push_back(labels_[next.line].propagator);
      vertex = next.arrives ? graph_.lines[next.line].from : graph_.lines[next.line].to;
    } while (vertex != start);
  }

  void follow_fermions() {
    std::vector<int> order;
    for (int leg = 0; leg < symbols_.leg_count(); ++leg) {
      if (particle(leg).spin != Spin::fermion || !particle(leg).is_antiparticle) continue;
      follow_line(graph_.lines[leg].to, leg);
      order.insert(order.end(), {leg, rules_.lines.back().ends.plain});
    }
    for (std::size_t i = 0; i < order.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) rules_.permutation_sign *= order[j] > order[i] ? -1 : 1;
    }
    const auto is_fermion = [&](std::size_t line) { return particle(line).spin == Spin::fermion; };
    if (!graph_.ring.empty() && std::ranges::all_of(graph_.ring, is_fermion)) {
      follow_line(graph_.lines[graph_.ring.front()].to, -1);
      rules_.loop_sign = -1;
    }
  }

  const DiagramGraph& graph_;
  Symbols& symbols_;
  const Model& model_;
  std::vector<LineLabels> labels_;
  GraphRules rules_;
  std::size_t lorentz_indices_ = 0;
  int colour_index_ = 0;
};

}  // namespace

std::vector<ChainEnds> GraphRules::ends() const {
  std::vector<ChainEnds> all;
  all.reserve(lines.size());
  for (const FermionLine& line : lines) all.push_back(line.ends);
  return all;
}

GraphRules feynman_rules(const DiagramGraph& graph, Symbols& symbols) { return RuleWriter(graph, symbols).write(); }

}  // namespace amplgen::literal
