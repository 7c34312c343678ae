#include "montecarlo/events/gzip_input.hpp"

#include <zlib.h>

#include <cerrno>
#include <cstring>

#include "text/input_error.hpp"

namespace amplgen {

GzipInput::GzipInput(const std::filesystem::path& path) : buffer_(1 << 16) {
  std::error_code ignored;
  if (std::filesystem::is_directory(path, ignored)) throw InputError({path.string()}, "this is a folder, not a file");
  file_ = gzopen(path.c_str(), "rbe");
  if (file_ == nullptr) throw InputError({path.string()}, std::string("cannot read this: ") + std::strerror(errno));
}

GzipInput::~GzipInput() { gzclose(file_); }

GzipInput::int_type GzipInput::underflow() {
  const int count = gzread(file_, buffer_.data(), buffer_.size());
  if (count > 0) {
    setg(buffer_.data(), buffer_.data(), buffer_.data() + count);
    return traits_type::to_int_type(buffer_[0]);
  }
  int code = Z_OK;
  const std::string message = gzerror(file_, &code);
  if (code != Z_OK) failure_ = message.substr(message.rfind(": ") + 2);  // it starts with the path
  ended_early_ = code == Z_BUF_ERROR;
  return traits_type::eof();
}

}  // namespace amplgen
