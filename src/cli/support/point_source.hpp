// The points that a command line asks for: those of a file, or random ones.
#pragma once

#include <functional>
#include <span>
#include <vector>

#include "amplgen/evaluator.hpp"
#include "cli/support/command_line.hpp"
#include "cli/support/output.hpp"
#include "montecarlo/phase_space/flat.hpp"
#include "text/input_error.hpp"

namespace amplgen::cli {

/// --sqrts and --seed.
std::vector<Option> phase_space_options();
FlatPhaseSpace phase_space_for(const CommandLine& line, const Evaluator& evaluator);

/// --points, --random and --mu, which go with the phase-space options.
std::vector<Option> point_options();

/// `where` is the point's place in its file, and empty for a random point.
using PointVisitor = std::function<void(std::span<const Momentum> momenta, double mu, const Location& where)>;

/// Visits the points one by one, in constant memory. Before the first, it sets the file's alpha_s, unless --set does.
void visit_points(const CommandLine& line, Evaluator& evaluator, Warnings& warnings, const PointVisitor& visit);

}  // namespace amplgen::cli
