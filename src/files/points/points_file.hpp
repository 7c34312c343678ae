// Reads a points file, JSON or text, in constant memory. docs/commands.md describes both formats.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "amplgen/result.hpp"
#include "text/text_file.hpp"

namespace amplgen {

struct PointsClient {
  std::vector<double> masses;  ///< one for each leg of the process
  /// Called before the first point, wherever in the file the value stands.
  std::function<void(double alpha_s, const Location&)> alpha_s;
  std::function<void(std::span<const Momentum>, std::optional<double> mu, const Location&)> point;
  std::function<void(const std::string&)> warning;
};

/// Throws InputError for a malformed file. Whether a point is physical is left to the evaluator.
void read_points(TextFile& file, const PointsClient& client);

// For the readers of the two formats:

void read_json_points(TextFile& file, const PointsClient& client);
void read_text_points(TextFile& file, const PointsClient& client);

/// The momentum of a leg from E, px, py, pz and an optional mass.
Momentum momentum_from_row(std::span<const double> row, double leg_mass, const Location& where);

[[noreturn]] void refuse_leg_count(std::size_t found, const PointsClient& client, const Location& where);

}  // namespace amplgen
