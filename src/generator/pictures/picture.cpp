#include "generator/pictures/picture.hpp"

#include <algorithm>
#include <numbers>
#include <stdexcept>

#include "generator/pictures/labels.hpp"
#include "generator/pictures/layout.hpp"
#include "generator/pictures/names.hpp"

namespace amplgen::pictures {
namespace {

Style style_of(const Particle& particle) {
  if (particle.ghost) return Style::ghost;
  if (particle.spin == Spin::fermion) return Style::fermion;
  if (particle.spin == Spin::scalar) return Style::scalar;
  return particle.colour == Representation::singlet ? Style::vector : Style::gluon;
}

/// A bubble is a circle, except that a fermion beside a boson goes straight on below it.
void bend_bubble(Stroke& first, Stroke& second) {
  first.is_arc = first.style != Style::fermion || second.style == Style::fermion;
  second.is_arc = second.style != Style::fermion || first.style == Style::fermion;
  if (first.is_arc == second.is_arc) return;
  Stroke& boson = first.is_arc ? first : second;
  if (boson.to.real() > boson.from.real()) return;
  std::swap(boson.from, boson.to);
  boson.arrow = -boson.arrow;
}

std::vector<Stroke> strokes_of(const DiagramGraph& graph, const Layout& layout, const Model& model, double length) {
  std::vector<Stroke> strokes;
  for (const DiagramLine& line : graph.lines) {
    const Particle& particle = model.particles[line.particle];
    const bool is_leg = line.from == DiagramLine::outside;
    // The name of a charged boson's leg says which way its charge goes.
    const bool directed = particle.anti != line.particle && (!is_leg || particle.spin == Spin::fermion);
    const int arrow = particle.is_antiparticle ? -1 : 1;
    strokes.push_back({length * (is_leg ? layout.tips[strokes.size()] : layout.vertices[line.from]),
                       length * layout.vertices[line.to], false, style_of(particle), directed ? arrow : 0});
  }
  if (graph.ring.size() == 2) bend_bubble(strokes[graph.ring[0]], strokes[graph.ring[1]]);
  return strokes;
}

Box bounds_of(const Picture& picture) {
  constexpr double margin = 4;
  Spot least = picture.vertices.front();
  Spot most = least;
  const auto include = [&](const Box& box) {
    least = {std::min(least.real(), box.centre.real() - box.half_width),
             std::min(least.imag(), box.centre.imag() - box.half_height)};
    most = {std::max(most.real(), box.centre.real() + box.half_width),
            std::max(most.imag(), box.centre.imag() + box.half_height)};
  };
  const double reach = picture.scale * stroke_reach;
  for (const Stroke& stroke : picture.strokes) {
    for (int eighth = 0; eighth <= 8; ++eighth) include({stroke.at(eighth / 8.0), reach, reach});
  }
  for (const Label& label : picture.labels) include(label.box);
  return {(least + most) / 2.0, (most - least).real() / 2 + margin, (most - least).imag() / 2 + margin};
}

}  // namespace

Spot Stroke::at(double fraction) const {
  return from + (to - from) * (is_arc ? 0.5 - std::polar(0.5, std::numbers::pi * fraction) : Spot(fraction));
}

Picture draw(const Diagram& diagram, const Process& process, const Model& model) {
  const DiagramGraph& graph = diagram.graphs.front();
  const Layout layout = lay_out(graph, process.particles.size(), process.incoming);
  Picture picture;
  picture.labels = labels_of(diagram, process, model);
  // Labels keep their size, so at some scale they all have room.
  constexpr int most_tries = 30;
  for (int tries = 0; tries < most_tries; ++tries, picture.scale *= 1.15) {
    picture.strokes = strokes_of(graph, layout, model, picture.scale * stroke_length);
    if (!place_labels(picture)) continue;
    for (const Spot vertex : layout.vertices) picture.vertices.push_back(picture.scale * stroke_length * vertex);
    picture.bounds = bounds_of(picture);
    return picture;
  }
  throw std::logic_error("diagram " + std::to_string(diagram.number) + " has no room for its labels");
}

}  // namespace amplgen::pictures
