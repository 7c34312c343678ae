#include "generator/model/conservation.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <sstream>
#include <utility>

namespace amplgen {
namespace {

using QuantumNumbers = std::vector<double>;

/// The numbers here are ratios of small integers, so rounding cannot be mistaken for a value.
bool is_rounding(double x) { return std::abs(x) < 1e-9; }

bool law_holds(const QuantumNumbers& law, const std::vector<std::size_t>& particles, std::size_t incoming) {
  double net = 0.0;
  for (std::size_t i = 0; i < particles.size(); ++i) net += i < incoming ? law[particles[i]] : -law[particles[i]];
  return is_rounding(net);
}

std::ptrdiff_t particles_in_law(const QuantumNumbers& law) {
  return std::ranges::count_if(law, [](double x) { return !is_rounding(x); });
}

/// Narrows a basis of laws to those that hold for one more vertex: a step of Gaussian elimination.
void impose_vertex(std::vector<QuantumNumbers>& laws, const Vertex& vertex) {
  const auto change = [&](const QuantumNumbers& law) {
    double net = 0.0;
    for (const std::size_t particle : vertex.particles) net += law[particle];
    return net;
  };
  // The last broken law is given up: bosons tend to be declared last, and the fermions' numbers stay simple.
  const auto broken =
      std::find_if(laws.rbegin(), laws.rend(), [&](const auto& law) { return !is_rounding(change(law)); });
  if (broken == laws.rend()) return;
  const QuantumNumbers pivot = std::move(*broken);
  laws.erase(std::next(broken).base());
  for (QuantumNumbers& law : laws) {
    const double factor = change(law) / change(pivot);
    for (std::size_t i = 0; i < law.size(); ++i) law[i] -= factor * pivot[i];
  }
}

GiNaC::numeric total_charge(const Model& model, std::size_t charge, const std::vector<std::size_t>& particles,
                            std::size_t first, std::size_t end) {
  GiNaC::numeric total = 0;
  for (std::size_t i = first; i < end; ++i) total += model.particles[particles[i]].charges[charge];
  return total;
}

}  // namespace

std::optional<std::size_t> broken_charge(const Model& model, const std::vector<std::size_t>& particles,
                                         std::size_t incoming) {
  for (std::size_t charge = 0; charge < model.charges.size(); ++charge) {
    if (total_charge(model, charge, particles, 0, incoming) !=
        total_charge(model, charge, particles, incoming, particles.size())) {
      return charge;
    }
  }
  return std::nullopt;
}

ConservationLaws::ConservationLaws(const Model& model) : model_(model) {
  for (std::size_t i = 0; i < model.particles.size(); ++i) {
    if (model.particles[i].anti <= i) continue;
    Law& number = laws_.emplace_back(model.particles.size());
    number[i] = 1.0;
    number[model.particles[i].anti] = -1.0;
  }
  for (const Vertex& vertex : model.vertices) impose_vertex(laws_, vertex);
  std::ranges::stable_sort(laws_, {}, particles_in_law);
}

bool ConservationLaws::conserves_colour(const std::vector<std::size_t>& particles, std::size_t incoming) const {
  int coloured = 0;
  int triplets = 0;
  for (std::size_t i = 0; i < particles.size(); ++i) {
    const Representation colour = model_.particles[particles[i]].colour;
    const int direction = i < incoming ? 1 : -1;
    if (colour != Representation::singlet) ++coloured;
    if (colour == Representation::triplet) triplets += direction;
    if (colour == Representation::antitriplet) triplets -= direction;
  }
  return triplets == 0 && coloured != 1;
}

bool ConservationLaws::allow(const std::vector<std::size_t>& particles, std::size_t incoming) const {
  return conserves_colour(particles, incoming) &&
         std::ranges::all_of(laws_, [&](const Law& law) { return law_holds(law, particles, incoming); });
}

std::string ConservationLaws::describe(const Law& law) const {
  std::ostringstream text;
  for (std::size_t i = 0; i < law.size(); ++i) {
    const Particle& particle = model_.particles[i];
    if (is_rounding(law[i]) || particle.is_antiparticle || particle.gauge_boson) continue;
    const bool first = text.tellp() == 0;
    text << (law[i] < 0 ? (first ? "-" : " - ") : (first ? "" : " + "));
    if (!is_rounding(std::abs(law[i]) - 1)) text << std::abs(law[i]) << ' ';
    text << "N(" << particle.name << ')';
  }
  return text.str();
}

std::string ConservationLaws::objection(const std::vector<std::size_t>& particles, std::size_t incoming) const {
  std::ostringstream text;
  text << "does not conserve ";
  if (const auto charge = broken_charge(model_, particles, incoming)) {
    text << model_.charges[*charge].description << ": " << total_charge(model_, *charge, particles, 0, incoming)
         << " comes in and " << total_charge(model_, *charge, particles, incoming, particles.size()) << " goes out";
    return text.str();
  }
  if (!conserves_colour(particles, incoming)) return text.str() + "colour";
  const auto law = std::ranges::find_if_not(laws_, [&](const Law& l) { return law_holds(l, particles, incoming); });
  return "has no diagram: it changes " + (law == laws_.end() ? "a number" : describe(*law)) +
         ", which every vertex conserves (N counts particles less antiparticles)";
}

}  // namespace amplgen
