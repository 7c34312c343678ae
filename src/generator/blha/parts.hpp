// Sorts the processes of an order into parts, each of which is what one card would generate.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "generator/blha/order.hpp"
#include "generator/card/gosam/setup.hpp"
#include "generator/card/request.hpp"

namespace amplgen {

struct OlpPart {
  GosamUse use;
  std::optional<int> alpha_s_power;
  std::optional<bool> dimensional_reduction;
  /// Indices of the order's lines. Those in one list have the same channel.
  std::vector<std::vector<std::size_t>> channels;
  std::size_t number = 0;  ///< among the library's parts, once it is generated
};

/// Marks the lines whose values or coupling powers cannot be provided, and sorts the other processes. A tree process
/// joins the part that has its loops, if there is one.
std::vector<OlpPart> sort_into_parts(OlpOrder& order, std::vector<std::string>& notes);

/// Hands the request of a part to `work`. If reading it or `work` throws an InputError that blames a line of the order,
/// marks that line, and tries again without it if it is a process. `gosam` replaces amplgen's defaults.
void with_part_request(OlpOrder& order, const OlpPart& part, const std::optional<GosamSetup>& gosam,
                       const InputFiles& files, const std::function<void(Request&)>& work);

}  // namespace amplgen
