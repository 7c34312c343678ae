// The integral library alone: a massless box, and a form factor of a massive triangle. Link with -lamplgen.
#include <amplgen/integrals.hpp>
#include <cmath>
#include <cstdio>
#include <numbers>

namespace integrals = amplgen::integrals;

static void print(const char* name, const integrals::Laurent& x) {
  std::printf("%-12s (%.9e %+.9ei) + (%.3e %+.3ei) / eps + (%.3e %+.3ei) / eps^2\n", name, x.finite.real(),
              x.finite.imag(), x.single_pole.real(), x.single_pole.imag(), x.double_pole.real(), x.double_pole.imag());
}

int main() {
  // S_ij = (r_i - r_j)^2 - m_i^2 - m_j^2. Light-like legs between massless propagators give exact zeros.
  const double s = -2.0;
  const double t = -3.0;
  const integrals::KinematicMatrix box{{0, 0, s, 0}, {0, 0, 0, t}, {s, 0, 0, 0}, {0, t, 0, 0}};
  print("box", integrals::scalar_integral(box, 1.0));
  const double closed_form = (2 * std::log(-s) * std::log(-t) - std::numbers::pi * std::numbers::pi) / (s * t);
  std::printf("%-12s (%.9e)\n", "closed form", closed_form);

  // The top loop between two gluons and a Higgs boson.
  const double top = -2 * 173.0 * 173.0;
  const double higgs = 125.0 * 125.0 + top;
  const integrals::KinematicMatrix triangle{{top, top, higgs}, {top, top, top}, {higgs, top, top}};
  const integrals::FormFactors form_factors(triangle, 125.0 * 125.0, 2);
  print("A(0, 2)", form_factors.a({0, 2}));
  print("B", form_factors.b({}));
}
