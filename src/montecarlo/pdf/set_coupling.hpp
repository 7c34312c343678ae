#pragma once

#include "montecarlo/pdf/metadata.hpp"
#include "montecarlo/pdf/strong_coupling.hpp"

namespace amplgen {

/// What LHAPDF takes where a set gives no NumFlavors.
inline constexpr int usual_flavours = 5;

/// alpha_s as a set's `AlphaS_Type` defines it: ipol, ode or analytic. Throws InputError for keys that are wrong or
/// missing; if the type itself is missing, the coupling throws when it is called.
StrongCoupling set_coupling(const PdfMetadata& metadata);

}  // namespace amplgen
