#include "generator/plan/origins.hpp"

namespace amplgen {
namespace {

Legs relabelled_legs(Legs legs, const std::vector<int>& images) {
  Legs result = 0;
  for (std::size_t leg = 0; leg < images.size(); ++leg) result |= (legs >> leg & 1U) << images[leg];
  return result;
}

}  // namespace

Stem Relabelling::operator()(const Stem& stem) const {
  return {relabelled_legs(stem.legs, leg), particle[stem.particle]};
}

Outline Relabelling::operator()(Outline outline) const {
  for (Legs& legs : outline.ring_legs) legs = relabelled_legs(legs, leg);
  for (std::size_t& in_loop : outline.ring_particles) in_loop = particle[in_loop];
  for (Stem& stem : outline.stems) stem = (*this)(stem);
  return outline;
}

}  // namespace amplgen
