// The work on a chunk of events: from their text to their text with weights.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "montecarlo/events/lhe_reader.hpp"
#include "montecarlo/events/lhe_weights.hpp"
#include "montecarlo/events/local_k.hpp"
#include "montecarlo/reweight/summary.hpp"

namespace amplgen {

/// The weights that each event gets, in their order.
std::vector<WeightName> weight_names(const std::string& prefix, const std::vector<double>& scale_factors);

/// Appends an event to the input of a chunk. `input_checksum` is that of the file up to its end.
void pack_event(Packer& chunk, const LheEventText& event, std::uint32_t input_checksum);

/// The result for the input of a chunk.
std::string reweight_chunk(const std::string& input, LocalKFactor& k_factor, const std::vector<WeightName>& names);

/// Counts the events of a result, sets the checksum that came with the last, and returns their text.
std::string unpack_result(const std::string& result, ReweightSummary& summary, std::uint32_t& input_checksum);

}  // namespace amplgen
