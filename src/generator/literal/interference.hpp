// The second route in numbers: each diagram of a process, evaluated from the expression that `amplgen show` prints.
#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "amplgen/result.hpp"
#include "generator/card/request.hpp"

namespace amplgen::literal {

struct Point {
  /// Physical, on shell and in balance, in the order of the process line. A massless vector's polarisations have no
  /// time component in this frame, and a single diagram depends on that choice.
  std::vector<Momentum> momenta;
  double mu = 0.0;
};

/// Summed and averaged as a `Result` is, and normalised as its virtual part, in the 't Hooft-Veltman scheme and without
/// any counterterm. It is 2 Re(M0* M) for a loop and Re(M0* M), in `finite`, for a tree. In a loop-induced process it
/// is Re(F* M), where F is the finite part of the sum of all loops.
struct Interference {
  double double_pole = 0.0;
  double single_pole = 0.0;
  double finite = 0.0;
  double squared = 0.0;  ///< |M|^2 of the diagram alone; for a loop, that of its finite part
};

struct Evaluation {
  /// Values of the model's inputs, by name, where they differ from the card's.
  std::map<std::string, double> inputs;
  std::vector<Point> points;
  /// The numbers of the diagrams to take, also for M0 and F; all of them if this is empty.
  std::set<int> diagrams;
  /// If set, it is called after each diagram.
  std::function<void(std::size_t done, std::size_t total)> progress;
};

/// For each point, the interference of each diagram by its number. M0 is the sum of all trees. Throws InputError for a
/// process that is too large, and std::domain_error at a point where an integral is singular.
std::vector<std::map<int, Interference>> interferences(const Request& request, const Process& process,
                                                       const Evaluation& evaluation);

}  // namespace amplgen::literal
