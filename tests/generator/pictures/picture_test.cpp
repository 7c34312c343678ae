#include "generator/pictures/picture.hpp"

#include <gmock/gmock.h>

#include "../card/card_in_memory.hpp"
#include "generator/pictures/page.hpp"

namespace amplgen::pictures {
namespace {

/// The middle of a stroke, closely enough spaced that two strokes cannot cross between the spots.
std::vector<Spot> spots_along(const Stroke& stroke) {
  std::vector<Spot> spots;
  for (int step = 0; step <= 16; ++step) spots.push_back(stroke.at(step / 16.0));
  return spots;
}

bool box_holds(const Box& box, Spot spot, double right, double down) {
  const Spot offset = spot - box.centre;
  return std::abs(offset.real()) < box.half_width + right && std::abs(offset.imag()) < box.half_height + down;
}

/// Strokes may come close only next to a vertex that they share.
bool strokes_touch(const Stroke& a, const Stroke& b, double scale) {
  std::vector<Spot> shared;
  for (const Spot end : {a.from, a.to}) {
    if (end == b.from || end == b.to) shared.push_back(end);
  }
  const std::vector<Spot> others = spots_along(b);
  for (const Spot spot : spots_along(a)) {
    if (std::ranges::any_of(shared, [&](Spot end) { return std::abs(spot - end) < 14 * scale; })) continue;
    for (const Spot other : others) {
      if (std::norm(spot - other) < std::pow(2 * stroke_reach * scale, 2)) return true;
    }
  }
  return false;
}

std::string flaw_of(const Picture& picture) {
  for (std::size_t i = 0; i < picture.strokes.size(); ++i) {
    const Box& box = picture.labels[i].box;
    if (!box_holds(picture.bounds, box.centre, -box.half_width, -box.half_height)) return "a label is cut off";
    for (std::size_t j = 0; j < i; ++j) {
      if (strokes_touch(picture.strokes[i], picture.strokes[j], picture.scale)) return "strokes cross or touch";
      if (box_holds(picture.labels[j].box, box.centre, box.half_width, box.half_height)) return "labels overlap";
    }
    for (const Spot spot : spots_along(picture.strokes[i])) {
      if (!box_holds(picture.bounds, spot, -stroke_reach, -stroke_reach)) return "a stroke is cut off";
      const auto covers = [&](const Label& label) { return box_holds(label.box, spot, 2, 2); };
      if (std::ranges::any_of(picture.labels, covers)) return "a label covers a stroke";
    }
  }
  return "";
}

TEST(Pictures, HaveNoCrossingsAndNoOverlaps) {
  for (const char* card :
       {"model = massless-qcd\nprocess = u u~ > b b~ b b~", "model = massless-qcd\nprocess = g g > g g g",
        "process = u d~ > w+ g g", "process = t > b e+ ve", "process = e+ e- > w+ w- z\norder = lo",
        "process = h > a a\norder = loop-induced", "process = u u~ > d d~ g g g\norder = lo"}) {
    const Request request = request_of(card);
    const Process& process = request.processes.front();
    for (const Diagram& diagram : list_diagrams(request, process).diagrams) {
      const Picture picture = draw(diagram, process, request.model);
      ASSERT_EQ(flaw_of(picture), "") << "diagram " << diagram.number << " of " << card;
      EXPECT_LT(picture.scale, 1.6) << "diagram " << diagram.number << " of " << card;
    }
  }
}

TEST(Pictures, MakeRoomForLongNames) {
  const Request request = request_of("model = long\nprocess = u u~ > d d~ g\norder = lo\nalpha_s_power = 1\n",
                                     {{"long",
                                       "amplgen-model 1\ninclude massless-qcd\n"
                                       "particle a_boson_with_a_very_long_name pdg=32 spin=1\n"
                                       "vertex u~ u a_boson_with_a_very_long_name = I * gamma(3)\n"
                                       "vertex d~ d a_boson_with_a_very_long_name = I * gamma(3)\n"}});
  const DiagramList list = list_diagrams(request, request.processes.front());
  for (const Diagram& diagram : list.diagrams) {
    EXPECT_EQ(flaw_of(draw(diagram, request.processes.front(), request.model)), "") << diagram.number;
  }
}

TEST(Pictures, ShowAnnihilationAsTextbooksDo) {
  const Request request = request_of("process = e- e+ > mu- mu+\norder = lo\nexclude = z");
  const Process& process = request.processes.front();
  const Picture picture = draw(list_diagrams(request, process).diagrams.at(0), process, request.model);
  ASSERT_EQ(picture.strokes.size(), 5);
  const Stroke& photon = picture.strokes[4];
  EXPECT_EQ(photon.style, Style::vector);
  EXPECT_EQ(picture.labels[4].text, "γ");
  EXPECT_NEAR(photon.from.imag(), photon.to.imag(), 1e-9);
  for (std::size_t leg = 0; leg < 4; ++leg) {
    const Stroke& stroke = picture.strokes[leg];
    const Spot tip = stroke.from - photon.at(0.5);
    EXPECT_EQ(tip.real() < 0, leg < 2) << "incoming legs are on the left";
    EXPECT_EQ(tip.imag() < 0, leg % 2 == 0) << "legs run from top to bottom";
    EXPECT_EQ((stroke.to - stroke.from).real() * stroke.arrow > 0, leg % 2 == 0) << "fermions run to the right";
  }
}

TEST(Pictures, KeepNamesAsTextOnThePage) {
  Request request = request_of("process = u u~ > d d~");
  const DiagramList list = list_diagrams(request, request.processes.front());
  for (Particle& particle : request.model.particles) particle.name += "'><i";
  request.processes.front().text = "</title><i";
  EXPECT_THAT(diagram_page(list.diagrams, {}, request.processes.front(), request.model, ""),
              testing::Not(testing::ContainsRegex("<i[^n]")));
}

}  // namespace
}  // namespace amplgen::pictures
