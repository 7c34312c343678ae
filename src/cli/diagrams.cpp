#include <stdexcept>

#include "cli/commands.hpp"

namespace amplgen::cli {

int run_diagrams(const Arguments& /*arguments*/) { throw std::runtime_error("this build has no 'diagrams'"); }

}  // namespace amplgen::cli
