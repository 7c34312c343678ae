// What the integrated dipoles add beside the runtime's I operator: its dependence on alpha, and the operators K and P
// in the MS-bar scheme (hep-ph/9605323, section 10). All are over alpha_s / (2 pi).
#pragma once

#include <cstddef>
#include <span>

#include "montecarlo/phase_space/vectors.hpp"
#include "montecarlo/process/reaction.hpp"

namespace amplgen::mc {

struct SubtractionScheme {
  double alpha = 1.0;
  int flavours = 5;
};

/// I(alpha) - I(1) over the Born: the sum of K_i(alpha) - K_i over the partons (hep-ph/0307268).
double i_operator_shift(std::span<const Species> legs, const SubtractionScheme& scheme);

/// <K + P> for one incoming parton of a Born point, which has the fraction x of its parent's momentum. Folded with a
/// function h(x) that vanishes below `least`, it gives
///   integral from `least` to 1 of [same_flavour(x) h(x) - at_one(x) h(1)] dx + endpoint(least) h(1)
/// for a parent of the parton's own flavour, and the integral of other_flavour(x) h(x) for a quark that gives a gluon
/// or a gluon that gives a quark.
class CollinearOperator {
 public:
  /// A value, as a function of the factorisation scale.
  struct Term {
    double constant = 0.0;
    double slope = 0.0;
    [[nodiscard]] double at(double mu_f) const { return constant + slope * 2 * std::log(mu_f); }
  };

  /// `correlations` is what Evaluator::colour_correlated writes, and `side` the incoming leg.
  CollinearOperator(std::span<const Species> legs, std::span<const Momentum> momenta,
                    std::span<const double> correlations, std::size_t side, const SubtractionScheme& scheme);

  [[nodiscard]] Term same_flavour(double x) const;
  [[nodiscard]] Term other_flavour(double x) const;
  [[nodiscard]] Term at_one(double x) const;
  [[nodiscard]] Term endpoint(double least) const;

 private:
  /// The terms with the part of the splitting function that is regular at x = 1, and with its O(eps) part.
  [[nodiscard]] Term from_regular_part(double x, double regular, double order_epsilon) const;

  SubtractionScheme scheme_;
  bool gluon_;
  double casimir_;
  double born_;
  /// Sums of -<Ti.Ta> / Ta^2 for this parton a: over the other beam, over the outgoing partons, and over both with
  /// ln(2 pi.pa). The first two add up to the Born.
  double beam_ = 0.0;
  double outgoing_ = 0.0;
  double logarithms_ = 0.0;
  /// Sums of -<Ti.Ta> / Ti^2 over the outgoing partons: with gamma_i, and with K_i(alpha) - K_i.
  double gammas_ = 0.0;
  double shifts_ = 0.0;
};

}  // namespace amplgen::mc
