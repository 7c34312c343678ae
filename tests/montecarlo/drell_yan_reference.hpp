// The total Drell-Yan cross section at NLO in MS-bar, by quadrature of the coefficient functions of Altarelli, Ellis
// and Martinelli (Nucl. Phys. B157 (1979) 461). It shares nothing with amplgen's amplitudes, dipoles and phase space.
#pragma once

#include <boost/math/quadrature/gauss.hpp>
#include <cmath>
#include <complex>
#include <functional>
#include <numbers>
#include <vector>

#include "montecarlo/pdf/pdf.hpp"

namespace amplgen::test {

/// In pb.
struct DrellYan {
  double lo = 0;
  double quark_correction = 0;  ///< of order alpha_s, from q q~
  double gluon_correction = 0;  ///< from q g and q~ g

  [[nodiscard]] double nlo() const { return lo + quark_correction + gluon_correction; }
};

/// A Born cross section of `strength` * delta(s - mass^2), in GeV^-2.
struct Annihilation {
  int quark, antiquark;
  double strength;
};

struct DrellYanSetup {
  Pdf pdf;
  double sqrts;  ///< of two protons
  double mu_r, mu_f;
};

/// Calls `add(t, weight)` for the nodes of a 10-point Gauss rule on each of `pieces` parts of (low, high).
inline void gauss_nodes(double low, double high, int pieces, const std::function<void(double, double)>& add) {
  using Rule = boost::math::quadrature::gauss<double, 10>;
  const double half = (high - low) / pieces / 2;
  for (int piece = 0; piece < pieces; ++piece) {
    for (std::size_t i = 0; i < Rule::abscissa().size(); ++i) {
      for (const int sign : {-1, 1})
        add(low + half * (2 * piece + 1 + sign * Rule::abscissa()[i]), half * Rule::weights()[i]);
    }
  }
}

/// sigma = 1 / mass^2 * integral dz C(z) L(tau / z), with L(y) = integral dx / x (x f)(x) (x f)(y / x).
inline DrellYan drell_yan(const DrellYanSetup& setup, double mass, const std::vector<Annihilation>& channels) {
  struct Luminosity {
    double quarks = 0, gluon = 0;
  };
  const auto luminosity = [&](double y) {
    Luminosity sum;
    gauss_nodes(std::log(y), 0, 8, [&](double log_x, double weight) {
      const PartonDensities a = setup.pdf.xf(std::exp(log_x), setup.mu_f);
      const PartonDensities b = setup.pdf.xf(y / std::exp(log_x), setup.mu_f);
      for (const Annihilation& c : channels) {  // the factor 2 exchanges the protons
        sum.quarks += 2 * weight * c.strength * a[c.quark] * b[c.antiquark];
        sum.gluon += 2 * weight * c.strength * (a[c.quark] + a[c.antiquark]) * b[21];
      }
    });
    return sum;
  };
  const double tau = std::pow(mass / setup.sqrts, 2);
  const double log = 2 * std::log(mass / setup.mu_f);
  const double born = luminosity(tau).quarks;

  // The delta function, and what the plus distributions subtract below z = tau.
  const double edge = std::log1p(-tau);
  double quarks = born * (2 * std::numbers::pi * std::numbers::pi / 3 - 8 + 3 * log + 4 * edge * edge + 4 * log * edge);
  double gluon = 0;
  gauss_nodes(0, 1, 8, [&](double u, double weight) {  // ln z = u^3 ln tau tames ln(1 - z)
    const double log_z = u * u * u * std::log(tau);
    const double z = std::exp(log_z), rest = -std::expm1(log_z);
    const double dz = -3 * u * u * std::log(tau) * z * weight;
    const Luminosity at = luminosity(tau / z);
    quarks +=
        dz *
        ((4 * std::log(rest) + 2 * log) * ((1 + z * z) * at.quarks - 2 * born) - 2 * (1 + z * z) * log_z * at.quarks) /
        rest;
    gluon += dz * at.gluon * ((z * z + rest * rest) * (2 * std::log(rest) - log_z + log) + 0.5 + 3 * z - 3.5 * z * z);
  });
  const double unit = 0.3893793721e9 / (mass * mass);
  const double a = setup.pdf.alpha_s()(setup.mu_r) / (2 * std::numbers::pi);
  return {unit * born, unit * a * 4 / 3 * quarks, unit * a / 2 * gluon};
}

/// In the complex-mass scheme, with cos(theta_w) = mW / mZ and a real alpha.
struct DrellYanModel {
  double alpha, mass_z, mass_w;
  double width_z = 0, width_w = 0;

  [[nodiscard]] std::complex<double> pole_z() const { return {mass_z * mass_z, -mass_z * width_z}; }
  [[nodiscard]] std::complex<double> sin2() const {
    return 1.0 - std::complex(mass_w * mass_w, -mass_w * width_w) / pole_z();
  }
  /// In units of e; `isospin` is 0 for a right-handed fermion.
  [[nodiscard]] std::complex<double> z_coupling(double charge, double isospin) const {
    return (isospin - charge * sin2()) / std::sqrt(sin2() * (1.0 - sin2()));
  }
};

inline double quark_charge(int quark) { return quark % 2 == 0 ? 2.0 / 3 : -1.0 / 3; }
inline double quark_isospin(int quark) { return quark % 2 == 0 ? 0.5 : -0.5; }

/// p p > z, from these quarks and their antiquarks.
inline DrellYan z_production(const DrellYanSetup& setup, const DrellYanModel& model,
                             const std::vector<int>& quarks = {1, 2, 3, 4, 5}) {
  std::vector<Annihilation> channels;
  for (const int q : quarks) {
    const double couplings = std::norm(model.z_coupling(quark_charge(q), quark_isospin(q))) +
                             std::norm(model.z_coupling(quark_charge(q), 0));
    channels.push_back({q, -q, 2 * std::numbers::pi * std::numbers::pi * model.alpha / 3 * couplings});
  }
  return drell_yan(setup, model.mass_z, channels);
}

/// p p > e+ e- through the photon and the Z, for masses of the pair from `low` to `high` and no other cut.
inline DrellYan lepton_pair_production(const DrellYanSetup& setup, const DrellYanModel& model, double low, double high,
                                       const std::vector<int>& quarks = {1, 2, 3, 4, 5}) {
  const double peak = model.pole_z().real(), width = -model.pole_z().imag();
  DrellYan sum;
  const auto variable = [&](double mass) { return std::asinh((mass * mass - peak) / width); };
  gauss_nodes(variable(low), variable(high), 4, [&](double t, double weight) {
    const double s = peak + width * std::sinh(t);
    const double photon = std::numbers::pi * model.alpha * model.alpha / (9 * s);  // for one pair of helicities
    std::vector<Annihilation> channels;
    for (const int q : quarks) {
      double squares = 0;
      for (const double isospin : {quark_isospin(q), 0.0}) {
        for (const double lepton_isospin : {-0.5, 0.0}) {
          const std::complex<double> z =
              model.z_coupling(quark_charge(q), isospin) * model.z_coupling(-1, lepton_isospin);
          squares += std::norm(z * s / (s - model.pole_z()) - quark_charge(q));
        }
      }
      channels.push_back({q, -q, photon * squares * weight * width * std::cosh(t)});
    }
    const DrellYan part = drell_yan(setup, std::sqrt(s), channels);
    sum = {sum.lo + part.lo, sum.quark_correction + part.quark_correction,
           sum.gluon_correction + part.gluon_correction};
  });
  return sum;
}

}  // namespace amplgen::test
