#include "montecarlo/events/lhe_weights.hpp"

#include <fmt/format.h>

#include "files/markup.hpp"

namespace amplgen {
namespace {

/// Readers that go by lines expect each tag on a line of its own.
void insert_lines(std::string& text, std::size_t place, const std::string& lines) {
  const std::size_t last = text.find_last_not_of(" \t", place - 1);
  text[last] == '\n' ? text.insert(last + 1, lines) : text.insert(place, "\n" + lines);
}

}  // namespace

bool declares_weight(const LheHead& head, const std::string& id) {
  return head.text.find('"' + id + '"') != std::string::npos || head.text.find('\'' + id + '\'') != std::string::npos;
}

std::string head_with_weights(const LheHead& head, const std::string& group, const std::vector<WeightName>& names,
                              const std::string& remark) {
  std::string declarations =
      fmt::format("<weightgroup name=\"{0}\" type=\"{0}\" combine=\"none\">\n", markup_text(group));
  for (const WeightName& name : names) {
    declarations += fmt::format("<weight id=\"{}\">{}</weight>\n", markup_text(name.id), markup_text(name.description));
  }
  declarations += "</weightgroup>\n";
  const std::string block = "<initrwgt>\n" + declarations + "</initrwgt>\n";
  const bool has_block = head.header_weights_end && head.header_weights_end < head.header_end;
  const std::string for_header = "<amplgen>" + markup_text(remark) + "</amplgen>\n" + (has_block ? "" : block);

  // From the back to the front, so that the places stay right. HepMC3 declares its weights in <init>.
  std::string text = head.text;
  if (head.init_declares_weights) insert_lines(text, head.init_end, block);
  if (head.header_end) {
    insert_lines(text, *head.header_end, for_header);
  } else {
    insert_lines(text, head.init_begin, "<header>\n" + for_header + "</header>\n");
  }
  if (has_block) insert_lines(text, *head.header_weights_end, declarations);
  return text.replace(0, head.root_end, "<LesHouchesEvents version=\"3.0\">");
}

std::string event_with_weights(std::string_view event, const std::vector<WeightName>& names,
                               std::span<const double> values, std::string_view element) {
  std::string weights;
  for (std::size_t i = 0; i < names.size(); ++i) {
    weights += fmt::format("<wgt id='{}'> {:+.10e} </wgt>\n", markup_text(names[i].id), values[i]);
  }
  std::string text(event);
  const std::size_t block_end = text.rfind("</rwgt>");
  const std::size_t comment = text.rfind("<!--", block_end);
  const bool has_block =
      block_end != std::string::npos && (comment == std::string::npos || text.find("-->", comment) < block_end);
  insert_lines(text, text.rfind('<'),
               (has_block ? "" : "<rwgt>\n" + weights + "</rwgt>\n") + std::string(element) + "\n");
  if (has_block) insert_lines(text, block_end, weights);
  return text;
}

}  // namespace amplgen
