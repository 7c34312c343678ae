#include "text/text_file.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <fstream>
#include <iterator>
#include <limits>
#include <sstream>
#include <system_error>
#include <utility>

namespace amplgen {
namespace {

constexpr std::size_t text_chunk_bytes = 1 << 16;

/// The characters of Windows-1252 from 0x80 to 0x9F, where Latin-1 has only control codes.
constexpr std::array<char16_t, 32> windows_1252{0x20AC, 0xFFFD, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021,
                                                0x02C6, 0x2030, 0x0160, 0x2039, 0x0152, 0xFFFD, 0x017D, 0xFFFD,
                                                0xFFFD, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022, 0x2013, 0x2014,
                                                0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0xFFFD, 0x017E, 0x0178};

void append_utf8(std::string& text, char32_t code) {
  if (code < 0x80) {
    text += static_cast<char>(code);
    return;
  }
  const unsigned trailing = code < 0x800 ? 1 : (code < 0x10000 ? 2 : 3);
  text += static_cast<char>((0xFF80U >> trailing) | (code >> (6 * trailing)));
  for (unsigned i = trailing; i-- > 0;) text += static_cast<char>(0x80U | ((code >> (6 * i)) & 0x3FU));
}

std::unique_ptr<std::istream> open_for_reading(const std::filesystem::path& path) {
  std::error_code ignored;
  if (std::filesystem::is_directory(path, ignored))
    throw InputError({path.string()}, "this is a directory, not a file");
  auto file = std::make_unique<std::ifstream>(path, std::ios::binary);
  if (!*file) throw InputError({path.string()}, "cannot read the file: " + std::generic_category().message(errno));
  return file;
}

}  // namespace

TextFile::TextFile(const std::filesystem::path& path)
    : owned_(open_for_reading(path)), bytes_(owned_.get()), name_(path.string()) {}

TextFile::TextFile(std::istream& bytes, std::string name) : bytes_(&bytes), name_(std::move(name)) {}

Location TextFile::location() const {
  const bool only_peeked = gptr() != nullptr && gptr() == eback() && gptr() != egptr();
  return {name_, only_peeked ? std::max(line_ - 1, 1) : line_};
}

void TextFile::refuse(const std::string& cause) const { throw InputError({name_, line_}, cause); }

bool TextFile::have_raw(std::size_t count) {
  if (raw_.size() - raw_position_ >= count) return true;
  raw_.erase(0, raw_position_);
  raw_position_ = 0;
  const std::size_t kept = raw_.size();
  if (!bytes_->good()) return false;
  raw_.resize(kept + text_chunk_bytes);
  bytes_->read(&raw_[kept], text_chunk_bytes);
  raw_.resize(kept + static_cast<std::size_t>(bytes_->gcount()));
  if (bytes_->bad()) refuse("reading the file failed");
  return raw_.size() >= count;
}

unsigned TextFile::raw_at(std::size_t offset) const { return static_cast<unsigned char>(raw_[raw_position_ + offset]); }

void TextFile::detect_encoding() {
  using namespace std::string_view_literals;
  encoding_ = Encoding::bytes;
  if (!have_raw(2)) return;
  if (raw_.starts_with("\xFF\xFE\0\0"sv) || raw_.starts_with("\0\0\xFE\xFF"sv)) {
    refuse("the file is in UTF-32; save it as UTF-8");
  }
  if (raw_.starts_with("\x1F\x8B")) refuse("the file is compressed; unpack it with gunzip first");
  // Without a mark, UTF-16 shows in the zero half of each ASCII character.
  std::array<std::size_t, 2> zeros{};
  const std::size_t sample = std::min<std::size_t>(raw_.size(), 4096);
  for (std::size_t i = 0; i < sample; ++i) zeros[i % 2] += raw_[i] == '\0' ? 1 : 0;
  const auto mostly_zero = [&](std::size_t half) {
    return 8 * zeros[half] > sample && zeros[half] > 4 * zeros[1 - half];
  };
  if (raw_.starts_with("\xFF\xFE") || mostly_zero(1)) {
    encoding_ = Encoding::utf16_little;
  } else if (raw_.starts_with("\xFE\xFF") || mostly_zero(0)) {
    encoding_ = Encoding::utf16_big;
  }
}

char32_t TextFile::take_utf8_or_latin1() {
  const unsigned first = raw_at(0);
  const std::size_t length = first >= 0xF0 ? 4 : (first >= 0xE0 ? 3 : 2);
  if (first >= 0xC2 && first <= 0xF4 && have_raw(length)) {
    char32_t code = first & (0x7FU >> length);
    std::size_t taken = 1;
    for (; taken < length && (raw_at(taken) & 0xC0U) == 0x80; ++taken) code = (code << 6U) | (raw_at(taken) & 0x3FU);
    constexpr std::array<char32_t, 5> smallest{0, 0, 0x80, 0x800, 0x10000};
    if (taken == length && code >= smallest[length] && code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF)) {
      raw_position_ += length;
      return code;
    }
  }
  ++raw_position_;
  return first >= 0x80 && first < 0xA0 ? windows_1252[first - 0x80] : first;
}

