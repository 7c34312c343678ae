// The Fortran routine through which MadGraph5_aMC@NLO 3 calls a BLHA library.
#pragma once

#include <filesystem>
#include <string>

namespace amplgen {

/// Puts amplgen's routine in the place of MadGraph's, which stays beside it under another name. Returns what it did.
/// Throws InputError for a folder that is not one of MadGraph's with a BLHA library.
std::string mend_madgraph_folder(const std::filesystem::path& folder);

}  // namespace amplgen
