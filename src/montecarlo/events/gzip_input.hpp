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

  /// Why no more bytes came, such as "incorrect data check"; empty if all is well.
  [[nodiscard]] const std::string& failure() const { return failure_; }
  /// Whether the failure is only that the compressed data were cut off, so that all bytes so far are right.
  [[nodiscard]] bool ended_early() const { return ended_early_; }

 protected:
  int_type underflow() override;

 private:
  gzFile_s* file_;
  std::vector<char> buffer_;
  std::string failure_;
  bool ended_early_ = false;
};

}  // namespace amplgen
