// An order once more for each choice of the masses that its client may yet set to zero.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "generator/blha/parts.hpp"

namespace amplgen {

struct OlpVariant {
  OlpOrder order;
  std::vector<OlpPart> parts;
};

/// The fermions of MassiveParticles, other than the top quark, that a process can depend on and that can be massless.
std::vector<int> optional_masses(const OlpOrder& order, const std::optional<GosamSetup>& gosam,
                                 const InputFiles& files);

/// The order without the masses at the places of the `variant`'s bits. A process that then has no diagram is empty.
OlpVariant massless_variant(const OlpOrder& order, const std::vector<int>& masses, std::size_t variant);

}  // namespace amplgen
