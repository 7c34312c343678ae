#include "runtime/colour/partial_amplitudes.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <stdexcept>
#include <utility>

#include "runtime/colour/stored_traces.hpp"

namespace amplgen {
namespace {

constexpr double su3_colours = 3.0;

/// The stored entries after the opening one.
std::span<const abi1::RowEntry> stored_traces(const abi1::Library& library, const abi1::Plan& plan) {
  if (library.order == abi1::Library::loop_induced) {
    throw std::invalid_argument("partial amplitudes are those of the Born, and a loop-induced process has none");
  }
  if (std::ranges::any_of(plan.born_products, [](const abi1::BornProduct& p) { return p.left != p.right; })) {
    throw std::invalid_argument(
        "at this alpha_s_power the Born holds an interference of two coupling orders, so it is not the square of one "
        "set of partial amplitudes");
  }
  const std::span<const abi1::RowEntry> stored = plan.row_entries.subspan(plan.rows.back());
  if (stored.empty() || stored[0].basis != abi1::none || stored[0].rational != stored_traces_version) {
    throw std::invalid_argument(
        "another release of amplgen generated this library, without the table of partial amplitudes; regenerate it "
        "with 'amplgen CARD'");
  }
  return stored.subspan(1);
}

Flow in_user_order(Flow planned, std::span<const abi1::ChannelLeg> legs) {
  Flow flow = 0;
  for (std::size_t from = 0; from < legs.size(); ++from) {
    const int end = line_end(planned, static_cast<int>(legs[from].plan_leg));
    if (end < 0) continue;
    const auto to = std::ranges::find(legs, static_cast<abi1::Index>(end), &abi1::ChannelLeg::plan_leg) - legs.begin();
    flow = with_line(flow, static_cast<int>(from), static_cast<int>(to));
  }
  return flow;
}

/// Any one flow shows which legs are triplets, antitriplets and octets.
ColourLines lines_like(Flow flow) {
  std::vector<int> starts;
  std::vector<int> ends;
  for (int leg = 0; leg < static_cast<int>(most_flow_legs); ++leg) {
    if (line_end(flow, leg) < 0) continue;
    starts.push_back(leg);
    ends.push_back(line_end(flow, leg));
  }
  std::ranges::sort(ends);
  return {std::move(starts), std::move(ends)};
}

}  // namespace

PartialAmplitudes::PartialAmplitudes(const abi1::Library& library, const abi1::Plan& plan,
                                     std::span<const abi1::ChannelLeg> legs, ColourDecomposition basis)
    : is_flow_(basis == ColourDecomposition::flow), leg_count_(legs.size()), planned_(plan.basis_size) {
  const std::span<const abi1::RowEntry> stored = stored_traces(library, plan);
  lines_ = lines_like(in_user_order(stored.front().basis, legs));
  vectors_ = is_flow_ ? lines_.flows() : lines_.traces();
  std::map<Flow, std::size_t> numbers;
  for (const Flow flow : vectors_) numbers.emplace(flow, numbers.size());

  const double scale = is_flow_ ? std::pow(0.5, 0.5 * static_cast<double>(lines_.octets().size())) : 1.0;
  std::size_t planned = 0;
  std::map<std::size_t, double> sums;
  for (const abi1::RowEntry& entry : stored) {
    if (entry.basis == abi1::none) {
      for (const auto& [vector, sum] : sums) {
        if (sum != 0) weights_.push_back({planned, vector, sum * scale});
      }
      sums.clear();
      if (++planned == planned_.size()) break;
      continue;
    }
    const abi1::Rational& fraction = library.rationals[entry.rational];
    const double value = static_cast<double>(fraction.numerator) / static_cast<double>(fraction.denominator);
    const Flow trace = in_user_order(entry.basis, legs);
    for (const FlowTerm& term : is_flow_ ? lines_.expanded(trace) : std::vector<FlowTerm>{{trace, 0}}) {
      sums[numbers.at(term.flow)] += value / std::pow(-su3_colours, term.singlets);
    }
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
  // The sums are taken in whole multiples of 1 / (2 Nc)^octets, so only the last division rounds.
  const int octets = is_flow_ ? 0 : static_cast<int>(lines_.octets().size());
  std::array<double, 2 * most_flow_legs + 1> powers{1.0};
  for (std::size_t k = 1; k < powers.size(); ++k) powers[k] = su3_colours * powers[k - 1];
  const double denominator = std::ldexp(powers[octets], octets);
  std::vector<double> entries(size() * size());
  for (std::size_t a = 0; a < size(); ++a) {
    const std::vector<FlowTerm> terms =
        is_flow_ ? std::vector<FlowTerm>{{vectors_[a], 0}} : lines_.expanded(vectors_[a]);
    for (std::size_t b = 0; b <= a; ++b) {
      double sum = 0;
      for (const FlowTerm& term : terms) {
        const double power = powers[octets - term.singlets + lines_.closed_lines(term.flow, vectors_[b])];
        sum += term.singlets % 2 == 0 ? power : -power;
      }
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
