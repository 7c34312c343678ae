// What goes into an evaluation and what comes out. docs/conventions.md defines every number.
#pragma once

#include <array>

namespace amplgen {

/// A physical momentum (E, px, py, pz) in GeV.
using Momentum = std::array<double, 4>;

enum class Status {
  ok,        ///< the first evaluation met the accuracy target
  rescued,   ///< a second one in higher precision met it
  unstable,  ///< the target was missed; `accuracy` says by how much
  invalid,   ///< the momenta or the scale are not physical; every number is NaN
};

enum class Precision {
  automatic,    ///< double precision, and higher where that misses the target
  double_only,  ///< never rescue
  high,         ///< double-double, and quad-double where that misses the target
};

/// 2 Re(M0* M1) = (4 pi)^eps / Gamma(1 - eps) * (double_pole / eps^2 + single_pole / eps + finite).
/// What a library does not compute (the virtual part at `order = lo`) is NaN.
struct Result {
  double born = 0.0;
  double finite = 0.0;
  double single_pole = 0.0;
  double double_pole = 0.0;
  /// Estimates |error of finite| / max(|finite|, alpha_s / (2 pi) * born); at `order = lo`, the Born's relative error.
  double accuracy = 0.0;
  Status status = Status::invalid;
};

/// "ok", "rescued", "unstable" or "invalid".
constexpr const char* to_string(Status status) {
  constexpr std::array<const char*, 4> names{"ok", "rescued", "unstable", "invalid"};
  return names[static_cast<int>(status)];
}

}  // namespace amplgen
