#include "generator/diagrams/outline.hpp"

#include <algorithm>
#include <bit>
#include <cstdlib>

namespace amplgen {
namespace {

int particle_rank(const Particle& particle) { return 2 * std::abs(particle.pdg) + (particle.is_antiparticle ? 1 : 0); }

/// The legs and then the particles of the ring, read from the vertex of leg 0 in the direction that gives the least.
std::vector<int> ring_key(const Outline& outline, const Model& model) {
  const std::size_t size = outline.ring_legs.size();
  const bool light = is_light_loop(outline.ring_particles, model);
  std::size_t start = 0;
  while (start < size && (outline.ring_legs[start] & 1U) == 0) ++start;
  std::vector<int> forwards(2 * size);
  std::vector<int> backwards(2 * size);
  const auto rank = [&](std::size_t particle) {
    return light ? static_cast<int>(model.particles[particle].is_antiparticle)
                 : particle_rank(model.particles[particle]);
  };
  for (std::size_t k = 0; k < size; ++k) {
    const std::size_t ahead = (start + k) % size;
    const std::size_t behind = (start + size - k) % size;
    forwards[k] = static_cast<int>(outline.ring_legs[ahead]);
    forwards[size + k] = rank(outline.ring_particles[ahead]);
    backwards[k] = static_cast<int>(outline.ring_legs[behind]);
    backwards[size + k] = rank(model.particles[outline.ring_particles[(behind + 1) % size]].anti);
  }
  return std::min(forwards, backwards);
}

}  // namespace

OutlineKey key_of(Outline outline, const Model& model, int leg_count) {
  const Legs all_legs = (1U << leg_count) - 1;
  for (Stem& stem : outline.stems) {
    if (!outline.ring_legs.empty() || stem.legs >> (leg_count - 1) == 0) continue;
    stem = {all_legs & ~stem.legs, model.particles[stem.particle].anti};
  }
  std::ranges::sort(outline.stems);
  outline.stems.erase(std::unique(outline.stems.begin(), outline.stems.end()), outline.stems.end());
  const std::vector<int> ring = ring_key(outline, model);
  const auto ring_particles = ring.begin() + static_cast<std::ptrdiff_t>(outline.ring_legs.size());

  OutlineKey key{static_cast<int>(outline.ring_legs.size())};
  for (const int legs : ring_shape(outline.ring_legs)) key.push_back(legs);
  key.insert(key.end(), ring.begin(), ring_particles);
  key.push_back(leg_count - static_cast<int>(outline.stems.size()));
  for (const Stem& stem : outline.stems) key.push_back(static_cast<int>(stem.legs));
  for (const Stem& stem : outline.stems) key.push_back(particle_rank(model.particles[stem.particle]));
  key.insert(key.end(), ring_particles, ring.end());
  return key;
}

bool is_light_loop(const std::vector<std::size_t>& ring_particles, const Model& model) {
  return !ring_particles.empty() && std::ranges::all_of(ring_particles, [&](std::size_t particle) {
    return model.particles[particle].spin == Spin::fermion && !model.particles[particle].mass;
  });
}

std::vector<int> ring_shape(const std::vector<Legs>& ring_legs) {
  std::vector<int> reading;
  reading.reserve(ring_legs.size());
  for (const Legs legs : ring_legs) reading.push_back(std::popcount(legs));
  std::vector<int> best = reading;
  for (std::size_t turn = 0; turn < reading.size(); ++turn) {
    std::rotate(reading.begin(), reading.begin() + 1, reading.end());
    best = std::max({best, reading, std::vector<int>(reading.rbegin(), reading.rend())});
  }
  return best;
}

}  // namespace amplgen
