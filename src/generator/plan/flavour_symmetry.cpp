#include "generator/plan/flavour_symmetry.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "generator/diagrams/theory.hpp"

namespace amplgen {
namespace {

bool is_symmetry(const Renaming& renaming, const Request& request,
                 const std::map<std::vector<std::size_t>, const Vertex*>& vertices) {
  for (const auto* excluded : {&request.excluded_in_loops, &request.excluded_outside_loops}) {
    if (!std::ranges::all_of(*excluded, [&](std::size_t p) { return excluded->contains(renaming[p]); })) return false;
  }
  return std::ranges::all_of(vertices, [&](const auto& entry) {
    std::vector<std::size_t> renamed = entry.first;
    for (std::size_t& particle : renamed) particle = renaming[particle];
    const auto image = vertices.find(renamed);
    return image != vertices.end() && (image->second == entry.second || same_terms(*image->second, *entry.second));
  });
}

}  // namespace

std::vector<Renaming> flavour_symmetries(const Request& request, bool strong_only) {
  constexpr std::size_t most_quarks = 6;  // any further ones keep their names, which bounds the search
  const std::vector<Particle>& particles = request.model.particles;
  std::vector<std::size_t> quarks;
  for (std::size_t p = 0; p < particles.size() && quarks.size() < most_quarks; ++p) {
    const Particle& particle = particles[p];
    if (particle.spin == Spin::fermion && particle.colour == Representation::triplet && !particle.mass)
      quarks.push_back(p);
  }
  std::map<std::vector<std::size_t>, const Vertex*> vertices;
  for (const Vertex& vertex : request.model.vertices) {
    const bool strong = vertex.gs_power == static_cast<int>(vertex.particles.size()) - 2;
    if (strong || !strong_only) vertices[vertex.particles] = &vertex;
  }

  std::vector<Renaming> symmetries;
  std::vector<std::size_t> images = quarks;
  do {
    Renaming renaming(particles.size());
    std::iota(renaming.begin(), renaming.end(), 0);
    for (std::size_t k = 0; k < quarks.size(); ++k) {
      renaming[quarks[k]] = images[k];
      renaming[particles[quarks[k]].anti] = particles[images[k]].anti;
    }
    if (is_symmetry(renaming, request, vertices)) symmetries.push_back(renaming);
  } while (std::next_permutation(images.begin(), images.end()));
  return symmetries;
}

}  // namespace amplgen
