#include <stdexcept>

#include "cli/commands.hpp"

namespace amplgen::cli {

int run_show(const Arguments& /*arguments*/) { throw std::runtime_error("this build has no 'show'"); }

}  // namespace amplgen::cli
