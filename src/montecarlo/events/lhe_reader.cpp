#include "montecarlo/events/lhe_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <utility>

namespace amplgen {

LheReader::LheReader(std::streambuf& bytes, const std::string& name) : bytes_(&bytes), file_(bytes_, name) {
  read_root();
  bool in_header = false;
  bool in_init = false;
  while (const std::optional<Tag> tag = next_tag()) {
    if (tag->name == "header") in_header = held_[tag->end - 2] != '/';
    if (tag->name == "/header") {
      in_header = false;
      if (!in_init) head_.header_end = tag->begin;
    }
    if (tag->name == "/initrwgt" && !in_init) head_.header_weights_end = tag->begin;
    if (in_header) continue;
    if (tag->name == "event") throw InputError(location(), "an event comes before the end of the <init> block");
    if (tag->name == "eventfile") throw InputError(location(), "events in other files are not supported");
    if (in_init && (tag->name == "weightinfo" || tag->name == "initrwgt")) head_.init_declares_weights = true;
    if (tag->name == "init") {
      in_init = true;
      head_.init_begin = tag->begin;
    }
    if (tag->name == "/init" && in_init) {
      head_.init_end = tag->begin;
      head_.text = take_scanned();
      return;
    }
  }
  throw InputError(location(),
                   fmt::format("the file ends before {}; it is truncated", in_header ? "</header>" : "</init>"));
}

/// HepMC3 wants the root on the first line, so what precedes it goes after it. An XML declaration goes for good: the
/// text is UTF-8 now, whatever it said.
void LheReader::read_root() {
  const bool is_markup = file_.peek_past_blanks() == '<';
  const std::optional<Tag> root = is_markup ? next_tag() : std::nullopt;
  if (!root || root->name != "LesHouchesEvents") {
    throw InputError(location(), "this is no Les Houches event file: it does not start with <LesHouchesEvents>");
  }
  std::string_view before = std::string_view(held_).substr(0, root->begin);
  if (before.starts_with("<?xml")) before.remove_prefix(std::min(before.find('>'), before.size() - 1) + 1);
  before = trim(before);
  head_.root_end = root->end - root->begin;
  const std::string start =
      held_.substr(root->begin, head_.root_end) + (before.empty() ? "" : "\n") + std::string(before);
  held_.replace(0, root->end, start);
  scanned_ = start.size();
}

bool LheReader::read_more() {
  if (held_.size() > 1 << 26) throw InputError(location(), "more than 64 MiB have passed without the end of an event");
  if (!file_.read_line(line_)) return false;
  held_.append(line_).push_back('\n');
  return true;
}

std::size_t LheReader::find(std::string_view text, std::size_t from) {
  std::size_t place = 0;
  while ((place = held_.find(text, from)) == std::string::npos) {
    from = std::max(from, held_.size());
    if (!read_more()) break;
  }
  return place;
}

std::optional<LheReader::Tag> LheReader::next_tag() {
  for (std::size_t begin = 0; (begin = find("<", scanned_)) != std::string::npos;) {
    const std::string_view rest = std::string_view(held_).substr(begin + 1);
    if (rest.starts_with("!--") || rest.starts_with("![CDATA[")) {
      scanned_ = find(rest[1] == '-' ? "-->" : "]]>", begin + 4);
      if (scanned_ == std::string::npos) break;
      continue;
    }
    scanned_ = begin + 1;
    const std::size_t first = rest[0] == '/' ? 1 : 0;
    if (std::isalpha(static_cast<unsigned char>(rest[first])) == 0) continue;
    Tag tag{std::string(rest.substr(0, rest.find_first_of(" \t\n/><", first))), begin, 0};
    std::size_t end = 0;
    while ((end = held_.find_first_of("<>", scanned_)) == std::string::npos) {
      scanned_ = held_.size();
      if (!read_more()) return std::nullopt;
    }
    if (held_[end] == '<') continue;
    scanned_ = tag.end = end + 1;
    return tag;
  }
  return std::nullopt;
}

std::string LheReader::take_scanned() {
  std::string text = held_.substr(0, scanned_);
  held_.erase(0, std::exchange(scanned_, 0));
  return text;
}

std::optional<LheEventText> LheReader::next() {
  if (finished_) return std::nullopt;
  LheEventText event;
  std::size_t begin = 0;
  while (const std::optional<Tag> tag = next_tag()) {
    if (event.line > 0 && (tag->name == "event" || tag->name == "/LesHouchesEvents")) {
      throw InputError(location(), fmt::format("the event that starts at line {} has no </event>", event.line));
    }
    if (tag->name == "LesHouchesEvents") throw InputError(location(), "another event file starts within this one");
    if (tag->name == "eventgroup" || tag->name == "/eventgroup") grouped_ = tag->name[0] != '/';
    if (tag->name == "event") {
      begin = tag->begin;
      event.line = std::max(1, location().line);
      event.grouped = grouped_;
    } else if (tag->name == "/event") {
      if (event.line == 0) throw InputError(location(), "this </event> ends no event");
      event.text = take_scanned();
      event.before = event.text.substr(0, begin);
      event.text.erase(0, begin);
      return event;
    } else if (tag->name == "/LesHouchesEvents") {
      read_tail(*tag);
      return std::nullopt;
    }
  }
  finished_ = true;
  held_ = grouped_ ? "\n</eventgroup>\n" : "\n";
  throw TruncatedEvents(location(), event.line > 0 ? fmt::format("the file is truncated: it ends within the event that "
                                                                 "starts at line {}",
                                                                 event.line)
                                                   : "the file is truncated: it ends before </LesHouchesEvents>");
}

void LheReader::read_tail(const Tag& closing) {
  while (const std::optional<Tag> tag = next_tag()) {
    if (tag->name == "event" || tag->name == "LesHouchesEvents") {
      throw InputError(location(), "more events follow </LesHouchesEvents>; give each file on its own");
    }
  }
  const std::string after(trim(std::string_view(held_).substr(closing.end)));
  held_.resize(closing.begin);
  if (!held_.ends_with('\n')) held_ += '\n';
  if (!after.empty()) held_ += after + '\n';
  finished_ = true;
}

}  // namespace amplgen
