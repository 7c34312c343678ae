// Finds the files of an LHAPDF6 set.
#pragma once

#include <filesystem>
#include <string_view>

#include "text/input_error.hpp"

namespace amplgen {

struct PdfFiles {
  std::filesystem::path info;
  std::filesystem::path member;
  int number = 0;                       ///< of the member
  std::filesystem::path configuration;  ///< lhapdf.conf, if there is one
};

/// The arguments are those of Pdf::load. Throws InputError, with advice, if a file is missing.
PdfFiles find_pdf(std::string_view name, const std::filesystem::path& base, const Location& asked_at);

}  // namespace amplgen
