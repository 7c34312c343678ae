#include "generator/pictures/names.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <tuple>

#include "text/words.hpp"

namespace amplgen::pictures {
namespace {

/// An upper bound, in units of the font size, on the width of an italic serif text.
double text_width(const std::string& text) {
  double width = 0;
  for (const char c : text) {
    if ((static_cast<unsigned char>(c) & 0xC0U) == 0x80U) continue;  // within a character
    width += c == 'W' || c == 'w' || c == 'm' ? 1.05 : c == 'H' ? 0.9 : 0.7;
  }
  return width;
}

/// A name of the bundled models as physicists write it. Any other keeps its letters.
Label label_named(const std::string& name) {
  static const std::map<std::string, std::pair<const char*, const char*>> usual{
      {"a", {"γ", ""}},   {"z", {"Z", ""}},   {"w", {"W", ""}},   {"h", {"H", ""}},
      {"mu", {"μ", ""}},  {"ta", {"τ", ""}},  {"ve", {"ν", "e"}}, {"vm", {"ν", "μ"}},
      {"vt", {"ν", "τ"}}, {"chi", {"χ", ""}}, {"phi", {"φ", ""}}};
  const std::size_t letters = name.find_last_not_of("+-~") + 1;
  Label label;
  label.text = name.substr(0, letters);
  if (const auto known = usual.find(label.text); known != usual.end())
    std::tie(label.text, label.subscript) = known->second;
  for (const char sign : name.substr(letters)) {
    if (sign == '~' && !label.barred) {
      label.barred = true;
    } else {
      label.text += sign == '+' ? "⁺" : sign == '-' ? "⁻" : "~";
    }
  }
  return label;
}

std::size_t particle_of_pair(std::size_t particle, const Model& model) {
  return model.particles[particle].is_antiparticle ? model.particles[particle].anti : particle;
}

/// The particles that take turns in a closed loop. None if the diagram has only one choice.
std::set<std::size_t> summed_flavours(const Diagram& diagram, const Model& model) {
  std::set<std::size_t> flavours;
  if (diagram.graphs.size() == 1 && diagram.graphs.front().multiplicity() == 1) return flavours;
  for (const DiagramGraph& graph : diagram.graphs) {
    for (const std::size_t flavour : graph.flavours) flavours.insert(particle_of_pair(flavour, model));
  }
  return flavours;
}

std::string flavour_letter(const std::set<std::size_t>& flavours, const Model& model) {
  const auto is_quark = [&](std::size_t flavour) { return model.particles[flavour].colour != Representation::singlet; };
  return std::ranges::all_of(flavours, is_quark) ? "q" : "f";
}

}  // namespace

std::vector<Label> labels_of(const Diagram& diagram, const Process& process, const Model& model) {
  const std::set<std::size_t> flavours = summed_flavours(diagram, model);
  std::vector<Label> labels;
  for (const DiagramLine& line : diagram.graphs.front().lines) {
    const std::size_t index = labels.size();
    const bool is_leg = line.from == DiagramLine::outside;
    const std::size_t particle = is_leg ? process.particles[index] : particle_of_pair(line.particle, model);
    const bool is_sum = line.in_loop && !flavours.empty();
    Label label = label_named(is_sum ? flavour_letter(flavours, model) : model.particles[particle].name);
    if (is_leg) {
      label.subscript += (label.subscript.empty() ? "" : ",") + std::to_string(index + 1);
      label.role = index < process.incoming ? Label::Role::incoming : Label::Role::outgoing;
    }
    label.box.half_width =
        (font_size * (0.1 + text_width(label.text)) + subscript_size * text_width(label.subscript)) / 2;
    label.box.half_height = font_size * (label.subscript.empty() ? 0.55 : 0.65);
    labels.push_back(label);
  }
  return labels;
}

std::string topology_name(const Diagram& diagram) {
  constexpr std::array names{"tree", "tadpole", "bubble", "triangle", "box", "pentagon", "hexagon"};
  return names.at(diagram.graphs.front().ring.size());
}

std::string remark_on(const Diagram& diagram, const Model& model) {
  const int symmetry = diagram.graphs.front().symmetry;
  if (symmetry != 1) return "symmetry factor 1/" + std::to_string(symmetry);
  const std::set<std::size_t> flavours = summed_flavours(diagram, model);
  std::vector<std::string> names;
  names.reserve(flavours.size());
  for (const std::size_t flavour : flavours) names.push_back(model.particles[flavour].name);
  return names.empty() ? "" : flavour_letter(flavours, model) + " = " + join(names, ", ");
}

}  // namespace amplgen::pictures
