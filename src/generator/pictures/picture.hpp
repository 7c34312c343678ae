// A diagram as strokes and labels in the plane. Lengths are in pixels, and y points down.
#pragma once

#include <complex>
#include <cstddef>
#include <string>
#include <vector>

#include "generator/diagrams/listing.hpp"

namespace amplgen::pictures {

using Spot = std::complex<double>;

/// The distance between the ends of every stroke, before its picture is scaled.
inline constexpr double stroke_length = 52;
/// No style strays further from the middle of its stroke.
inline constexpr double stroke_reach = 4.5;
inline constexpr double font_size = 14;
inline constexpr double subscript_size = 10;

enum class Style { fermion, gluon, vector, scalar, ghost };

struct Stroke {
  Spot from;
  Spot to;
  bool is_arc = false;  ///< a half circle, above the line if that runs to the right
  Style style = Style::fermion;
  int arrow = 0;  ///< 1 towards `to`, -1 towards `from`, 0 for none

  /// The spot at a fraction of the way.
  [[nodiscard]] Spot at(double fraction) const;
};

struct Box {
  Spot centre;
  double half_width = 0;
  double half_height = 0;
};

struct Label {
  enum class Role { propagator, incoming, outgoing };
  std::string text;  ///< UTF-8, not escaped
  bool barred = false;
  std::string subscript;  ///< ends in the number of a leg, counted from 1
  Role role = Role::propagator;
  Box box;
};

struct Picture {
  double scale = 1;             ///< of the strokes; above 1 where long names need the room
  std::vector<Stroke> strokes;  ///< one for each line of the diagram
  std::vector<Label> labels;    ///< likewise
  std::vector<Spot> vertices;
  Box bounds;
};

/// No strokes cross, and no label touches a stroke or another label. The incoming legs are on the left, unless that
/// would need a crossing.
Picture draw(const Diagram& diagram, const Process& process, const Model& model);

}  // namespace amplgen::pictures
