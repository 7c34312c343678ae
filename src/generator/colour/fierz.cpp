#include "generator/colour/fierz.hpp"

#include <cln/integer.h>

#include <optional>
#include <utility>

namespace amplgen {
namespace {

using GiNaC::ex;

GiNaC::exvector summands_of(const ex& sum) {
  if (sum.is_zero()) return {};
  return GiNaC::is_a<GiNaC::add>(sum) ? GiNaC::exvector(sum.begin(), sum.end()) : GiNaC::exvector{sum};
}

/// Writes tensors as Kronecker deltas of fundamental indices. An octet index is a pair of those: the end of the line
/// that runs into its generator, and the start of the line that leaves it.
class Deltas {
 public:
  explicit Deltas(const GiNaC::symbol& colours) : colours_(colours) {}

  /// With the Fierz identity for each summed octet index that it is the second tensor to have.
  ex of(const ColourTensor& tensor) {
    const auto [a, b, c] = tensor.index;
    fierz_ = 1;
    switch (tensor.kind) {
      case ColourTensor::Kind::triplet_delta:
        return line(triplet(a).start, triplet(b).end);
      case ColourTensor::Kind::generator: {
        const Ends generator = octet(a, false);
        return fierz_ * line(triplet(b).start, generator.end) * line(generator.start, triplet(c).end);
      }
      case ColourTensor::Kind::octet_delta: {
        const ex product = trace({octet(a, false), octet(b, false)});
        return 2 * fierz_ * product;
      }
      case ColourTensor::Kind::structure: {
        const std::vector<Ends> x{octet(a, true), octet(b, true), octet(c, true)};
        return 2 * fierz_ * (trace(x) - trace({x[1], x[0], x[2]}));
      }
    }
    return 0;
  }

  /// Splits a product of deltas of free indices into its flow and its coefficient. Gives nothing if it holds the trace
  /// of a single generator.
  [[nodiscard]] std::optional<std::pair<Flow, ex>> read(const ex& product) const {
    std::pair<Flow, ex> term{0, 1};
    const bool is_product = GiNaC::is_a<GiNaC::mul>(product);
    for (const ex& factor : is_product ? GiNaC::exvector(product.begin(), product.end()) : GiNaC::exvector{product}) {
      if (!GiNaC::is_a<GiNaC::indexed>(factor)) {
        term.second *= factor;
        continue;
      }
      const bool starts_first = starts_.contains(factor.op(1));
      const int from = starts_.at(factor.op(starts_first ? 1 : 2));
      const int to = ends_.at(factor.op(starts_first ? 2 : 1));
      if (from == to) return std::nullopt;
      term.first = with_line(term.first, from, to);
    }
    return term;
  }

 private:
  struct Ends {
    ex start;
    ex end;
    bool in_commutator = false;
  };

  static ex line(const ex& start, const ex& end) { return GiNaC::delta_tensor(start, end); }

  static ex trace(const std::vector<Ends>& generators) {
    ex product = 1;
    for (std::size_t k = 0; k < generators.size(); ++k) {
      product *= line(generators[k].start, generators[(k + 1) % generators.size()].end);
    }
    return product;
  }

  [[nodiscard]] ex new_index() const { return GiNaC::idx(GiNaC::symbol(), colours_); }

  Ends new_ends(int index) {
    Ends ends{new_index(), new_index()};
    if (index >= 0) starts_[ends.start] = ends_[ends.end] = index;
    return ends;
  }

  Ends triplet(int index) {
    if (index >= 0) return new_ends(index);
    const ex name = new_index();
    return summed_.try_emplace(index, Ends{name, name}).first->second;
  }

  /// T^a_ij T^a_kl = (delta_il delta_kj - delta_ij delta_kl / Nc) / 2, and the last term drops out of a commutator.
  Ends octet(int index, bool in_commutator) {
    Ends ends = new_ends(index);
    ends.in_commutator = in_commutator;
    if (index >= 0) return ends;
    const auto [entry, is_first] = summed_.try_emplace(index, ends);
    if (is_first) return ends;
    const Ends& other = entry->second;
    const ex singlet = line(ends.start, ends.end) * line(other.start, other.end) / colours_;
    fierz_ *= (line(ends.start, other.end) * line(other.start, ends.end) -
               (in_commutator || other.in_commutator ? 0 : singlet)) /
              2;
    return ends;
  }

  const GiNaC::symbol& colours_;
  std::map<int, Ends> summed_;
  std::map<ex, int, GiNaC::ex_is_less> starts_;  ///< the free index that each belongs to
  std::map<ex, int, GiNaC::ex_is_less> ends_;
  ex fierz_;
};

}  // namespace

std::map<Flow, ex> reduce_to_flows(const ColourGraph& graph, const GiNaC::symbol& colours) {
  Deltas deltas(colours);
  ex product = 1;
  for (const ColourTensor& tensor : graph) {
    // Term by term, since GiNaC wants the same free indices in all terms of a sum only once they are contracted.
    GiNaC::exvector contracted;
    const GiNaC::exvector factors = summands_of(deltas.of(tensor).expand());
    for (const ex& term : summands_of(product)) {
      for (const ex& factor : factors) contracted.push_back((term * factor).simplify_indexed());
    }
    product = GiNaC::add(contracted);
  }
  std::map<Flow, ex> flows;
  for (const ex& summand : summands_of(product)) {
    if (const auto term = deltas.read(summand)) flows[term->first] += term->second;
  }
  return flows;
}

FlowSum flow_sum_of(const ColourGraph& graph) {
  const GiNaC::symbol colours("Nc");
  const std::map<Flow, ex> flows = reduce_to_flows(graph, colours);
  GiNaC::numeric denominator = 1;
  for (const auto& entry : flows) {
    for (const ex& term : summands_of(entry.second)) {
      denominator = lcm(denominator, GiNaC::ex_to<GiNaC::numeric>(term.subs(colours == 1)).denom());
    }
  }
  std::vector<FlowSum::Term> terms;
  for (const auto& [flow, polynomial] : flows) {
    for (const ex& term : summands_of(polynomial)) {
      const auto count = GiNaC::ex_to<GiNaC::numeric>(denominator * term.subs(colours == 1));
      terms.push_back({flow, term.degree(colours), count.to_long()});
    }
  }
  return {std::move(terms), cln::recip(cln::cl_RA(cln::cl_I(denominator.to_long())))};
}

}  // namespace amplgen
