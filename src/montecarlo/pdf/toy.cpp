#include "montecarlo/pdf/toy.hpp"

#include <fmt/format.h>

#include <cmath>
#include <complex>
#include <numbers>
#include <vector>

namespace amplgen {
namespace {

using Moment = std::complex<double>;
/// The Mellin moments of b~ ... d~, g, d ... b.
using ToyMoments = std::array<Moment, 11>;

constexpr double toy_start = std::numbers::sqrt2;  // also the charm threshold
constexpr double toy_bottom = 4.5;
constexpr double toy_end = 1e5;
constexpr double toy_start_alpha_s = 0.35;

double toy_beta(int flavours) { return 11 - 2.0 * flavours / 3; }

double toy_alpha_s(double q) {
  const double below = toy_beta(4) * std::log(std::min(q, toy_bottom) / toy_start);
  const double above = toy_beta(5) * std::log(std::max(q, toy_bottom) / toy_bottom);
  return 1 / (1 / toy_start_alpha_s + (below + above) / (2 * std::numbers::pi));
}

/// 1 + 1/2 + ... + 1/n, continued; n is not near the negative axis.
Moment harmonic_sum(Moment n) {
  Moment sum = std::numbers::egamma;
  while (std::abs(n) < 30) sum -= 1.0 / (n += 1.0);
  const Moment r = 1.0 / (n * n);
  return sum + std::log(n) + 0.5 / n - r * (1.0 / 12 - r * (1.0 / 120 - r / 252.0));
}

ToyMoments toy_input(Moment n) {
  const auto shape = [n](double factor, double a, int b) {  // of x f = factor x^a (1 - x)^b
    Moment moment = factor / (n + a - 1.0);
    for (int k = 1; k <= b; ++k) moment *= static_cast<double>(k) / (n + a + (k - 1.0));
    return moment;
  };
  const Moment d_bar = shape(0.1939875, -0.1, 6);
  const Moment u_bar = shape(0.1939875, -0.1, 7);
  const Moment s = 0.2 * (u_bar + d_bar);
  return {0, 0, s, u_bar, d_bar, shape(1.7, -0.1, 5), d_bar + shape(3.06432, 0.8, 4), u_bar + shape(5.1072, 0.8, 3),
          s, 0, 0};
}

/// Solves d f / d ln Q^2 = alpha_s / (2 pi) P f between two scales with the same flavours.
ToyMoments evolve_toy(ToyMoments f, Moment n, int flavours, double from, double to) {
  const double time = 2 / toy_beta(flavours) * std::log(toy_alpha_s(from) / toy_alpha_s(to));
  const Moment s1 = harmonic_sum(n);
  const Moment qq = 4.0 / 3 * (1.5 + 1.0 / (n * (n + 1.0)) - 2.0 * s1);
  const Moment qg = static_cast<double>(flavours) * (n * n + n + 2.0) / (n * (n + 1.0) * (n + 2.0));
  const Moment gq = 4.0 / 3 * (n * n + n + 2.0) / ((n - 1.0) * n * (n + 1.0));
  const Moment gg = 6.0 * (1.0 / (n * (n - 1.0)) + 1.0 / ((n + 1.0) * (n + 2.0)) - s1) + toy_beta(flavours) / 2;
  const Moment half_gap = (qq - gg) / 2.0;
  const Moment root = std::sqrt(half_gap * half_gap + qg * gq);
  const Moment common = std::exp(time * (qq + gg) / 2.0);
  const Moment even = common * std::cosh(time * root);
  const Moment odd = common * std::sinh(time * root) / root;

  Moment singlet = 0;
  for (int i = 1; i <= flavours; ++i) singlet += f[5 + i] + f[5 - i];
  const Moment new_singlet = even * singlet + odd * (half_gap * singlet + qg * f[5]);
  f[5] = even * f[5] + odd * (gq * singlet - half_gap * f[5]);
  const Moment non_singlet = std::exp(time * qq);
  for (int i = -flavours; i <= flavours; ++i) {
    if (i != 0) f[5 + i] = non_singlet * f[5 + i] + (new_singlet - non_singlet * singlet) / (2.0 * flavours);
  }
  return f;
}

/// Evenly spaced in ln x at small x, and in x at large x.
std::vector<double> toy_x_knots() {
  std::vector<double> knots{1};
  while (knots.back() > 1.2e-7) knots.push_back(knots.back() * std::exp(-0.2 / (1 + 14 * knots.back())));
  knots.back() = 1e-7;
  return {knots.rbegin(), knots.rend()};
}

std::vector<double> toy_q_knots(double low, double high, int count) {
  std::vector<double> knots(count, high);
  for (int i = 0; i + 1 < count; ++i) {  // evenly spaced in ln ln Q
    knots[i] = 0.25 * std::exp(std::log(4 * low) * std::pow(std::log(4 * high) / std::log(4 * low), i / (count - 1.0)));
  }
  knots[0] = low;
  return knots;
}

/// Inverts the moments along n = 1.6 + exp(t + 3 pi i / 4), by the trapezoidal rule in t.
std::string toy_subgrid(const std::vector<double>& qs, int flavours) {
  constexpr double step = 0.2;
  std::vector<Moment> contour;
  std::vector<ToyMoments> moments;  // Q runs fastest
  for (int i = -100; i < 45; ++i) {
    const Moment n = contour.emplace_back(1.6 + std::exp(Moment(i * step, 0.75 * std::numbers::pi)));
    const ToyMoments first = evolve_toy(toy_input(n), n, 4, toy_start, qs[0]);
    for (const double q : qs) moments.push_back(evolve_toy(first, n, flavours, qs[0], q));
  }
  const std::vector<double> xs = toy_x_knots();
  std::string text =
      fmt::format("{:.10e}\n{:.10e}\n-5 -4 -3 -2 -1 21 1 2 3 4 5\n", fmt::join(xs, " "), fmt::join(qs, " "));
  for (const double x : xs) {
    std::vector<std::array<double, 11>> rows(qs.size());
    for (std::size_t i = 0; i < contour.size() && x < 1; ++i) {
      const Moment weight = step / std::numbers::pi * (contour[i] - 1.6) * std::exp((1.0 - contour[i]) * std::log(x));
      for (std::size_t j = 0; j < qs.size(); ++j) {
        const ToyMoments& f = moments[i * qs.size() + j];
        for (std::size_t k = 0; k < f.size(); ++k) {
          rows[j][k] += weight.real() * f[k].imag() + weight.imag() * f[k].real();
        }
      }
    }
    for (const auto& row : rows) text += fmt::format("{:.7e}\n", fmt::join(row, " "));
  }
  return text + "---\n";
}

}  // namespace

ToyPdfFiles toy_pdf_files() {
  return {fmt::format("SetDesc: 'A toy proton for examples and tests; no fit to data'\nFormat: lhagrid1\n"
                      "NumMembers: 1\nParticle: 2212\nFlavors: [-5, -4, -3, -2, -1, 21, 1, 2, 3, 4, 5]\nOrderQCD: 0\n"
                      "FlavorScheme: variable\nNumFlavors: 5\nForcePositive: 1\nXMin: 1e-7\nXMax: 1\nQMin: {0}\n"
                      "QMax: {1}\nMZ: 91.1876\nMCharm: {0}\nMBottom: {2}\nAlphaS_Type: ode\nAlphaS_OrderQCD: 1\n"
                      "AlphaS_MZ: {3}\n",
                      toy_start, toy_end, toy_bottom, toy_alpha_s(91.1876)),
          "PdfType: central\nFormat: lhagrid1\n---\n" + toy_subgrid(toy_q_knots(toy_start, toy_bottom, 8), 4) +
              toy_subgrid(toy_q_knots(toy_bottom, toy_end, 36), 5)};
}

}  // namespace amplgen
