// The C++ interface of libreference.so. Written by amplgen 0.1.0.
#pragma once

#include <amplgen/evaluator.hpp>
#include <cstddef>
#include <span>

extern "C" const amplgen::abi1::Library* reference_library();

namespace reference {

/// Cheap to construct; use one for each thread. amplgen::channels(*reference_library()) lists the channels.
class Amplitude : public ::amplgen::Evaluator {
 public:
  explicit Amplitude(std::size_t channel = 0) : Evaluator(*reference_library(), channel) {}
  /// The channel with these PDG numbers, in any order within each list. Momenta then come in that order.
  Amplitude(std::span<const int> incoming, std::span<const int> outgoing)
      : Evaluator(*reference_library(), incoming, outgoing) {}
};

}  // namespace reference
