#include "montecarlo/subtraction/operators.hpp"

#include <gtest/gtest.h>

#include <functional>

#include "montecarlo/subtraction/dipoles.hpp"
#include "montecarlo/toy_spectrum.hpp"

namespace amplgen::mc {
namespace {

/// The tanh-sinh rule, which does not mind logarithms at the ends.
double tanh_sinh(double low, double high, const std::function<double(double)>& f) {
  constexpr double step = 1.0 / 8;
  double sum = 0;
  for (int k = -22; k <= 22; ++k) {
    const double u = std::numbers::pi / 2 * std::sinh(k * step);
    sum += f(low + (high - low) * (1 + std::tanh(u)) / 2) * std::cosh(k * step) / square(std::cosh(u));
  }
  return sum * step * std::numbers::pi / 4 * (high - low);
}

/// The operator for a Born of size 1 whose only partons are leg 0 and `partner`, with 2 p0.p_partner = 1.
CollinearOperator two_parton_operator(int parton, std::size_t partner, double alpha) {
  std::vector<int> legs{parton, 11, 11, 11};
  legs[partner] = parton;
  const std::vector<Momentum> momenta{{0.5, 0, 0, 0.5}, {0.5, 0, 0, -0.5}, {1, 1, 0, 0}, {1, -1, 0, 0}};
  std::vector<double> correlations(16);
  correlations[0] = parton == 21 ? gluon_casimir : quark_casimir;
  correlations[partner] = -correlations[0];
  return {test::toy_legs(legs), momenta, correlations, 0, {alpha, 2}};
}

/// <K + P> between the same flavours, folded with h.
double fold_with(const CollinearOperator& kernel, double mu, double least, double kink,
                 const std::function<double(double)>& h) {
  const auto integrand = [&](double x) {
    return kernel.same_flavour(x).at(mu) * h(x) - kernel.at_one(x).at(mu) * h(1);
  };
  return tanh_sinh(least, kink, integrand) + tanh_sinh(kink, 1, integrand) + kernel.endpoint(least).at(mu) * h(1);
}

TEST(CollinearOperator, ItsScaleDependenceKeepsQuarkNumberAndMomentum) {
  const CollinearOperator quark = two_parton_operator(2, 1, 1);
  const CollinearOperator gluon = two_parton_operator(21, 2, 1);
  const auto moment = [](const CollinearOperator& kernel, int power) {
    const auto h = [&](double x) { return std::pow(x, power); };
    return fold_with(kernel, 2, 0, 0.5, h) - fold_with(kernel, 1, 0, 0.5, h);
  };
  const auto crossed_momentum = [](const CollinearOperator& kernel) {
    return tanh_sinh(0, 1,
                     [&](double x) { return x * (kernel.other_flavour(x).at(2) - kernel.other_flavour(x).at(1)); });
  };
  EXPECT_NEAR(moment(quark, 0), 0, 1e-7);
  EXPECT_NEAR(moment(quark, 1) + crossed_momentum(gluon), 0, 1e-7);
  EXPECT_NEAR(moment(gluon, 1) + 4 * crossed_momentum(quark), 0, 1e-7);
  EXPECT_NEAR(moment(quark, 1), 16.0 / 9 * std::log(4.0), 1e-7);
}

/// The dipole over alpha_s / (2 pi) * Born and averaged over the azimuth, times its phase space in dx dw, for a parent
/// along +z. w is u for an outgoing partner, and v for an incoming one.
double dipole_density(const Splitting& splitting, bool partner_in, double x, double w) {
  const Momentum a{1, 0, 0, 1};
  const double along = partner_in ? 1 - x - w : (1 - x) * (1 - w);
  const Momentum emitted{along + w, 2 * std::sqrt(along * w), 0, along - w};
  const Momentum b{1, 0, 0, -1};
  const Momentum rest = (1 - x) * a + b - emitted;
  const std::vector<Momentum> real =
      partner_in ? std::vector{a, b, emitted, a + b - emitted} : std::vector{a, b, emitted, rest};
  const std::size_t spectator = splitting.emitter != 0 ? 0 : partner_in ? 1 : 3;
  const Dipole dipole = dipole_at(real, 2, splitting, spectator, 1).value();
  return (dipole.unpolarised + dipole.polarised / 2) * dot(a, b) * x;
}

// What alpha takes from the dipoles, the integrated terms must give back.
TEST(CollinearOperator, MakesUpForTheDipolesBeyondAlpha) {
  constexpr double alpha = 0.2;
  constexpr double least = 0.1;
  const auto h = [](double x) { return 1 + 3 * x * x; };
  for (const bool gluon : {false, true}) {
    for (const bool partner_in : {false, true}) {
      SCOPED_TRACE(std::to_string(gluon) + std::to_string(partner_in));
      const auto beyond_alpha = [&](const Splitting& splitting, double x) {
        const double most = partner_in ? 1 - x : 1;
        return most < alpha ? 0 : tanh_sinh(alpha, most - 1e-13, [&](double w) {
          return dipole_density(splitting, partner_in, x, w);
        });
      };
      const auto outgoing = [&](double x) {
        return tanh_sinh(1e-13, 1 - 1e-13, [&](double w) {
          const double with_gluon = dipole_density({3, 2, gluon, true}, false, x, w);
          return gluon ? with_gluon / 2 + 2 * dipole_density({3, 2, false, false}, false, x, w) : with_gluon;
        });
      };
      const auto incoming = [&](double x) { return h(x) * beyond_alpha({0, 2, gluon, true}, x); };
      double removed = tanh_sinh(least, 1 - alpha, incoming) + tanh_sinh(1 - alpha, 1, incoming);
      if (!partner_in) removed += tanh_sinh(least, 1 - alpha, [&](double x) { return h(x) * outgoing(x); });

      const int parton = gluon ? 21 : 2;
      const CollinearOperator whole = two_parton_operator(parton, partner_in ? 1 : 2, 1);
      const CollinearOperator cut = two_parton_operator(parton, partner_in ? 1 : 2, alpha);
      const double shift = i_operator_shift(test::toy_legs({parton, parton}), {alpha, 2}) / (partner_in ? 2 : 1);
      EXPECT_NEAR(fold_with(cut, 3, least, 1 - alpha, h) + shift * h(1) - fold_with(whole, 3, least, 1 - alpha, h),
                  -removed, 1e-5);
      for (const double x : {0.3, 0.9}) {
        EXPECT_NEAR(cut.other_flavour(x).at(3) - whole.other_flavour(x).at(3), -beyond_alpha({0, 2, !gluon, false}, x),
                    1e-7);
      }
    }
  }
}

}  // namespace
}  // namespace amplgen::mc
