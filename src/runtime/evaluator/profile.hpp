// Where the time of an evaluation goes.
#pragma once

#include <array>
#include <chrono>

namespace amplgen {

class Profile {
 public:
  enum Part { kinematics, trees, numerators, counterterms, integrals, reduction, estimate, rescue, parts };

  void start() { last_ = std::chrono::steady_clock::now(); }

  /// Books the time since the last call, or since `start`, to a part.
  void book(Part part) {
    const auto before = last_;
    start();
    seconds[rescuing ? rescue : part] += std::chrono::duration<double>(last_ - before).count();
  }

  std::array<double, parts> seconds{};
  bool rescuing = false;

 private:
  std::chrono::steady_clock::time_point last_;
};

inline void book(Profile* profile, Profile::Part part) {
  if (profile != nullptr) profile->book(part);
}

}  // namespace amplgen
