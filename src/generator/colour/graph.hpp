// A product of SU(N) tensors.
#pragma once

#include <array>
#include <compare>
#include <vector>

namespace amplgen {

enum class Representation { singlet, triplet, antitriplet, octet };

/// An index from 0 up belongs to that leg. A negative one is summed over, and occurs twice in its graph.
struct ColourTensor {
  enum class Kind {
    triplet_delta,  ///< delta_ij: index = {i, j}; i belongs to an incoming antitriplet, j to an incoming triplet
    octet_delta,    ///< delta^ab: index = {a, b}
    generator,      ///< (T^a)_ij with Tr(T^a T^b) = delta^ab / 2: index = {a, i, j}
    structure,      ///< f^abc: index = {a, b, c}
  } kind = Kind::triplet_delta;
  std::array<int, 3> index{};
  friend auto operator<=>(const ColourTensor&, const ColourTensor&) = default;
};

inline int index_count(const ColourTensor& tensor) {
  return tensor.kind == ColourTensor::Kind::triplet_delta || tensor.kind == ColourTensor::Kind::octet_delta ? 2 : 3;
}

using ColourGraph = std::vector<ColourTensor>;

}  // namespace amplgen