char32_t TextFile::take_utf16() {
  const auto take_unit = [this]() -> char32_t {
    if (!have_raw(2)) refuse("the file is in UTF-16 but ends in the middle of a character");
    const unsigned low = encoding_ == Encoding::utf16_little ? 0 : 1;
    const char32_t unit = raw_at(low) | (raw_at(1 - low) << 8U);
    raw_position_ += 2;
    return unit;
  };
  const char32_t first = take_unit();
  if (first < 0xD800 || first > 0xDFFF) return first;
  const char32_t second = first < 0xDC00 ? take_unit() : 0;
  if (second < 0xDC00 || second > 0xDFFF) refuse("the file starts as UTF-16 but is not valid UTF-16 here");
  return 0x10000 + ((first - 0xD800) << 10U) + (second - 0xDC00);
}

TextFile::int_type TextFile::underflow() {
  if (encoding_ == Encoding::unknown) detect_encoding();
  decoded_.clear();
  setg(nullptr, nullptr, nullptr);
  while (decoded_.size() < text_chunk_bytes && have_raw(1)) {
    if (encoding_ == Encoding::bytes && !at_line_start_) {  // Plain ASCII is copied in runs.
      const char* start = raw_.data() + raw_position_;
      const char* stop = std::find_if(start, std::as_const(raw_).data() + raw_.size(),
                                      [](char c) { return static_cast<signed char>(c) < ' '; });
      decoded_.append(start, stop);
      raw_position_ += static_cast<std::size_t>(stop - start);
      if (stop != start) continue;
    }
    const char32_t code = encoding_ == Encoding::bytes ? take_utf8_or_latin1() : take_utf16();
    const bool ends_crlf = std::exchange(after_carriage_return_, code == '\r') && code == '\n';
    if (ends_crlf || code == 0xFEFF || code == 0x1A) continue;  // 0x1A is the end-of-file mark of DOS.
    if (at_line_start_ && line_ < std::numeric_limits<int>::max()) ++line_;
    if (code == 0) refuse("this is not a text file: it holds a zero byte");
    at_line_start_ = code == '\r' || code == '\n';
    append_utf8(decoded_, at_line_start_ ? U'\n' : code);
    if (at_line_start_) break;
  }
  if (decoded_.empty()) return traits_type::eof();
  setg(decoded_.data(), decoded_.data(), decoded_.data() + decoded_.size());
  return traits_type::to_int_type(decoded_.front());
}

bool TextFile::read_line(std::string& line) {
  line.clear();
  while (sgetc() != traits_type::eof()) {
    line.append(gptr(), egptr());
    setg(eback(), egptr(), egptr());
    if (line.size() > max_line_bytes) refuse("the line is longer than the limit of 1 MiB");
    if (line.back() == '\n') {
      line.pop_back();
      return true;
    }
  }
  return !line.empty();
}

int TextFile::peek_past_blanks() {
  int next = sgetc();
  while (next == ' ' || (next >= '\t' && next <= '\r')) next = snextc();
  return next;
}

std::string read_bytes(const std::filesystem::path& path, std::size_t limit, const std::string& what) {
  const auto file = open_for_reading(path);
  std::string bytes(limit + 1, '\0');
  file->read(bytes.data(), static_cast<std::streamsize>(bytes.size()));
  if (file->bad()) throw InputError({path.string()}, "reading the file failed");
  bytes.resize(static_cast<std::size_t>(file->gcount()));
  if (bytes.size() > limit) {
    throw InputError({path.string()},
                     "the file is larger than the limit of " + std::to_string(limit / 1024) + " KiB for a " + what);
  }
  return bytes;
}

std::string decode_text(std::string_view bytes, const std::string& name) {
  std::istringstream stream{std::string(bytes)};
  TextFile file(stream, name);
  return {std::istreambuf_iterator<char>(&file), std::istreambuf_iterator<char>()};
}

}  // namespace amplgen
