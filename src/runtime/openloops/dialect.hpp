// OpenLoops's dialect of BLHA, in which OLP_Start takes the order, and each of its lines is a call of the provider.
#pragma once

#include <filesystem>

#include "runtime/openloops/provider.hpp"

namespace amplgen::openloops {

/// Writes the contract to the order's `Extra AnswerFile`, or else adds the answers to the order itself. Returns whether
/// every line is signed. Throws if a file cannot be read or written.
bool answer_order(Provider& provider, const std::filesystem::path& order);

}  // namespace amplgen::openloops
