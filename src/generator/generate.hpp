// From a checked card to the C++ source of its evaluator.
#pragma once

#include <functional>
#include <string>
#include <vector>

namespace amplgen {

struct Request;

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
};

/// The sources define `extern "C" const amplgen::abi1::Library* NAME_library()`. They are compiled with
/// -std=c++20 -O2 -fPIC -ffp-contract=off -fvisibility=hidden, against amplgen's headers and QD.
/// `report` receives lines for the user: diagram counts, and what was left out. Throws InputError.
std::vector<SourceFile> generate_sources(const Request& request, const std::function<void(const std::string&)>& report);

}  // namespace amplgen
