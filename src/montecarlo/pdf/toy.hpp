// A toy proton, so that examples and tests run without a download. It is no fit to data.
#pragma once

#include <string>

#include "montecarlo/pdf/pdf.hpp"

namespace amplgen {

/// The name under which Pdf::load gives the toy, with no file.
inline constexpr const char* toy_pdf_name = "toy";

struct ToyPdfFiles {
  std::string info;
  std::string member;
};

/// The toy as an LHAPDF6 set with five flavours, for 1e-7 <= x <= 1 and 2 GeV <= Q <= 20 TeV.
ToyPdfFiles toy_pdf_files();

}  // namespace amplgen
