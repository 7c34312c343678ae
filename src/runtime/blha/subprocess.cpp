#include "runtime/blha/subprocess.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

#include "amplgen/polarisation.hpp"
#include "runtime/kinematics/diagnosis.hpp"

namespace amplgen {

void write_upper_triangle(std::span<const double> matrix, std::size_t n, double* out) {
  for (std::size_t j = 1; j < n; ++j) {
    for (std::size_t i = 0; i < j; ++i) *out++ = matrix[i * n + j];
  }
}

std::size_t olp_result_size(const program::OlpProcess& process) {
  const std::size_t legs = process.pdg.size();
  switch (process.type) {
    case program::OlpProcess::colour_tree:
    case program::OlpProcess::colour_loop_induced:
      return legs * (legs - 1) / 2;
    case program::OlpProcess::spin_colour_tree:
    case program::OlpProcess::spin_colour_loop_induced:
      return 2 * legs * legs;
    case program::OlpProcess::spin_tensor_tree:
      return 6 * legs;
    default:
      return 4;
  }
}

OlpSubprocess::OlpSubprocess(const Library& library, const program::OlpProcess& process)
    : process_(process),
      evaluator_(library, std::span(process.pdg).first(process.incoming),
                 std::span(process.pdg).subspan(process.incoming)),
      legs_(evaluator_.legs()) {
  const auto omits = [&](program::OlpProcess::Omit factor) { return (process.omit & factor) != 0; };
  for (std::size_t i = 0; i < legs_.size(); ++i) {
    if (legs_[i].incoming) {
      if (omits(program::OlpProcess::helicity_average)) weight_ *= legs_[i].spin_states;
      if (omits(program::OlpProcess::colour_average)) weight_ *= legs_[i].colours;
    } else if (omits(program::OlpProcess::symmetry_factor)) {
      weight_ *= static_cast<double>(std::count(&process.pdg[process.incoming], &process.pdg[i] + 1, process.pdg[i]));
    }
  }
}

Result OlpSubprocess::evaluate(const double* momenta, double mu, double loop_weight, std::span<double> results) {
  const ClientPoint given(momenta, legs_.size());
  const std::span<const Momentum> point = given.momenta();
  std::ranges::fill(results, 0.0);
  Result result{.status = Status::ok};
  switch (process_.type) {
    case program::OlpProcess::tree:
      results[0] = results[3] = evaluator_.born(point);
      break;
    case program::OlpProcess::colour_tree:
    case program::OlpProcess::colour_loop_induced:
      colour_correlations(point, results);
      break;
    case program::OlpProcess::spin_colour_tree:
    case program::OlpProcess::spin_colour_loop_induced:
      spin_correlations(point, results);
      break;
    case program::OlpProcess::spin_tensor_tree:
      spin_tensors(point, results);
      break;
    case program::OlpProcess::loop:
    case program::OlpProcess::loop_interference:
      result = evaluator_.evaluate(point, mu);
      results[0] = loop_weight * result.double_pole;
      results[1] = loop_weight * result.single_pole;
      results[2] = loop_weight * result.finite;
      results[3] = result.born;
      break;
    case program::OlpProcess::loop_induced:
      result = evaluator_.evaluate(point, mu);
      results[0] = results[2] = result.finite;
      break;
  }
  const bool is_squared_loop = evaluator_.order() == Order::loop_induced;
  for (double& number : results) number = (is_squared_loop ? loop_weight * number : number) * weight_;
  if (std::ranges::any_of(results, [](double number) { return std::isnan(number); })) {
    std::ranges::fill(results, std::numeric_limits<double>::quiet_NaN());
    return {.accuracy = std::numeric_limits<double>::infinity(), .status = Status::invalid};
  }
  return result;
}

std::string OlpSubprocess::why_invalid(const double* momenta, double mu) const {
  return amplgen::why_invalid(evaluator_.legs(), ClientPoint(momenta, legs_.size()).momenta(), mu);
}

void OlpSubprocess::colour_correlations(std::span<const Momentum> point, std::span<double> results) {
  const std::size_t n = point.size();
  std::array<double, max_legs * max_legs> matrix{};
  evaluator_.colour_correlated(point, std::span(matrix).first(n * n));
  write_upper_triangle(matrix, n, results.data());
}

void OlpSubprocess::spin_tensors(std::span<const Momentum> point, std::span<double> results) {
  for (std::size_t i = 0; i < point.size(); ++i) {
    if (!legs_[i].massless_vector) continue;
    std::array<double, 16> tensor{};
    evaluator_.spin_tensor(point, i, tensor);
    for (std::size_t nu = 1, place = 6 * i; nu < 4; ++nu) {
      for (std::size_t mu = 1; mu <= nu; ++mu) results[place++] = tensor[4 * mu + nu];
    }
  }
}

/// Let T(v) be the correlator with the real vector v for gluon i, and a + i b its polarisation vector. If the gluon is
/// outgoing, <-|Ti.Tj|+> = T(a) - T(b) - i (T(a + b) - T(a) - T(b)), and if it is incoming, the conjugate of that.
void OlpSubprocess::spin_correlations(std::span<const Momentum> point, std::span<double> results) {
  const std::size_t n = point.size();
  for (std::size_t i = 0; i < n; ++i) {
    if (!legs_[i].massless_vector || legs_[i].colours == 1) continue;
    const auto helicity_vector = polarisation(point[i], {1, 0, 0, 0});
    std::array<Momentum, 3> vectors{};
    for (std::size_t mu = 0; mu < 4; ++mu) {
      vectors[0][mu] = helicity_vector[mu].real();
      vectors[1][mu] = helicity_vector[mu].imag();
      vectors[2][mu] = vectors[0][mu] + vectors[1][mu];
    }
    std::array<std::array<double, max_legs>, 3> t{};
    for (std::size_t k = 0; k < 3; ++k) evaluator_.spin_correlated(point, i, vectors[k], std::span(t[k]).first(n));
    for (std::size_t j = 0; j < n; ++j) {
      if (j == i) continue;
      results[2 * (i + n * j)] = t[0][j] - t[1][j];
      results[2 * (i + n * j) + 1] = (legs_[i].incoming ? 1 : -1) * (t[2][j] - t[0][j] - t[1][j]);
    }
  }
}

}  // namespace amplgen
