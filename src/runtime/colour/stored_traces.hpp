// Where a generated library keeps the expansion of its Born's colour basis in the trace basis.
//
// The layout of abi1::Plan is frozen, so the expansion follows the last row in `Plan::row_entries`, where no row
// reaches it. It opens with {none, stored_traces_version}. Then, for each vector of the Born's basis, come entries
// {flow, rational} and a closing {none, 0}. A library of the first release has nothing there.
#pragma once

#include "amplgen/internal/tables.hpp"

namespace amplgen {

inline constexpr abi1::Index stored_traces_version = 1;

}  // namespace amplgen
