// Pulls JSON from a file piece by piece. Unlike a strict parser it takes NaN and Infinity, as Python writes them, and
// Fortran's exponents, so that one bad point need not end a run.
#pragma once

#include <functional>
#include <string>

#include "text/text_file.hpp"

namespace amplgen {

/// Every function throws InputError, with the line, for what it does not expect.
class JsonScanner {
 public:
  explicit JsonScanner(TextFile& file) : file_(file) {}

  /// The first character of the next value.
  int peek() { return file_.peek_past_blanks(); }
  /// Calls `member` for each key; it must read the value.
  void object(const std::function<void(const std::string& key)>& member);
  /// Calls `element` for each element; it must read it.
  void array(const std::function<void()>& element);
  /// A number, which may stand in quotes. null is NaN.
  double number();
  void skip_value();
  void require_end();

  [[nodiscard]] Location location() const { return file_.location(); }

 private:
  void sequence(char open, char close, const std::function<void()>& item);
  bool accept(char wanted);
  void require(char wanted, const char* description);
  std::string string();
  std::string bare_word();
  [[noreturn]] void refuse(const std::string& expected);

  TextFile& file_;
  int depth_ = 0;
};

}  // namespace amplgen
