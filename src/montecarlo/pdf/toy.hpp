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

/// The toy as an LHAPDF6 set: the input of the Les Houches evolution benchmark (hep-ph/0204316), evolved at leading
/// order with up to five flavours, for 1e-7 <= x <= 1 and 2 GeV^2 <= Q^2 <= (100 TeV)^2.
ToyPdfFiles toy_pdf_files();

}  // namespace amplgen
