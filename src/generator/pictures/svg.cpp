#include "generator/pictures/svg.hpp"

#include <fmt/format.h>

#include <array>
#include <cmath>
#include <map>
#include <numbers>

#include "files/markup.hpp"

namespace amplgen::pictures {
namespace {

std::string shape_name(const Stroke& stroke) {
  constexpr std::array styles{"fermion", "gluon", "vector", "scalar", "ghost"};
  return std::string(styles[static_cast<std::size_t>(stroke.style)]) + (stroke.is_arc ? "-arc" : "");
}

/// The curls of a gluon or the waves of another vector, along a stroke that starts at 0 and runs to the right.
std::string wiggly_path(const Stroke& level) {
  const bool curly = level.style == Style::gluon;
  const double length = stroke_length * (level.is_arc ? std::numbers::pi / 2 : 1);
  const double lead = curly ? 4 : 0;        // keeps the curls of different lines apart at a vertex
  const double overhang = curly ? 2.9 : 0;  // how far a curl runs backwards
  const double height = curly ? 3.8 : 2.8;
  const int half_turns = (level.is_arc ? 15 : 9) + (curly ? 0 : 1);
  const int steps = 8 * half_turns;
  std::string path = "M0 0";
  for (int step = 0; step <= steps; ++step) {
    const double phase = std::numbers::pi * half_turns * step / steps;
    const double way = lead + overhang * (1 - std::cos(phase)) + (length - 2 * lead - 2 * overhang) * step / steps;
    const Spot middle = level.at(way / length);
    const Spot outwards = level.is_arc ? middle / (stroke_length / 2) - 1.0 : Spot(0, -1);
    const Spot spot = middle + outwards * height * std::sin(phase);
    path += fmt::format(" {:.1f} {:.1f}", spot.real(), spot.imag());
  }
  return path + fmt::format(" {} 0", stroke_length);
}

std::string shape_definition(const Stroke& stroke) {
  std::string path = stroke.is_arc ? fmt::format("M0 0A{0} {0} 0 0 1 {1} 0", stroke_length / 2, stroke_length)
                                   : fmt::format("M0 0H{}", stroke_length);
  if (stroke.style == Style::gluon || stroke.style == Style::vector) {
    path = wiggly_path({0, stroke_length, stroke.is_arc, stroke.style});
  }
  constexpr std::array pens{"stroke-width='1.3'", "stroke-width='1.05'", "stroke-width='1.15'",
                            "stroke-width='1.3' stroke-dasharray='5 3.5'",
                            "stroke-width='2' stroke-dasharray='0.01 4.3' stroke-linecap='round'"};
  return fmt::format("<path id='{}' fill='none' stroke='currentColor' stroke-linejoin='round' {} d='{}'/>\n",
                     shape_name(stroke), pens[static_cast<std::size_t>(stroke.style)], path);
}

std::string shape_use(const std::string& shape, Spot at, Spot direction, double scale) {
  return fmt::format("<use xlink:href='#{}' transform='translate({:.1f} {:.1f}) rotate({:.1f}){}'/>", shape, at.real(),
                     at.imag(), std::arg(direction) * 180 / std::numbers::pi,
                     scale == 1 ? "" : fmt::format(" scale({:.3f})", scale));
}

std::string label_element(const Label& label) {
  std::string text = markup_text(label.text);
  if (label.barred) text = "<tspan text-decoration='overline'>" + text + "</tspan>";
  if (!label.subscript.empty()) {
    text += fmt::format("<tspan dy='4' font-size='{}' font-style='normal'>{}</tspan>", subscript_size,
                        markup_text(label.subscript));
  }
  constexpr std::array colours{"", " fill='#0b5cad'", " fill='#b3261e'"};
  return fmt::format("<text x='{:.1f}' y='{:.1f}'{}>{}</text>", label.box.centre.real(),
                     label.box.centre.imag() + 0.25 * font_size, colours[static_cast<std::size_t>(label.role)], text);
}

std::string drawing(const Picture& picture) {
  std::string svg;
  for (const Stroke& stroke : picture.strokes) {
    const Spot along = stroke.to - stroke.from;
    svg += shape_use(shape_name(stroke), stroke.from, along, picture.scale);
    if (stroke.arrow != 0) svg += shape_use("arrow", stroke.at(0.5), along * (1.0 * stroke.arrow), picture.scale);
  }
  svg += "<path stroke='currentColor' stroke-width='4.5' stroke-linecap='round' d='";
  for (const Spot vertex : picture.vertices) svg += fmt::format("M{:.1f} {:.1f}h.01", vertex.real(), vertex.imag());
  svg += fmt::format("'/><g font-family='serif' font-style='italic' font-size='{}' text-anchor='middle'>", font_size);
  for (const Label& label : picture.labels) svg += label_element(label);
  return svg + "</g>";
}

std::string frame_attributes(const Box& bounds) {
  return fmt::format("width='{2:.0f}' height='{3:.0f}' viewBox='{0:.0f} {1:.0f} {2:.0f} {3:.0f}'",
                     bounds.centre.real() - bounds.half_width, bounds.centre.imag() - bounds.half_height,
                     2 * bounds.half_width, 2 * bounds.half_height);
}

}  // namespace

std::string svg_shapes(const std::vector<Picture>& pictures) {
  std::map<std::string, const Stroke*> used;
  for (const Picture& picture : pictures) {
    for (const Stroke& stroke : picture.strokes) used.try_emplace(shape_name(stroke), &stroke);
  }
  std::string svg = "<defs>\n<path id='arrow' fill='currentColor' d='M5 0L-4 3.6V-3.6Z'/>\n";
  for (const auto& entry : used) svg += shape_definition(*entry.second);
  return svg + "</defs>";
}

std::string svg_element(const Picture& picture) {
  return "<svg " + frame_attributes(picture.bounds) + ">" + drawing(picture) + "</svg>";
}

std::string svg_file(const Picture& picture, const std::string& title, const std::string& comment) {
  const Box& bounds = picture.bounds;
  return fmt::format(
      "<?xml version='1.0' encoding='UTF-8'?>\n<!-- {} -->\n"
      "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' color='black' {}>\n"
      "<title>{}</title>\n{}\n<rect x='{:.0f}' y='{:.0f}' width='100%' height='100%' fill='white'/>\n{}\n</svg>\n",
      comment, frame_attributes(bounds), markup_text(title), svg_shapes({picture}),
      bounds.centre.real() - bounds.half_width, bounds.centre.imag() - bounds.half_height, drawing(picture));
}

}  // namespace amplgen::pictures
