#include <stdexcept>

#include "cli/commands.hpp"

namespace amplgen::cli {

int run_reweight(const Arguments& /*arguments*/) { throw std::runtime_error("this build has no 'reweight'"); }

}  // namespace amplgen::cli
