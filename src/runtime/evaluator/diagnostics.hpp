// Switches for `amplgen check` and `bench`. They are no part of the installed interface.
#pragma once

#include <cstddef>

#include "amplgen/evaluator.hpp"
#include "runtime/evaluator/profile.hpp"
#include "runtime/program/program.hpp"

namespace amplgen {

struct Diagnostics {
  /// An evaluator for a program that comes from no library, or has been changed.
  static Evaluator evaluator_of(Program program);

  /// Adds `shift` * p / E to the polarisation vectors of a massless vector leg, in the Born and in the loops. The
  /// Ward identities say that no result changes. A shift of 0 undoes it.
  static void shift_gauge(Evaluator& evaluator, std::size_t leg, double shift);

  /// Evaluates in the frame of the given momenta. Without this, points are first boosted to their rest frame, which
  /// would leave a test of Lorentz invariance with little to test.
  static void keep_frame(Evaluator& evaluator, bool keep);

  /// Uses the kernels of a narrower instruction set than the processor has.
  static void limit_instruction_set(Evaluator& evaluator, InstructionSet widest);

  /// Books the time of later evaluations in `profile`, which the caller starts. Null ends it.
  static void record(Evaluator& evaluator, Profile* profile);

  /// The floating-point operations that the loop kernels need for a point, without those in idle lanes. Where a
  /// last step computes only the diagonal, it counts as one column, which is a little too low.
  static double numerator_operations(const Evaluator& evaluator, bool in_batch);
};

}  // namespace amplgen
