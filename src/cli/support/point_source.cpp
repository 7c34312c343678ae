#include "cli/support/point_source.hpp"

#include <fmt/format.h>

#include <cmath>
#include <iostream>
#include <utility>

#include "cli/support/library.hpp"
#include "files/points/points_file.hpp"

namespace amplgen::cli {
namespace {

double incoming_invariant_mass(std::span<const Momentum> momenta, const std::vector<Leg>& legs) {
  Momentum total = momenta[0];
  for (std::size_t k = 0; k < 4 && legs[1].incoming; ++k) total[k] += momenta[1][k];
  return std::sqrt(total[0] * total[0] - total[1] * total[1] - total[2] * total[2] - total[3] * total[3]);
}

void visit_file_points(const CommandLine& line, Evaluator& evaluator, Warnings& warnings, const PointVisitor& visit) {
  const std::string path = line.text("points").value();
  TextFile file = path == "-" ? TextFile(std::cin, "standard input") : TextFile(path);
  const std::vector<Leg> legs = evaluator.legs();
  const std::optional<double> common_mu = line.positive_number("mu");
  bool told_default_mu = false;

  PointsClient client;
  for (const Leg& leg : legs) client.masses.push_back(leg.mass);
  client.alpha_s = [&](double value, const Location& where) {
    try {
      if (!sets_parameter(line, "alpha_s")) evaluator.set("alpha_s", value);
    } catch (const std::invalid_argument& error) {
      throw InputError(where, error.what());
    }
  };
  client.warning = [&](const std::string& message) { warnings.warn("keys were ignored", message); };
  client.point = [&](std::span<const Momentum> momenta, std::optional<double> own_mu, const Location& where) {
    const std::optional<double> mu = common_mu ? common_mu : own_mu;
    if (!mu && !std::exchange(told_default_mu, true)) {
      tell("mu is the invariant mass of the incoming particles where the file gives none; --mu sets another");
    }
    visit(momenta, mu ? *mu : incoming_invariant_mass(momenta, legs), where);
  };
  read_points(file, client);
}

}  // namespace

std::vector<Option> phase_space_options() {
  return {{"sqrts", "E", "the energy of random points in GeV (default: 1000, or twice the threshold)"},
          {"seed", "S", "the seed of random points (default: 1)"}};
}

FlatPhaseSpace phase_space_for(const CommandLine& line, const Evaluator& evaluator) {
  const std::vector<Leg> legs = evaluator.legs();
  const double usual = FlatPhaseSpace::default_energy(legs);
  double energy = line.positive_number("sqrts").value_or(usual);
  if (const bool fixed = !legs[1].incoming || legs.size() == 3; fixed && energy != usual) {
    tell(fmt::format("warning: --sqrts is ignored, since {} has the energy {} GeV", evaluator.process(), usual));
    energy = usual;
  }
  try {
    return {legs, energy, line.count("seed", 0).value_or(1)};
  } catch (const std::invalid_argument& error) {
    throw InputError(evaluator.process() + ": " + error.what());
  }
}

std::vector<Option> point_options() {
  return {{"points", "FILE", "read points from a JSON or text file; - is standard input"},
          {"random", "N", "take N points of flat phase space"},
          {"mu", "MU", "the renormalisation scale in GeV (default: the file's, or else sqrt(s))"}};
}

void visit_points(const CommandLine& line, Evaluator& evaluator, Warnings& warnings, const PointVisitor& visit) {
  if (line.has("points") == line.has("random")) throw InputError("give either --points FILE or --random N");
  if (line.has("points")) {
    if (line.has("sqrts") || line.has("seed")) throw InputError("--sqrts and --seed go with --random, not --points");
    return visit_file_points(line, evaluator, warnings, visit);
  }
  const FlatPhaseSpace space = phase_space_for(line, evaluator);
  const double mu = line.positive_number("mu").value_or(space.energy());
  std::vector<Momentum> momenta(evaluator.legs().size());
  for (std::uint64_t i = 0, count = line.count("random").value(); i < count; ++i) {
    space.point(i, momenta);
    visit(momenta, mu, {});
  }
}

}  // namespace amplgen::cli
