// The variables of the environment.
#pragma once

#include <cstdlib>
#include <string>

namespace amplgen {

/// The value of a variable, or "" if it is not set.
inline std::string variable_or_nothing(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

}  // namespace amplgen
