// The bytes of a file or a pipe, decompressed if it is in gzip's format.
#pragma once

#include <filesystem>
#include <streambuf>
#include <string>
#include <vector>

struct gzFile_s;

namespace amplgen {

class GzipInput : public std::streambuf {
 public:
  /// Throws InputError if the file cannot be opened.
  explicit GzipInput(const std::filesystem::path& path);
  GzipInput(const GzipInput&) = delete;
  GzipInput& operator=(const GzipInput&) = delete;
  ~GzipInput() override;

  /// Why the bytes ended early, such as "unexpected end of file"; empty if they did not.
  [[nodiscard]] const std::string& failure() const { return failure_; }

 protected:
  int_type underflow() override;

 private:
  gzFile_s* file_;
  std::vector<char> buffer_;
  std::string failure_;
};

}  // namespace amplgen
