#include "files/whole_files.hpp"

#include <cerrno>
#include <cstdint>
#include <cstdio>
#include <fstream>
#include <system_error>

namespace amplgen {

std::optional<std::string> file_contents(const std::filesystem::path& path) {
  std::error_code error;
  const std::uintmax_t size = std::filesystem::file_size(path, error);
  if (error) return std::nullopt;
  std::string bytes(size, '\0');
  if (!std::ifstream(path, std::ios::binary).read(bytes.data(), static_cast<std::streamsize>(size))) {
    return std::nullopt;
  }
  return bytes;
}

void write_new_file(const std::filesystem::path& path, std::string_view bytes) {
  std::FILE* file = std::fopen(path.c_str(), "wbxe");
  if (file != nullptr) {
    const bool written = bytes.empty() || std::fwrite(bytes.data(), bytes.size(), 1, file) == 1;
    if (std::fclose(file) == 0 && written) return;
  }
  const int cause = errno;
  if (file != nullptr) std::remove(path.c_str());
  throw std::system_error(cause, std::generic_category(), "cannot write " + path.string());
}

std::string file_digest(const std::filesystem::path& path) {
  const std::optional<std::string> bytes = file_contents(path);
  return bytes ? content_digest(*bytes) : "";
}

}  // namespace amplgen
