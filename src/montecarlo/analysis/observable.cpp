#include "montecarlo/analysis/observable.hpp"

#include <algorithm>
#include <functional>

namespace amplgen::mc {
namespace {

/// The hardest first.
std::vector<Momentum> candidates_for(const Observable::Object& object, const Event& event) {
  using enum Observable::Object::Kind;
  if (object.kind == jet) return event.jets;
  std::vector<Momentum> found;
  for (std::size_t i = 0; i < event.momenta.size(); ++i) {
    const Species& species = event.state->particles()[i];
    if (object.kind == lepton   ? species.is_lepton()
        : object.kind == photon ? species.is_photon()
                                : species.pdg == object.pdg) {
      found.push_back(event.momenta[i]);
    }
  }
  std::ranges::stable_sort(found, std::greater<>(), pt_of);
  return found;
}

double quantity_of(Observable::Quantity quantity, const std::vector<Momentum>& members) {
  Momentum sum{};
  double transverse = 0;
  for (const Momentum& p : members) {
    sum = sum + p;
    transverse += transverse_mass(p);
  }
  using enum Observable::Quantity;
  if (quantity == pt) return pt_of(sum);
  if (quantity == eta) return pseudorapidity(sum);
  if (quantity == rapidity) return mc::rapidity(sum);
  if (quantity == mass) return mass_of(sum);
  if (quantity == energy) return sum[0];
  if (quantity == ht) return transverse;
  return members.size() == 2 ? mc::delta_r(members[0], members[1]) : std::numeric_limits<double>::quiet_NaN();
}

}  // namespace

std::vector<double> Observable::values(const Event& event) const {
  if (for_each_jet_pair) {
    std::vector<double> found;
    for (std::size_t i = 0; i < event.jets.size(); ++i) {
      for (std::size_t k = 0; k < i; ++k) found.push_back(quantity_of(quantity, {event.jets[k], event.jets[i]}));
    }
    return found;
  }
  std::vector<Momentum> members;
  for (const Object& object : objects) {
    const std::vector<Momentum> candidates = candidates_for(object, event);
    if (candidates.size() < object.rank) return {};
    if (object.rank > 0) {
      members.push_back(candidates[object.rank - 1]);
    } else {
      members.insert(members.end(), candidates.begin(), candidates.end());
    }
  }
  if (members.empty()) return {};
  return {quantity_of(quantity, members)};
}

double ScaleChoice::of(const Event& event) const {
  if (kind == Kind::fixed) return factor;
  Momentum others{};
  double transverse = 0;
  for (std::size_t i = 0; i < event.momenta.size(); ++i) {
    transverse += transverse_mass(event.momenta[i]);
    if (!event.state->particles()[i].is_parton()) others = others + event.momenta[i];
  }
  return std::max(least, factor * (kind == Kind::ht ? transverse : mass_of(others)));
}

}  // namespace amplgen::mc
