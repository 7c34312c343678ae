// Computes the table of an integral, and those of all its pinched integrals, in one precision.
#pragma once

#include "runtime/integrals/form_factors/moments.hpp"
#include "runtime/integrals/form_factors/simplex.hpp"

namespace amplgen {

/// For one to five propagators. Each integral of the family takes the method that promises to lose least, unless the
/// plain recurrence promises a relative error below `tolerance`. The table covers at least `region`, and its entries
/// say how accurate they turned out.
template <class Real>
MomentTable<Real> family_table(const Simplex<Real>& simplex, const MomentRegion& region, double tolerance,
                               std::pmr::memory_resource* memory);

}  // namespace amplgen
