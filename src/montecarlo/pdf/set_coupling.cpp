#include "montecarlo/pdf/set_coupling.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <memory>

#include "montecarlo/pdf/running.hpp"
#include "montecarlo/pdf/stencil.hpp"

namespace amplgen {
namespace {

/// Cubic in ln Q between the knots, of which a repeated one is a threshold; a power below them and constant above.
StrongCoupling tabulated_coupling(const PdfMetadata& metadata) {
  struct Piece {
    std::vector<double> axis, values;
  };
  const std::vector<double> scales = metadata.numbers("AlphaS_Qs");
  const std::vector<double> values = metadata.numbers("AlphaS_Vals");
  if (scales.empty() || scales[0] <= 0 || !std::ranges::is_sorted(scales)) {
    throw metadata.error("AlphaS_Qs", "must be a list of positive, rising scales");
  }
  if (values.size() != scales.size() || std::ranges::min(values) <= 0) {
    throw metadata.error("AlphaS_Vals", "must have a positive value for each of AlphaS_Qs");
  }
  const auto pieces = std::make_shared<std::vector<Piece>>();
  for (std::size_t i = 0; i < scales.size(); ++i) {
    if (i == 0 || scales[i] == scales[i - 1]) pieces->emplace_back();
    pieces->back().axis.push_back(std::log(scales[i]));
    pieces->back().values.push_back(values[i]);
  }
  std::erase_if(*pieces, [](const Piece& piece) { return piece.axis.size() < 2; });
  if (pieces->empty()) throw metadata.error("AlphaS_Qs", "must have two different scales");
  return StrongCoupling([pieces](double scale) {
    const double t = std::log(scale);
    auto piece = pieces->end() - 1;
    if (t > piece->axis.back()) return piece->values.back();
    while (piece != pieces->begin() && t < piece->axis[0]) --piece;
    const auto& [axis, known] = *piece;
    if (t < axis[0]) return known[0] * std::pow(known[1] / known[0], (t - axis[0]) / (axis[1] - axis[0]));
    const Stencil stencil(axis, t, true);
    double sum = 0;
    for (std::size_t i = 0; i < 4; ++i) sum += stencil.weights[i] * known[stencil.knots[i]];
    return sum;
  });
}

/// LHAPDF's solvers take this key as the number of loops, by default five. The fifth is left out here.
int coupling_loops(const PdfMetadata& metadata) {
  const int loops = metadata.integer("AlphaS_OrderQCD").value_or(5);
  if (loops < 0 || loops > 5) throw metadata.error("AlphaS_OrderQCD", "must give the number of loops, up to 5");
  return std::min(loops, 4);
}

FlavourThresholds coupling_thresholds(const PdfMetadata& metadata) {
  const int most =
      metadata.integer("AlphaS_NumFlavors").value_or(metadata.integer("NumFlavors").value_or(usual_flavours));
  if (most < 3 || most > 6) throw metadata.error("NumFlavors", "must be from 3 to 6");
  if (metadata.word("AlphaS_FlavorScheme", metadata.word("FlavorScheme", "variable")) == "fixed") return {most, {}};
  FlavourThresholds thresholds{3, {}};
  for (const std::string quark : {"Charm", "Bottom", "Top"}) {
    if (thresholds.flavours_at(INFINITY) == most) break;
    std::optional<double> mass;
    for (const char* prefix : {"AlphaS_Threshold", "Threshold", "AlphaS_M", "M"}) {
      if (!mass) mass = metadata.number(prefix + quark);
    }
    if (!mass || *mass < (thresholds.masses.empty() ? 0 : thresholds.masses.back())) {
      throw metadata.error("M" + quark, "must give the quark's mass, above those of the lighter quarks");
    }
    thresholds.masses.push_back(*mass);
  }
  return thresholds;
}

StrongCoupling solved_coupling(const PdfMetadata& metadata) {
  const bool own_start = metadata.number("AlphaS_Reference") && metadata.number("AlphaS_MassReference");
  const std::optional<double> value = metadata.number(own_start ? "AlphaS_Reference" : "AlphaS_MZ");
  if (!value) throw metadata.error("AlphaS_MZ", "is needed for AlphaS_Type ode");
  const double scale = metadata.number(own_start ? "AlphaS_MassReference" : "MZ").value_or(91.1876);
  return running_coupling(*value, scale, coupling_loops(metadata), coupling_thresholds(metadata));
}

/// The expansion in 1 / ln(Q^2 / Lambda^2): hep-ph/9706430, equation (3).
StrongCoupling expanded_coupling(const PdfMetadata& metadata) {
  std::map<int, double> lambdas;
  for (int flavours = 3; flavours <= 6; ++flavours) {
    const std::optional<double> lambda = metadata.number(fmt::format("AlphaS_Lambda{}", flavours));
    if (lambda && *lambda > 0) lambdas[flavours] = *lambda;
  }
  if (lambdas.empty()) {
    return StrongCoupling(
        [error = metadata.error("AlphaS_Lambda5",
                                "is missing, and AlphaS_Type is not ipol or ode, so the set has no alpha_s")](
            double /*scale*/) -> double { throw InputError(error); });
  }
  const int loops = coupling_loops(metadata);
  if (loops == 0) return solved_coupling(metadata);
  return StrongCoupling([lambdas, loops, thresholds = coupling_thresholds(metadata)](double scale) {
    auto entry = lambdas.upper_bound(thresholds.flavours_at(scale));
    if (entry != lambdas.begin()) --entry;
    const std::array<double, 4> b = beta_coefficients(entry->first, loops);
    const double t = 2 * std::log(scale / entry->second);
    const double l = std::log(t);
    const double a = 1 / (b[0] * t), c1 = b[1] / b[0], c2 = b[2] / b[0], c3 = b[3] / b[0];
    const std::array<double, 4> terms{
        1, -c1 * l, c1 * c1 * (l * l - l - 1) + c2,
        c1 * c1 * c1 * (-l * l * l + 2.5 * l * l + 2 * l - 0.5) - 3 * c1 * c2 * l + c3 / 2};
    double sum = 0;
    for (int i = loops - 1; i >= 0; --i) sum = a * (sum + terms[i]);
    if (t > 0 && sum > 0) return sum;
    throw InputError(fmt::format("alpha_s has no perturbative value at {:g} GeV", scale));
  });
}

}  // namespace

StrongCoupling set_coupling(const PdfMetadata& metadata) {
  const std::string type = metadata.word("AlphaS_Type", "analytic");
  if (type == "ipol") return tabulated_coupling(metadata);
  if (type == "ode") return solved_coupling(metadata);
  if (type != "analytic") throw metadata.error("AlphaS_Type", "must be ipol, ode or analytic");
  return expanded_coupling(metadata);
}

}  // namespace amplgen
