#include "text/digest.hpp"

#include <fmt/format.h>

#include <cstdint>

namespace amplgen {

std::string content_digest(std::string_view bytes) {
  std::uint64_t state = 0xcbf29ce484222325;
  for (const char byte : bytes) state = (state ^ static_cast<unsigned char>(byte)) * 0x100000001b3;
  return fmt::format("{:016x}", state);
}

}  // namespace amplgen
