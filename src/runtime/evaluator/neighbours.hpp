// The result at a point where the method is singular but the amplitude is not.
//
// Points that people type have exact symmetries, such as two pairs back to back. Determinants then vanish exactly, and
// no precision helps. A generic point very close by has no such zero.
#pragma once

#include <optional>

#include "runtime/evaluator/engine.hpp"

namespace amplgen {

/// Evaluates two neighbours of the point, at different distances and in different directions. Gives nothing unless they
/// agree within `target`, which they do not where the amplitude diverges or has no limit.
std::optional<Result> limit_of_neighbours(Engine<qd_real>& engine, PointCall call, double target);

}  // namespace amplgen
