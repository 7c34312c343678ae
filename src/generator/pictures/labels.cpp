#include "generator/pictures/labels.hpp"

#include <algorithm>
#include <cmath>

namespace amplgen::pictures {
namespace {

/// How far a label must stay from other labels, and from other strokes beyond the distance to its own.
constexpr double least_room = 2.5;
/// A place with so much room is as good as any.
constexpr double ample_room = 22;

double gap_between(const Box& a, const Box& b) {
  const Spot apart = a.centre - b.centre;
  const double x = std::max(0.0, std::abs(apart.real()) - a.half_width - b.half_width);
  const double y = std::max(0.0, std::abs(apart.imag()) - a.half_height - b.half_height);
  return std::sqrt(x * x + y * y);
}

/// The box beside a spot, in a direction, with its nearest corner or edge `distance` away along it.
Box beside(Box box, Spot spot, Spot direction, double distance) {
  const double extent = box.half_width * std::abs(direction.real()) + box.half_height * std::abs(direction.imag());
  box.centre = spot + direction * (distance + extent);
  return box;
}

class LabelPlacer {
 public:
  explicit LabelPlacer(Picture& picture) : picture_(picture), distance_(picture.scale * stroke_reach + 1) {
    const int pieces = static_cast<int>(std::ceil(12 * picture.scale));
    for (const Stroke& stroke : picture.strokes) {
      std::vector<Spot>& spots = samples_.emplace_back();
      const int steps = stroke.is_arc ? 2 * pieces : pieces;
      for (int step = 0; step <= steps; ++step) spots.push_back(stroke.at(static_cast<double>(step) / steps));
    }
  }

  /// The labels before this one must have their places.
  bool place(std::size_t line) {
    double best = -1;
    Box chosen;
    for (const Candidate& candidate : candidates(line)) {
      const double free = room(candidate.box, line);
      if (free < least_room || free * candidate.weight <= best + 1e-6) continue;
      best = free * candidate.weight;
      chosen = candidate.box;
    }
    if (best > 0) picture_.labels[line].box = chosen;
    return best > 0;
  }

 private:
  struct Candidate {
    Box box;
    double weight = 1;
  };

  [[nodiscard]] std::vector<Candidate> candidates(std::size_t line) const {
    const Stroke& stroke = picture_.strokes[line];
    const Label& label = picture_.labels[line];
    const Spot along = (stroke.to - stroke.from) / std::abs(stroke.to - stroke.from);
    if (label.role != Label::Role::propagator) return {{beside(label.box, stroke.from, -along, 3), 1}};
    const Spot left = along * Spot(0, -1);
    if (stroke.is_arc) return {{beside(label.box, stroke.at(0.5), left, distance_), 1}};
    const Spot up = left.imag() < 0 ? left : -left;
    std::vector<Candidate> found;
    for (const double fraction : {0.5, 0.4, 0.6}) {
      for (const Spot side : {up, -up}) {
        found.push_back({beside(label.box, stroke.at(fraction), side, distance_), fraction == 0.5 ? 1 : 0.5});
      }
    }
    return found;
  }

  [[nodiscard]] double room(const Box& box, std::size_t line) const {
    double least = ample_room;
    for (std::size_t other = 0; other < samples_.size(); ++other) {
      if (other < line) least = std::min(least, gap_between(box, picture_.labels[other].box));
      if (other == line) continue;
      for (const Spot spot : samples_[other]) least = std::min(least, gap_between(box, {spot}) - distance_);
    }
    return least;
  }

  Picture& picture_;
  double distance_;  // of a label from the middle of its stroke
  std::vector<std::vector<Spot>> samples_;
};

}  // namespace

bool place_labels(Picture& picture) {
  LabelPlacer placer(picture);
  for (std::size_t line = 0; line < picture.labels.size(); ++line) {
    if (!placer.place(line)) return false;
  }
  return true;
}

}  // namespace amplgen::pictures
