// The error for all that the user can mend: a wrong card, model, points file or command line. Exit status 2.
#pragma once

#include <stdexcept>
#include <string>

namespace amplgen {

/// A place in a user's file. Line 0 stands for the file as a whole.
struct Location {
  std::string file;
  int line = 0;
};

class InputError : public std::runtime_error {
 public:
  explicit InputError(const std::string& cause) : std::runtime_error(cause) {}
  InputError(const Location& where, const std::string& cause)
      : std::runtime_error(where.file + (where.line > 0 ? ":" + std::to_string(where.line) : "") + ": " + cause) {}
};

/// The process has no diagram of the kind and order asked for, so that its amplitude there is zero.
class AbsentProcess : public InputError {
 public:
  using InputError::InputError;
};

}  // namespace amplgen
