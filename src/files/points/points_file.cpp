#include "files/points/points_file.hpp"

#include <fmt/format.h>

#include <cmath>

namespace amplgen {

void read_points(TextFile& file, const PointsClient& client) {
  const int first = file.peek_past_blanks();
  if (first == '{' || first == '[') {
    read_json_points(file, client);
  } else {
    read_text_points(file, client);
  }
}

Momentum momentum_from_row(std::span<const double> row, double leg_mass, const Location& where) {
  if (row.size() != 4 && row.size() != 5) {
    throw InputError(where,
                     fmt::format("a momentum is E, px, py, pz and an optional mass, not {} numbers", row.size()));
  }
  const Momentum p{row[0], row[1], row[2], row[3]};
  if (row.size() == 5) {
    // A fifth number that fits neither the particle nor the momentum shows that the columns mean something else.
    const auto misses = [&](double square) { return std::abs(row[4] * row[4] - square) > 1e-6 * p[0] * p[0]; };
    if (misses(leg_mass * leg_mass) && misses(p[0] * p[0] - p[1] * p[1] - p[2] * p[2] - p[3] * p[3])) {
      throw InputError(where,
                       fmt::format("five numbers are read as E, px, py, pz and the mass, but {} is not the mass; "
                                   "in a text file, a header line can name other columns",
                                   row[4]));
    }
  }
  return p;
}

void refuse_leg_count(std::size_t found, const PointsClient& client, const Location& where) {
  throw InputError(where,
                   fmt::format("this point has {} momenta, and the process has {} legs", found, client.masses.size()));
}

}  // namespace amplgen
