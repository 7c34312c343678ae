// The Catani-Seymour operator I, for massless (hep-ph/9605323) and massive partons (hep-ph/0201036).
#pragma once

#include <array>

#include "amplgen/internal/tables.hpp"
#include "runtime/kinematics/kinematics.hpp"

namespace amplgen {

/// A Born with its colour correlations, in the order of the plan's legs.
template <class Real>
struct CorrelatedBorn {
  Real born = 0.0;
  std::array<std::array<Real, max_legs>, max_legs> charges{};  ///< <M|Ti.Tj|M>
};

/// What I depends on beside the Born.
template <class Real>
struct Partons {
  const abi1::Library& library;
  const abi1::Plan& plan;
  const Kinematics<Real>& kinematics;
  Real mu2;
};

template <class Real>
struct Poles {
  Real double_pole = 0.0;
  Real single_pole = 0.0;
};

/// The poles of <M|I|M> over alpha_s / (2 pi).
template <class Real>
Poles<Real> i_operator_poles(const Partons<Real>& partons, const CorrelatedBorn<Real>& born);

/// Its finite part in the 't Hooft-Veltman scheme, with kappa = 2/3 and without dipoles for a gluon that splits into
/// massive quarks. NaN if a massive coloured particle is incoming, for which the papers define none.
double i_operator_finite(const Partons<double>& partons, const CorrelatedBorn<double>& born);

/// The virtual correction in dimensional reduction less that in the 't Hooft-Veltman scheme, over
/// alpha_s / (2 pi) * Born, with alpha_s in MS-bar in both: C_F / 2 for each massless quark and C_A / 6 for each gluon.
template <class Real>
Real scheme_shift(const abi1::Library& library, const abi1::Plan& plan) {
  double sixths = 0;
  for (const abi1::Leg& leg : plan.legs) sixths += leg.colours == 1 || leg.mass != 0 ? 0 : leg.colours == 3 ? 4 : 3;
  return library.scheme == abi1::Library::dred ? Real(sixths) / 6.0 : Real(0.0);
}

}  // namespace amplgen
