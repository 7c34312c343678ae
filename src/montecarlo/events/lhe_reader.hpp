// Cuts a Les Houches event file into its head, its events and its tail, as text and in constant memory. HepMC3's own
// reader is not used for this: it drops what it does not know, and takes a truncated file for a complete one.
#pragma once

#include <cstddef>
#include <istream>
#include <optional>
#include <string>
#include <string_view>

#include "text/text_file.hpp"

namespace amplgen {

/// The file from <LesHouchesEvents> to </init>, with the places in it where tags begin.
struct LheHead {
  std::string text;
  std::size_t root_end = 0;                       ///< after <LesHouchesEvents ...>
  std::optional<std::size_t> header_weights_end;  ///< </initrwgt> before <init>
  std::optional<std::size_t> header_end;          ///< </header>
  std::size_t init_begin = 0;
  std::size_t init_end = 0;
  bool init_declares_weights = false;
};

struct LheEventText {
  std::string before;  ///< what lies between the last event and this one
  std::string text;    ///< from <event to </event>
  int line = 0;
  bool grouped = false;  ///< within an <eventgroup>
};

/// The error for a file that ends before </LesHouchesEvents>.
class TruncatedEvents : public InputError {
 public:
  using InputError::InputError;
};

class LheReader {
 public:
  /// Reads the head. `bytes` must outlive this object; `name` is for messages. Throws InputError.
  LheReader(std::streambuf& bytes, const std::string& name);

  [[nodiscard]] const LheHead& head() const { return head_; }

  /// Nothing after the last event. Throws TruncatedEvents, or InputError for tags that do not match.
  std::optional<LheEventText> next();
  /// Once `next` has given nothing: all that follows the last event, without </LesHouchesEvents>.
  [[nodiscard]] const std::string& tail() const { return held_; }

  [[nodiscard]] Location location() const { return file_.location(); }

 private:
  struct Tag {
    std::string name;  ///< such as "event" or "/event"
    std::size_t begin, end;
  };
  bool read_more();
  /// The place of `text` from `from` on, reading as far as needed; npos at the end of the file.
  std::size_t find(std::string_view text, std::size_t from);
  /// The next tag outside comments and CDATA. A '<' that starts none, as in a run card, is passed over.
  std::optional<Tag> next_tag();
  void read_root();
  void read_tail(const Tag& closing);
  std::string take_scanned();

  std::istream bytes_;
  TextFile file_;
  std::string line_;
  std::string held_;  ///< whole lines that were read and not yet handed out
  std::size_t scanned_ = 0;
  bool grouped_ = false;
  bool finished_ = false;
  LheHead head_;
};

}  // namespace amplgen
