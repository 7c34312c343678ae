// The counterterms and the infrared constants of QCD with quarks and gluons, as formulas for a program.
//
// alpha_s is in MS-bar for the light flavours. A heavy quark is on shell, and its loops are subtracted at zero
// momentum, in the coupling as in the gluon field.
#pragma once

#include <numbers>
#include <vector>

#include "runtime/program/plan.hpp"

namespace amplgen::program {

/// T^2, gamma and K of a parton (hep-ph/9605323, (5.43) and (7.28)). The gluon's gamma is the first coefficient of the
/// beta function: d ln(alpha_s) / d ln(mu^2) = -gamma alpha_s / (2 pi).
struct PartonConstants {
  PartonConstants(bool gluon, std::int64_t light_flavours)
      : casimir{gluon ? 9 : 4, 3},
        gamma{gluon ? 33 - 2 * light_flavours : 12, 6},
        rational_part_of_k{gluon ? 201 - 10 * light_flavours : 84, 18} {}

  [[nodiscard]] double k() const {
    return rational_part_of_k.value() - casimir.value() * std::numbers::pi * std::numbers::pi / 6;
  }

  Rational casimir;
  Rational gamma;
  Rational rational_part_of_k;
};

struct QcdContent {
  Index light_flavours = 0;
  std::vector<Index> heavy_flavours;  ///< their masses
  bool dimensional_reduction = false;
};

/// The constant delta m / m of a quark with this mass. It multiplies the derivative of the Born with respect to ln m.
Index quark_mass_constant(FormulaBuilder& builder, Index mass);

/// Sets what a plan and its legs say about the force: from `light_flavours` to `born_constant`, and T^2, gamma and K.
void add_qcd_constants(FormulaBuilder& builder, const QcdContent& content, Plan& plan);

}  // namespace amplgen::program
