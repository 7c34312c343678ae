// An error estimate is a typical size times a margin; docs/stability.md has the measured figures.
#pragma once

namespace amplgen {

inline constexpr double reduction_margin = 3.0;
/// Where the numerators cancel, the finite part is off by about five times as much as the poles. Their margin is ten
/// times that, so that the default target sends errors above 1e-8 to the rescue.
inline constexpr double pole_margin = 50.0;
inline constexpr double tree_margin = 10.0;

}  // namespace amplgen
