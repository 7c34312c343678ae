// All that the runtime knows of one channel of a library.
//
// These types may change from release to release. Only src/runtime/loading knows how a library stores them.
#pragma once

#include "runtime/program/channel.hpp"
#include "runtime/program/kernels.hpp"
#include "runtime/program/plan.hpp"

namespace amplgen {

struct Program {
  program::Channel channel;
  program::Formulas formulas;
  program::Plan plan;
  program::Kernels kernels;
};

}  // namespace amplgen
