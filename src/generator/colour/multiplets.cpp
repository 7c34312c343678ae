// A triplet is a step that adds a box, an antitriplet one that removes a box, and an octet is both, less their singlet.
// So a chain of multiplets is a sum of walks. 6j symbols move each adding step before all removing ones. What is left
// is a sum of Young operators, which are sums of permutations, and a permutation is a colour flow.
#include "generator/colour/multiplets.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "generator/colour/young.hpp"

namespace amplgen::colour {
namespace {

using WalkSum = std::map<Walk, Polynomial>;

/// One way to couple a leg to a multiplet.
struct LegCoupling {
  Multiplet result;
  WalkSum steps;
  int primes = 0;
};

/// The walks that return to the multiplet are the Young projectors P_i of multiplet x triplet. They are orthogonal, and
/// their squared lengths are 3j symbols. The sum of c_i^k P_i, with the contents c_i, is the singlet for k = 0 and
/// holds the multiplet's generators for k = 1. Each of these sums is made orthogonal to the earlier ones, which for an
/// octet gives f^abc and then d^abc. Returns the coefficients of the P_i, without the singlet.
std::vector<std::vector<Polynomial>> returning_sums(const Multiplet& multiplet, const std::vector<Row>& rows) {
  const auto scalar_product = [&](const std::vector<Polynomial>& a, const std::vector<Polynomial>& b) {
    Polynomial sum;
    for (std::size_t i = 0; i < rows.size(); ++i) sum.add_product(a[i] * b[i], three_j(multiplet, rows[i]));
    return sum;
  };
  std::vector<std::vector<Polynomial>> sums{std::vector<Polynomial>(rows.size(), Polynomial({1}))};
  while (sums.size() < rows.size()) {
    std::vector<Polynomial> next = sums.back();
    for (std::size_t i = 0; i < rows.size(); ++i)
      next[i] = next[i] * as_polynomial(multiplet.axial_distance(1, rows[i]));
    for (const std::vector<Polynomial>& earlier : sums) {
      const Polynomial length = scalar_product(earlier, earlier);
      const Polynomial overlap = scalar_product(earlier, next);
      for (std::size_t i = 0; i < rows.size(); ++i) {
        next[i] = next[i] * length;
        next[i].add(earlier[i] * overlap, -1);
      }
      remove_common_factor(next);
    }
    sums.push_back(std::move(next));
  }
  sums.erase(sums.begin());
  return sums;
}

std::vector<LegCoupling> octet_couplings(const Multiplet& multiplet) {
  const std::vector<Row> rows = multiplet.open_rows(1);
  std::vector<LegCoupling> couplings;
  for (const std::vector<Polynomial>& sum : returning_sums(multiplet, rows)) {
    WalkSum steps;
    for (std::size_t i = 0; i < rows.size(); ++i) steps[{rows[i], rows[i]}] = sum[i];
    couplings.push_back({multiplet, std::move(steps), static_cast<int>(couplings.size())});
  }
  for (const Row added : rows) {
    const Multiplet between = multiplet.changed(added, 1);
    for (const Row removed : between.open_rows(-1)) {
      if (removed != added) couplings.push_back({between.changed(removed, -1), {{{added, removed}, Polynomial({1})}}});
    }
  }
  return couplings;
}

std::vector<LegCoupling> leg_couplings(const Multiplet& multiplet, const std::vector<int>& changes) {
  if (changes.size() == 2) return octet_couplings(multiplet);
  std::vector<LegCoupling> couplings;
  for (const Row row : multiplet.open_rows(changes[0])) {
    couplings.push_back({multiplet.changed(row, changes[0]), {{Walk{row}, Polynomial({1})}}});
  }
  return couplings;
}

WalkSum continued(const WalkSum& walks, const WalkSum& steps) {
  WalkSum longer;
  for (const auto& [walk, coefficient] : walks) {
    for (const auto& [step, factor] : steps) {
      Walk whole = walk;
      whole.insert(whole.end(), step.begin(), step.end());
      longer.emplace(std::move(whole), coefficient * factor);
    }
  }
  return longer;
}

/// The same vector up to a factor, with the removing step at `place` and the adding step after it exchanged. This is
/// the recoupling relation.
WalkSum recoupled(const WalkSum& walks, const std::vector<int>& changes, std::size_t place) {
  struct Term {
    Walk walk;
    const Polynomial* coefficient;
    Content distance;
    bool same_box;
  };
  std::vector<Term> terms;
  std::set<Content> poles;
  for (const auto& [walk, coefficient] : walks) {
    Multiplet before;
    for (std::size_t k = 0; k < place; ++k) before = before.changed(walk[k], changes[k]);
    const bool same_box = walk[place] == walk[place + 1];
    for (const Row row : same_box ? before.open_rows(1) : std::vector<Row>{walk[place + 1]}) {
      terms.push_back({walk, &coefficient, before.axial_distance(walk[place], row), same_box});
      terms.back().walk[place] = row;
      terms.back().walk[place + 1] = same_box ? row : walk[place];
      const Content& d = terms.back().distance;
      if (d.colours != 0) poles.insert({d.constant * d.colours, 1});
    }
  }
  Polynomial denominator({1});
  for (const Content& pole : poles) denominator = denominator * as_polynomial(pole);
  std::map<std::pair<Content, bool>, Polynomial> symbols;
  WalkSum sums;
  for (const Term& term : terms) {
    const auto [symbol, is_new] = symbols.try_emplace({term.distance, term.same_box});
    if (is_new) {
      symbol->second = six_j_numerator(term.distance, term.same_box) * (denominator / as_polynomial(term.distance));
    }
    sums[term.walk].add_product(symbol->second, *term.coefficient);
  }

  std::erase_if(sums, [](const auto& sum) { return sum.second.is_zero(); });
  std::vector<Polynomial> coefficients;
  for (auto& sum : sums) coefficients.push_back(std::move(sum.second));
  remove_common_factor(coefficients);
  auto next = coefficients.begin();
  for (auto& sum : sums) sum.second = std::move(*next++);
  return sums;
}

class MultipletChains {
 public:
  explicit MultipletChains(const ColourLines& lines) : operators_(static_cast<int>(lines.starts().size())) {
    const std::vector<int>& starts = lines.starts();
    const std::vector<int>& ends = lines.ends();
    std::map<int, std::vector<int>> by_leg;
    for (const int leg : ends) by_leg[leg].push_back(1);
    for (const int leg : starts) by_leg[leg].push_back(-1);
    for (const auto& leg : by_leg) {
      legs_.push_back(leg.second);
      changes_.insert(changes_.end(), leg.second.begin(), leg.second.end());
    }
    // The first removing step takes the last box.
    for (const Flow trace : lines.traces()) {
      std::vector<int> permutation;
      for (auto leg = starts.rbegin(); leg != starts.rend(); ++leg) {
        permutation.push_back(static_cast<int>(std::ranges::find(ends, line_end(trace, *leg)) - ends.begin()));
      }
      of_traces_.push_back(&operators_.coefficients(permutation));
    }
  }

