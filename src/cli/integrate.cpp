#include <stdexcept>

#include "cli/commands.hpp"

namespace amplgen::cli {

int run_integrate(const Arguments& /*arguments*/) { throw std::runtime_error("this build has no 'integrate'"); }

}  // namespace amplgen::cli
