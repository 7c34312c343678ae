// Reads a user's text file as UTF-8 with "\n" line ends, in constant memory, whatever wrote it.
#pragma once

#include <cstddef>
#include <filesystem>
#include <istream>
#include <memory>
#include <streambuf>
#include <string>
#include <string_view>

#include "text/input_error.hpp"
#include "text/words.hpp"

namespace amplgen {

/// Decodes UTF-8, UTF-16 (both with or without a byte-order mark) and Latin-1 (as Windows-1252), and turns CRLF and CR
/// into LF. Read it by lines, or by bytes as the stream buffer that it is: `std::istream in(&file)`.
/// Reading throws InputError for a file that is not text; a std::istream passes that on only with exceptions(badbit).
class TextFile : public std::streambuf {
 public:
  static constexpr std::size_t max_line_bytes = 1 << 20;

  /// Opens a file or a pipe. Throws InputError if it cannot be read.
  explicit TextFile(const std::filesystem::path& path);
  /// Reads `bytes`, which must outlive this object. `name` is for messages.
  TextFile(std::istream& bytes, std::string name);

  /// The next line without its end; false at the end of the file. Throws InputError past `max_line_bytes`.
  bool read_line(std::string& line);
  /// The line of the last byte that was read, counted from 1; 0 before the first.
  [[nodiscard]] Location location() const;
  /// Skips ASCII white space and returns the next byte without taking it, or EOF.
  int peek_past_blanks();

 protected:
  int_type underflow() override;

 private:
  enum class Encoding { unknown, bytes, utf16_little, utf16_big };

  bool have_raw(std::size_t count);
  [[nodiscard]] unsigned raw_at(std::size_t offset) const;
  void detect_encoding();
  char32_t take_utf8_or_latin1();
  char32_t take_utf16();
  [[noreturn]] void refuse(const std::string& cause) const;

  std::unique_ptr<std::istream> owned_;
  std::istream* bytes_;
  std::string name_;
  Encoding encoding_ = Encoding::unknown;
  std::string raw_;
  std::size_t raw_position_ = 0;
  std::string decoded_;  ///< a line, or a part of a long one
  int line_ = 0;
  bool at_line_start_ = true;
  bool after_carriage_return_ = false;
};

/// The undecoded bytes of a small file. `what` names its kind, such as "card", in the message for one over `limit`.
std::string read_bytes(const std::filesystem::path& path, std::size_t limit, const std::string& what);

/// Decodes `bytes` as TextFile does.
std::string decode_text(std::string_view bytes, const std::string& name);

}  // namespace amplgen
