#include "montecarlo/events/event_file.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <unistd.h>
#include <zlib.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <string>
#include <system_error>
#include <utility>

#include "montecarlo/events/gzip_input.hpp"
#include "text/input_error.hpp"

namespace amplgen {
namespace {

std::string event_file_ending(std::uint32_t checksum) {
  return fmt::format("<!-- amplgen events 1, checksum {:08x} -->\n</LesHouchesEvents>\n", checksum);
}

/// Whether the file ends as `finish` ends it, with the checksum of what it holds.
bool is_finished_event_file(const std::filesystem::path& path) {
  const std::size_t ending = event_file_ending(0).size();
  GzipInput input(path);
  std::uint32_t checksum = 0;
  std::string held;
  std::string block(1 << 16, '\0');
  while (const std::streamsize count = input.sgetn(block.data(), block.size())) {
    held.append(block, 0, count);
    const std::size_t passed = held.size() - std::min(held.size(), ending);
    checksum = text_checksum(checksum, std::string_view(held).substr(0, passed));
    held.erase(0, passed);
  }
  return input.failure().empty() && held == event_file_ending(checksum);
}

bool draft_reaches(const std::filesystem::path& draft, const EventFile::Position& position) {
  if (std::filesystem::file_size(draft) < position.bytes) return false;
  GzipInput input(draft);
  std::uint32_t checksum = 0;
  std::string block(1 << 16, '\0');
  for (std::uint64_t left = position.text_bytes; left > 0;) {
    const std::streamsize count = input.sgetn(block.data(), std::min<std::uint64_t>(block.size(), left));
    if (count == 0) return false;
    checksum = text_checksum(checksum, std::string_view(block).substr(0, count));
    left -= count;
  }
  return checksum == position.checksum;
}

/// Blocks of deflate's format (RFC 1951) that end on a byte and refer to nothing before them. Such pieces join to one
/// stream, which can be cut after any of them and continued.
std::string deflated_piece(std::string_view text, bool last) {
  z_stream stream{};
  if (deflateInit2(&stream, 4, Z_DEFLATED, -15, 8, Z_DEFAULT_STRATEGY) != Z_OK) throw std::bad_alloc();
  std::string bytes(deflateBound(&stream, text.size()) + 16, '\0');
  stream.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(text.data()));
  stream.avail_in = text.size();
  stream.next_out = reinterpret_cast<Bytef*>(bytes.data());
  stream.avail_out = bytes.size();
  deflate(&stream, last ? Z_FINISH : Z_SYNC_FLUSH);
  const bool complete = stream.avail_in == 0 && stream.avail_out > 0;
  bytes.resize(stream.total_out);
  deflateEnd(&stream);
  if (!complete) throw std::runtime_error("zlib could not compress the events");
  return bytes;
}

[[noreturn]] void fail_to_write(const std::filesystem::path& path) {
  throw std::system_error(errno, std::generic_category(), "cannot write " + path.string());
}

}  // namespace

std::uint32_t text_checksum(std::uint32_t before, std::string_view text) {
  return text.empty() ? before : crc32_z(before, reinterpret_cast<const Bytef*>(text.data()), text.size());
}

std::filesystem::path EventFile::draft_of(const std::filesystem::path& path) {
  return path.string() + ".amplgen-draft";
}

void EventFile::require_replaceable(const std::filesystem::path& path) {
  const Location where{path.string()};
  std::error_code error;
  const std::filesystem::file_status status = std::filesystem::symlink_status(path, error);
  if (!path.has_filename() || !status_known(status) ||
      access((std::filesystem::absolute(path).parent_path() / ".").c_str(), W_OK | X_OK) != 0) {
    throw InputError(where, "cannot create a file of this name");
  }
  if (!exists(status)) return;
  if (!is_regular_file(status)) throw InputError(where, "this exists and is no plain file; choose another name");
  if (std::filesystem::file_size(path) > 0 && !is_finished_event_file(path)) {
    throw InputError(where, "amplgen did not write this, or it has changed since; choose another name");
  }
}

EventFile::EventFile(std::filesystem::path path, const std::optional<Position>& resume)
    : path_(std::move(path)), draft_(draft_of(path_)), compressed_(path_.extension() == ".gz") {
  require_replaceable(path_);
  descriptor_ = open(draft_.c_str(), O_WRONLY | O_CREAT | O_CLOEXEC | O_NOFOLLOW | O_NONBLOCK, 0666);
  if (descriptor_ < 0) throw InputError({draft_.string()}, std::string("cannot write this: ") + std::strerror(errno));
  try {
    // Some network file systems have no locks; that is no reason to stop.
    if (flock(descriptor_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
      throw InputError({path_.string()}, "another run of amplgen is writing this");
    }
    kept_ = resume && draft_reaches(draft_, *resume);
    if (kept_) position_ = *resume;
    if (ftruncate(descriptor_, position_.bytes) != 0 || lseek(descriptor_, 0, SEEK_END) < 0) fail_to_write(draft_);
    if (compressed_ && position_.bytes == 0) write({"\x1f\x8b\x08\0\0\0\0\0\0\x03", 10});  // RFC 1952
  } catch (...) {
    close(descriptor_);
    throw;
  }
}

EventFile::~EventFile() {
  if (!kept_) unlink(draft_.c_str());
  close(descriptor_);
}

void EventFile::write(std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count = ::write(descriptor_, bytes.data(), bytes.size());
    if (count < 0 && errno == EINTR) continue;
    if (count < 0) fail_to_write(path_);
    bytes.remove_prefix(count);
    position_.bytes += count;
  }
}

void EventFile::append(std::string_view text) {
  if (text.empty()) return;
  compressed_ ? write(deflated_piece(text, false)) : write(text);
  position_.text_bytes += text.size();
  position_.checksum = text_checksum(position_.checksum, text);
}

void EventFile::keep() {
  if (fdatasync(descriptor_) != 0) fail_to_write(path_);
  kept_ = true;
}

void EventFile::finish() {
  append(event_file_ending(position_.checksum));
  if (compressed_) {
    std::string trailer = deflated_piece("", true);
    for (const std::uint64_t number : {std::uint64_t{position_.checksum}, position_.text_bytes}) {
      for (int shift = 0; shift < 32; shift += 8) trailer += static_cast<char>(number >> shift);
    }
    write(trailer);
  }
  keep();
  require_replaceable(path_);
  std::filesystem::rename(draft_, path_);
}

}  // namespace amplgen