  std::vector<MultipletVector> all() {
    extend({}, 0, {{Walk{}, Polynomial({1})}}, "");
    return std::move(found_);
  }

 private:
  void extend(const Multiplet& multiplet, std::size_t leg, const WalkSum& walks, const std::string& name) {
    const auto rest = changes_.begin() + static_cast<std::ptrdiff_t>(walks.begin()->first.size());
    if (multiplet.top_boxes() > std::count(rest, changes_.end(), -1)) return;
    if (multiplet.bottom_boxes() > std::count(rest, changes_.end(), 1)) return;
    if (leg == legs_.size()) return found_.push_back({name.empty() ? multiplet.name() : name, in_traces(walks)});
    for (const LegCoupling& coupling : leg_couplings(multiplet, legs_[leg])) {
      const std::string part = (leg == 0 ? "" : " ") + coupling.result.name() + std::string(coupling.primes, '\'');
      extend(coupling.result, leg + 1, continued(walks, coupling.steps), leg + 1 < legs_.size() ? name + part : name);
    }
  }

  /// A sum of flows without a singlet in any octet is the same sum of traces, less those of a single generator.
  [[nodiscard]] std::vector<Polynomial> in_traces(WalkSum walks) const {
    std::vector<int> changes = changes_;
    for (auto step = changes.begin(); (step = std::ranges::adjacent_find(changes, std::less{})) != changes.end();) {
      walks = recoupled(walks, changes, step - changes.begin());
      std::iter_swap(step, step + 1);
    }
    std::vector<Polynomial> sums(of_traces_.size());
    for (const auto& [walk, coefficient] : walks) {
      const std::size_t number = operators_.number(walk);
      for (std::size_t k = 0; k < sums.size(); ++k) sums[k].add(coefficient, (*of_traces_[k])[number]);
    }
    remove_common_factor(sums);
    return sums;
  }

  YoungOperators operators_;
  std::vector<std::vector<int>> legs_;  // the changes in the number of boxes at each coloured leg
  std::vector<int> changes_;            // those of all legs
  std::vector<const std::vector<cln::cl_RA>*> of_traces_;
  std::vector<MultipletVector> found_;
};

}  // namespace

std::vector<MultipletVector> multiplet_basis(const ColourLines& lines) { return MultipletChains(lines).all(); }

}  // namespace amplgen::colour
