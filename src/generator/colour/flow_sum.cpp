#include "generator/colour/flow_sum.hpp"

#include <cln/integer.h>

#include <algorithm>
#include <array>
#include <numeric>

#include "generator/colour/whole_numbers.hpp"

namespace amplgen {
namespace {

constexpr int index_limit = most_flow_legs;

/// A term as the index that follows each index along its line, or -1. There is room for two indices beyond a flow's.
struct Lines {
  std::array<std::int16_t, index_limit + 2> next;

  Lines() { next.fill(-1); }

  /// Adds the lines of a flow, with the index `old_name` called `new_name`.
  void add(Flow flow, int old_name, int new_name) {
    for (int from = 0; flow >> (4 * from) != 0; ++from) {
      const int to = line_end(flow, from);
      if (to >= 0) next[from == old_name ? new_name : from] = static_cast<std::int16_t>(to == old_name ? new_name : to);
    }
  }

  /// Takes out the indices a and b. A line that runs into one of them goes on from the other if they are `crossed`, and
  /// else from that one itself. Adds nothing to `terms` if the trace of a single generator is left.
  void close(int a, int b, bool crossed, FlowSum::Term term, std::vector<FlowSum::Term>& terms) const {
    std::array<bool, 2> passed{};
    const auto follow = [&](int index) {
      while ((index == a || index == b) && !std::exchange(passed[index == a ? 0 : 1], true)) {
        index = next[crossed ? a + b - index : index];
      }
      return index;
    };
    term.flow = 0;
    for (int from = 0; from < index_limit; ++from) {
      if (next[from] < 0 || from == a || from == b) continue;
      const int to = follow(next[from]);
      if (to == from) return;
      term.flow = with_line(term.flow, from, to);
    }
    // What no open line has passed is a closed line, which gives Nc.
    for (const int index : {next[a], next[b]}) {
      if ((index != a && index != b) || passed[index == a ? 0 : 1]) continue;
      follow(index);
      ++term.power;
    }
    terms.push_back(term);
  }

  /// For octets, T^a_ij T^a_kl = (delta_il delta_kj - delta_ij delta_kl / Nc) / 2. The terms get a factor 2, so that
  /// they stay whole.
  void contract(int a, int b, const FlowSum::Term& term, std::vector<FlowSum::Term>& terms) const {
    const bool octets = next[a] >= 0 && next[b] >= 0;
    close(a, b, true, {0, term.power, octets ? term.count : exact_product(2, term.count)}, terms);
    if (octets) close(a, b, false, {0, term.power - 1, -term.count}, terms);
  }
};

}  // namespace

FlowSum::FlowSum(std::vector<Term> terms, const cln::cl_RA& factor) {
  std::ranges::sort(terms);
  for (const Term& term : terms) {
    if (terms_.empty() || terms_.back().flow != term.flow || terms_.back().power != term.power) {
      terms_.push_back(term);
    } else {
      terms_.back().count = exact_sum(terms_.back().count, term.count);
    }
  }
  std::erase_if(terms_, [](const Term& term) { return term.count == 0; });
  std::int64_t common = 0;
  for (const Term& term : terms_) common = std::gcd(common, term.count);
  if (!terms_.empty() && terms_[0].count < 0) common = -common;
  for (Term& term : terms_) term.count /= common;
  factor_ = factor * cln::cl_I(common);
}

FlowSum FlowSum::renamed(const std::vector<std::pair<int, int>>& names) const {
  std::array<int, index_limit> name{};
  std::iota(name.begin(), name.end(), 0);
  for (const auto& [from, to] : names) name.at(from) = to;
  std::vector<Term> terms = terms_;
  for (Term& term : terms) {
    const Flow old = std::exchange(term.flow, 0);
    for (int from = 0; from < index_limit; ++from) {
      if (line_end(old, from) >= 0) term.flow = with_line(term.flow, name[from], name[line_end(old, from)]);
    }
  }
  return {std::move(terms), factor_};
}

FlowSum FlowSum::joined(int own, const FlowSum& other, int its) const {
  std::vector<Term> terms;
  for (const Term& left : terms_) {
    Lines first;
    first.add(left.flow, own, index_limit);
    for (const Term& right : other.terms_) {
      Lines both = first;
      both.add(right.flow, its, index_limit + 1);
      both.contract(index_limit, index_limit + 1, {0, left.power + right.power, exact_product(left.count, right.count)},
                    terms);
    }
  }
  return {std::move(terms), factor_ * other.factor_ / 2};
}

FlowSum FlowSum::contracted(int a, int b) const {
  std::vector<Term> terms;
  for (const Term& term : terms_) {
    Lines lines;
    lines.add(term.flow, -1, -1);
    lines.contract(a, b, term, terms);
  }
  return {std::move(terms), factor_ / 2};
}

FlowSum FlowSum::at(int colours) const {
  if (is_zero()) return *this;
  const int lowest = std::ranges::min(terms_, {}, &Term::power).power;
  std::vector<Term> terms = terms_;
  for (Term& term : terms) term = {term.flow, 0, exact_product(term.count, exact_power(colours, term.power - lowest))};
  return {std::move(terms), factor_ * cln::expt(cln::cl_RA(colours), lowest)};
}

}  // namespace amplgen
