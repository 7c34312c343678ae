#include "generator/emit/descriptor_source.hpp"

#include <fmt/format.h>

#include "generator/emit/source_file.hpp"

namespace amplgen {

std::string DescriptorSource::quoted_cell(const std::string& text) {
  std::string cell = "'";
  for (const char c : text) cell.append(c == '\'' ? 2 : 1, c);
  return cell + "'";
}

void DescriptorSource::add_rows(std::string_view tag, std::string_view columns, std::size_t count,
                                const std::function<std::string(std::size_t)>& row, const Caption& caption) {
  constexpr std::size_t line_length = 110;
  if (count == 0) return;
  sections_ += fmt::format("  table(\"{}\", \"{}\",\n", tag, columns);
  std::string line;
  const auto end_line = [&] {
    if (!line.empty()) sections_ += "    \"" + escaped_for_source(line) + "\"\n";
    line.clear();
  };
  std::string last_caption;
  for (std::size_t number = 0; number < count; ++number) {
    const std::string text = row(number) + ";";
    if (const std::string words = caption ? caption(number) : ""; !words.empty() && words != last_caption) {
      end_line();
      sections_ += source_comment(fmt::format("{}: {}", number, words), "    ");
      last_caption = words;
    }
    if (line.size() + text.size() >= line_length) end_line();
    line += (line.empty() ? "" : " ") + text;
  }
  end_line();
  sections_ += "  ),\n";
}

void DescriptorSource::add_array(std::string_view tag, std::string_view variant, const std::string& data,
                                 std::size_t size) {
  sections_ += fmt::format("  {{\"{}\", \"{}\", {}, {}}},\n", tag, variant, data, size);
}

std::string DescriptorSource::definition(const std::string& name, bool shared) const {
  return fmt::format("constexpr Section {0}_sections[] = {{\n{1}}};\n{2} Descriptor {0}({3}, {0}_sections);\n", name,
                     sections_, shared ? "extern constinit const" : "constexpr", program::descriptor_version);
}

}  // namespace amplgen
