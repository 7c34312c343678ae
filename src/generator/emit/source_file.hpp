// A file of generated C++.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace amplgen {

struct SourceFile {
  enum class Kind {
    header,
    portable,  ///< compiled with no instruction-set flag
    avx2,      ///< compiled with -mavx2 -mfma on x86-64, with no such flag elsewhere; linked after all portable ones
    avx512,    ///< the same with -mavx512f too; linked last
  };
  std::string name;  ///< within the generated directory's src/
  std::string text;
  Kind kind = Kind::portable;
  /// The last lines of `text`, if it is a unit of kernels. Each includes one kernel, whose name stands for its code.
  /// The text before them compiles with any of these lines, and defines weak symbols only. Other units include no
  /// generated file.
  std::vector<std::string> kernel_lines{};
};

/// For a string literal or a comment: nothing in the result can end either, splice a line or form a trigraph.
std::string escaped_for_source(std::string_view text);

/// Lines that start with "// ", broken at blanks.
std::string source_comment(std::string_view text, std::string_view indent = "");

}  // namespace amplgen
