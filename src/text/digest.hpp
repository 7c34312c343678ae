// Short names for contents.
#pragma once

#include <string>
#include <string_view>

namespace amplgen {

/// Sixteen hexadecimal digits that change with `bytes` (FNV-1a). They reveal edits, not forgeries.
std::string content_digest(std::string_view bytes);

}  // namespace amplgen
