// GoSam's lists of helicities. amplgen sums over all, so it accepts a list that leaves out only those that vanish.
#pragma once

#include "generator/card/gosam/properties.hpp"
#include "generator/card/request.hpp"

namespace amplgen {

/// Throws InputError unless `property` names each helicity that the chiralities of massless fermions allow.
void require_all_helicities(const GosamProperty& property, const Process& process, const Model& model);

/// The same for the restrictions of helicities among `symmetries`.
void require_harmless_symmetries(const GosamProperty& property, const Process& process, const Model& model);

}  // namespace amplgen
