#include "montecarlo/pdf/grid.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "montecarlo/pdf/stencil.hpp"
#include "text/words.hpp"

namespace amplgen {
namespace {

/// The next line that is neither empty nor a comment; "" at the end.
std::string next_grid_line(TextFile& file) {
  for (std::string line; file.read_line(line);) {
    const std::string_view content = trim(line);
    if (!content.empty() && content[0] != '#') return std::string(content);
  }
  return "";
}

/// They may be NaN or infinite.
std::vector<double> grid_numbers(const TextFile& file, const std::string& line) {
  if (line.empty()) throw InputError(file.location(), "the file ends within a grid; it is truncated");
  if (line == "---") throw InputError(file.location(), "the grid ends before it has a line for each x and Q");
  std::vector<double> numbers;
  for (const std::string& word : split_words(line)) {
    const std::optional<double> number = parse_number(word);
    if (!number) throw InputError(file.location(), in_quotes(word) + " is no number");
    numbers.push_back(*number);
  }
  return numbers;
}

/// A knot may repeat.
std::vector<double> grid_knots(const TextFile& file, const std::string& line, const char* name) {
  std::vector<double> knots = grid_numbers(file, line);
  if (!std::ranges::all_of(knots, [](double knot) { return knot > 0 && std::isfinite(knot); }) ||
      !std::ranges::is_sorted(knots) || knots.empty() || knots.front() == knots.back()) {
    throw InputError(file.location(), fmt::format("expected two or more values of {}, positive and rising", name));
  }
  return knots;
}

/// Continues from `near` at `edge` and `far` at `inner` to `at`: as a power where both are well above zero, and else as
/// a logarithm.
PartonDensities continue_beyond(double at, double edge, double inner, PartonDensities near,
                                const PartonDensities& far) {
  const double t = std::log(at / edge) / std::log(inner / edge);
  for (std::size_t i = 0; i < PartonDensities::size; ++i) {
    double& a = near.values[i];
    const double b = far.values[i];
    a = std::min(a, b) > 1e-3 ? a * std::pow(b / a, t) : a + t * (b - a);
  }
  return near;
}

}  // namespace

PdfGrid::PdfGrid(TextFile& file, const PdfMetadata& metadata) {
  if (metadata.word("Format", "lhagrid1") != "lhagrid1") throw metadata.error("Format", "must be lhagrid1");
  const std::string method = metadata.word("Interpolator", "logcubic");
  logarithmic_ = method == "logcubic" || method == "log";
  cubic_ = method == "logcubic" || method == "cubic";
  if (!logarithmic_ && !cubic_ && method != "linear") {
    throw metadata.error("Interpolator", "must be logcubic, cubic, log or linear, not " + in_quotes(method));
  }
  for (std::string line; !(line = next_grid_line(file)).empty();) read_subgrid(file, line);
  if (subgrids_.empty()) throw InputError(file.location(), "the file has no grid after a line '---'");
  // A file that was cut between two subgrids, and so at a quark's threshold, looks complete.
  constexpr double highest_threshold = 500;
  if (const auto promised = metadata.remark("QMax");
      promised && q_max() < std::min(0.5 * *promised, highest_threshold)) {
    throw InputError(file.location(), fmt::format("the grid ends at Q = {} GeV, but QMax is {}", q_max(), *promised));
  }
}

void PdfGrid::read_subgrid(TextFile& file, const std::string& first_line) {
  Subgrid grid;
  grid.x = grid_knots(file, first_line, "x");
  grid.q = grid_knots(file, next_grid_line(file), "Q");
  if (!subgrids_.empty() && std::abs(grid.q[0] / q_max() - 1) > 1e-2) {
    throw InputError(file.location(),
                     fmt::format("this subgrid must start at Q = {} GeV, where the last ends", q_max()));
  }
  std::vector<std::size_t> places;
  for (const double pdg : grid_numbers(file, next_grid_line(file))) {
    if (pdg != std::floor(pdg) || std::abs(pdg) > 2e9) throw InputError(file.location(), "expected PDG numbers");
    places.push_back(PartonDensities::place(static_cast<int>(pdg)));
    if (std::abs(pdg) <= 6) heaviest_quark_ = std::max(heaviest_quark_, static_cast<int>(pdg));
  }
  while (grid.entries.size() < grid.x.size() * grid.q.size()) {
    const std::vector<double> row = grid_numbers(file, next_grid_line(file));
    if (row.size() != places.size()) {
      throw InputError(file.location(), fmt::format("expected {} densities, not {}", places.size(), row.size()));
    }
    const double x = grid.x[grid.entries.size() / grid.q.size()];
    PartonDensities& entry = grid.entries.emplace_back();
    for (std::size_t i = 0; i < row.size(); ++i) {
      if (places[i] == PartonDensities::size) continue;
      if (!std::isfinite(row[i]) && x < 1) throw InputError(file.location(), "a density is no finite number");
      entry.values[places[i]] = std::isfinite(row[i]) ? row[i] : 0;
    }
  }
  if (next_grid_line(file) != "---") throw InputError(file.location(), "expected '---' at the end of the grid");

  // A repeated Q is a threshold within the block, and of a repeated x the last counts.
  for (std::size_t first = 0, end = 1; first < grid.q.size(); first = end++) {
    while (end < grid.q.size() && grid.q[end] != grid.q[end - 1]) ++end;
    if (end - first < 2) continue;
    Subgrid piece;
    piece.q.assign(&grid.q[first], &grid.q[first] + (end - first));
    for (std::size_t i = 0; i < grid.x.size(); ++i) {
      if (i + 1 < grid.x.size() && grid.x[i] == grid.x[i + 1]) continue;
      piece.x.push_back(grid.x[i]);
      const PartonDensities* row = &grid.entries[i * grid.q.size()];
      piece.entries.insert(piece.entries.end(), row + first, row + end);
    }
    add_subgrid(std::move(piece), file.location());
  }
}

void PdfGrid::add_subgrid(Subgrid grid, const Location& where) {
  for (const double x : grid.x) grid.x_axis.push_back(along_x(x));
  for (const double q : grid.q) grid.q_axis.push_back(along_q(q));
  if (grid.x[0] > x_min_) {
    x_min_ = grid.x[0];
    x_second_ = grid.x[1];
  }
  x_max_ = std::min(x_max_, grid.x.back());
  if (x_min_ >= x_max_) throw InputError(where, "the grids share no range of x below 1");
  subgrids_.push_back(std::move(grid));
}

double PdfGrid::along_x(double x) const { return logarithmic_ ? std::log(x) : x; }
double PdfGrid::along_q(double q) const { return logarithmic_ ? std::log(q) : q * q; }

PartonDensities PdfGrid::interpolate(double x, double q) const {
  auto grid = subgrids_.end() - 1;
  while (grid != subgrids_.begin() && q < grid->q[0]) --grid;
  const bool cubic = cubic_ && grid->q.size() > 2;
  const Stencil in_x(grid->x_axis, along_x(x), cubic);
  const Stencil in_q(grid->q_axis, along_q(q), cubic);
  PartonDensities sum;
  for (std::size_t i = 0; i < 4; ++i) {
    for (std::size_t j = 0; j < 4; ++j) {
      const PartonDensities& entry = grid->entries[in_x.knots[i] * grid->q.size() + in_q.knots[j]];
      const double weight = in_x.weights[i] * in_q.weights[j];
      for (std::size_t k = 0; k < PartonDensities::size; ++k) sum.values[k] += weight * entry.values[k];
    }
  }
  return sum;
}

PartonDensities PdfGrid::continued(double x, double q) const {
  if (q < q_min()) {
    // The anomalous dimension at the edge turns into 1 as Q goes to 0.
    PartonDensities result = continued(x, q_min());
    const PartonDensities above = continued(x, std::sqrt(1.01) * q_min());
    const double ratio = q * q / (q_min() * q_min());
    for (std::size_t i = 0; i < PartonDensities::size; ++i) {
      double& value = result.values[i];
      const double dimension = std::abs(value) < 1e-5 ? 1 : std::max(-2.5, (above.values[i] / value - 1) / 0.01);
      value *= std::pow(ratio, dimension * ratio + 1 - ratio);
    }
    return result;
  }
  const auto at_scale = [this, q](double at) {
    if (q <= q_max()) return interpolate(at, q);
    const double inner = subgrids_.back().q.end()[-2];
    return continue_beyond(q, q_max(), inner, interpolate(at, q_max()), interpolate(at, inner));
  };
  return x >= x_min_ ? at_scale(x) : continue_beyond(x, x_min_, x_second_, at_scale(x_min_), at_scale(x_second_));
}

}  // namespace amplgen
