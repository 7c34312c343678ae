// The one-loop library that the tests of the commands share, and a stand-in for the compiler.
#pragma once

#include <gmock/gmock.h>

#include <string>

#include "support/libraries.hpp"

namespace amplgen::test {

using ::testing::HasSubstr;
using ::testing::Not;

inline constexpr const char* two_channel_card =
    "model = massless-qcd\nname = two_channels\nprocess = u u~ > d d~\nprocess = u u~ > g g\n";

inline const std::string& two_channel_directory() {
  static const std::string directory = generated_directory("two_channels", two_channel_card);
  return directory;
}

/// A point of 2 > 2 with s = 10^6 GeV^2 and cos(theta) = 0.6, where the Born of u u~ > d d~ is known in closed form.
inline constexpr const char* point_as_text = "500 0 0 500\n500 0 0 -500\n500 400 0 300\n500 -400 0 -300\n";
inline constexpr const char* point_as_json = "[[500,0,0,500],[500,0,0,-500],[500,400,0,300],[500,-400,0,-300]]";

/// 4/9 gs^4 (t^2 + u^2) / s^2.
inline double born_at_point(double alpha_s) {
  const double gs2 = 4 * 3.141592653589793 * alpha_s;
  return 4.0 / 9 * gs2 * gs2 * (0.2 * 0.2 + 0.8 * 0.8);
}

/// Writes a compiler that runs the shell commands `action`, and then delivers the shared library as its output. Returns
/// the assignment to CXX. `name` is also its version.
inline std::string mock_compiler(const Scratch& folder, const std::string& name, const std::string& action = "") {
  std::filesystem::copy(two_channel_directory() + "/lib/libtwo_channels.so", folder / (name + ".so"));
  const std::string script =
      save(folder / name, "#!/bin/sh\n[ \"$1\" = --version ] && exec echo " + name + "\n" + action +
                              "\nwhile [ \"$1\" != -o ]; do shift; done\ncp \"$0.so\" \"$2\"\n");
  std::filesystem::permissions(script, std::filesystem::perms::owner_all);
  return "CXX=" + script;
}

}  // namespace amplgen::test
