#include <stdexcept>

#include "cli/commands.hpp"

namespace amplgen::cli {

int run_colour(const Arguments& /*arguments*/) { throw std::runtime_error("this build has no 'colour'"); }

}  // namespace amplgen::cli
