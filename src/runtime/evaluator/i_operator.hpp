// The Catani-Seymour operator I, for massless (hep-ph/9605323) and massive partons (hep-ph/0201036).
#pragma once

#include <array>

#include "runtime/evaluator/values.hpp"
#include "runtime/kinematics/kinematics.hpp"
#include "runtime/program/plan.hpp"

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
  const Values<Real>& values;
  const program::Plan& plan;
  const Kinematics<Real>& kinematics;
  Real mu2;
};

template <class Real>
struct Poles {
  Real double_pole = 0.0;
  Real single_pole = 0.0;
};

/// The poles of <M|I|M> over the plan's loop factor.
template <class Real>
Poles<Real> i_operator_poles(const Partons<Real>& partons, const CorrelatedBorn<Real>& born);

/// Its finite part in the 't Hooft-Veltman scheme, with kappa = 2/3 and without dipoles for a gluon that splits into
/// massive quarks. NaN if a massive coloured particle is incoming, for which the papers define none.
double i_operator_finite(const Partons<double>& partons, const CorrelatedBorn<double>& born);

}  // namespace amplgen
