#include "runtime/colour/partial_amplitudes.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <stdexcept>
#include <utility>

namespace amplgen {
namespace {

constexpr double su3_colours = 3.0;

void require_partial_amplitudes(const program::Plan& plan) {
  if (plan.order == Order::loop_induced) {
    throw std::invalid_argument("partial amplitudes are those of the Born, and a loop-induced process has none");
  }
  if (std::ranges::any_of(plan.born_products, [](const program::BornProduct& p) { return p.left != p.right; })) {
    throw std::invalid_argument(
        "at this alpha_s_power the Born holds an interference of two coupling orders, so it is not the square of one "
        "set of partial amplitudes");
  }
  if (plan.basis_terms.empty()) {
    throw std::invalid_argument(
        "another release of amplgen generated this library, without the table of partial amplitudes; regenerate it "
        "with 'amplgen CARD'");
  }
}

Flow in_user_order(Flow planned, std::span<const program::ChannelLeg> legs) {
  Flow flow = 0;
  for (std::size_t from = 0; from < legs.size(); ++from) {
    const int end = line_end(planned, static_cast<int>(legs[from].plan_leg));
    if (end < 0) continue;
    const auto to = std::ranges::find(legs, static_cast<Index>(end), &program::ChannelLeg::plan_leg) - legs.begin();
    flow = with_line(flow, static_cast<int>(from), static_cast<int>(to));
  }
  return flow;
}

std::map<Flow, std::size_t> numbered_flows(const std::vector<Flow>& flows) {
  std::map<Flow, std::size_t> numbers;
  for (const Flow flow : flows) numbers.emplace(flow, numbers.size());
  return numbers;
}

/// The term's factor times Nc^octets. It is a whole number, so that what cancels does so exactly.
double whole_weight(const FlowTerm& term, int octets) {
  return (term.singlets % 2 == 0 ? 1 : -1) * std::pow(su3_colours, octets - term.singlets);
}

}  // namespace

PartialAmplitudes::PartialAmplitudes(const Program& program, std::span<const program::ChannelLeg> legs,
                                     ColourDecomposition basis)
    : is_flow_(basis == ColourDecomposition::flow), leg_count_(legs.size()), planned_(program.plan.basis_size) {
  require_partial_amplitudes(program.plan);
  const std::vector<program::BasisTerm>& stored = program.plan.basis_terms;
  lines_ = ColourLines::like(in_user_order(stored.front().trace, legs));
  vectors_ = is_flow_ ? lines_.flows() : lines_.traces();
  const std::map<Flow, std::size_t> numbers = numbered_flows(vectors_);

  const int octets = is_flow_ ? static_cast<int>(lines_.octets().size()) : 0;
  const double scale = std::pow(2 * su3_colours * su3_colours, -0.5 * octets);
  std::map<std::pair<Index, std::size_t>, double> sums;
  for (const program::BasisTerm& entry : stored) {
    const double value = program.formulas.rationals[entry.rational].value();
    const Flow trace = in_user_order(entry.trace, legs);
    for (const FlowTerm& term : is_flow_ ? lines_.expanded(trace) : std::vector<FlowTerm>{{trace, 0}}) {
      sums[{entry.basis, numbers.at(term.flow)}] += value * whole_weight(term, octets);
    }
  }
  for (const auto& [place, sum] : sums) {
    if (sum != 0) weights_.push_back({place.first, place.second, sum * scale});
  }
}

std::vector<ColourVector> PartialAmplitudes::vectors() const {
  std::vector<ColourVector> list;
  for (const Flow flow : vectors_) {
    ColourVector& vector = list.emplace_back();
    vector.name = is_flow_ ? lines_.flow_name(flow) : lines_.trace_name(flow);
    for (std::size_t leg = 0; leg < leg_count_; ++leg) vector.next.push_back(line_end(flow, static_cast<int>(leg)));
  }
  return list;
}

std::vector<double> PartialAmplitudes::matrix() const {
  const std::vector<Flow> flows = lines_.flows();
  std::vector<double> powers{1.0};
  while (powers.size() <= lines_.starts().size()) powers.push_back(su3_colours * powers.back());
  const int octets = is_flow_ ? 0 : static_cast<int>(lines_.octets().size());
  const double denominator = std::pow(2 * su3_colours, octets);

  // Removing the singlets is a projection, so it is enough to write one of two traces as flows.
  const std::map<Flow, std::size_t> numbers = numbered_flows(flows);
  std::vector<std::vector<std::pair<std::size_t, double>>> terms(size());
  std::vector<double> with_flows(flows.size());
  std::vector<double> entries(size() * size());
  for (std::size_t a = 0; a < size(); ++a) {
    for (const FlowTerm& term : is_flow_ ? std::vector<FlowTerm>{{vectors_[a], 0}} : lines_.expanded(vectors_[a])) {
      terms[a].emplace_back(numbers.at(term.flow), whole_weight(term, octets));
    }
    for (std::size_t k = 0; k < (is_flow_ ? a + 1 : flows.size()); ++k) {
      with_flows[k] = powers[lines_.closed_lines(flows[k], vectors_[a])];
    }
    for (std::size_t b = 0; b <= a; ++b) {
      double sum = 0;
      for (const auto& [flow, weight] : terms[b]) sum += weight * with_flows[flow];
      entries[a * size() + b] = entries[b * size() + a] = sum / denominator;
    }
  }
  return entries;
}

void PartialAmplitudes::convert(double factor, std::span<std::complex<double>> out) const {
  std::ranges::fill(out, 0.0);
  for (const Weight& weight : weights_) out[weight.vector] += planned_[weight.planned] * (factor * weight.value);
}

}  // namespace amplgen
