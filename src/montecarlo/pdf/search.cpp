#include "montecarlo/pdf/search.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <vector>

#include "montecarlo/pdf/toy.hpp"
#include "text/environment.hpp"
#include "text/words.hpp"

namespace amplgen {
namespace {

namespace fs = std::filesystem;

std::vector<fs::path> named_folders() {
  std::vector<fs::path> folders;
  for (const char* variable : {"LHAPDF_DATA_PATH", "LHAPATH"}) {
    for (const std::string& folder : split_words(variable_or_nothing(variable), ":")) folders.emplace_back(folder);
  }
  return folders;
}

std::vector<fs::path> pdf_search_path() {
  std::vector<fs::path> folders = named_folders();
  for (const char* variable : {"CONDA_PREFIX", "VIRTUAL_ENV", "HOME"}) {
    const fs::path prefix = variable_or_nothing(variable);
    if (!prefix.empty()) folders.push_back(prefix / (variable[0] == 'H' ? ".local/share/LHAPDF" : "share/LHAPDF"));
  }
  folders.insert(folders.end(), {"/usr/local/share/LHAPDF", "/usr/share/LHAPDF"});
  return folders;
}

bool is_pdf_file(const fs::path& path) {
  std::error_code ignored;
  return fs::is_regular_file(path, ignored);
}

std::vector<fs::path> folder_entries(const fs::path& folder) {
  std::vector<fs::path> entries;
  std::error_code error;
  for (fs::directory_iterator entry(folder, error), end; !error && entry != end; entry.increment(error)) {
    entries.push_back(entry->path());
  }
  return entries;
}

/// The .info file of the set in `folder`: the one with the folder's name, or the only one, if the folder was renamed.
std::optional<fs::path> info_file_in(const fs::path& folder) {
  if (const fs::path usual = folder / (folder.filename().string() + ".info"); is_pdf_file(usual)) return usual;
  std::vector<fs::path> found = folder_entries(folder);
  std::erase_if(found, [](const fs::path& p) { return p.extension() != ".info" || p.filename().string()[0] == '.'; });
  return found.size() == 1 ? std::optional(found[0]) : std::nullopt;
}

std::optional<fs::path> find_info_file(const fs::path& set, const std::vector<fs::path>& folders) {
  for (const fs::path& folder : folders) {
    if (set.extension() == ".info" && is_pdf_file(folder / set)) return folder / set;
    if (auto info = info_file_in(folder / set)) return info;
  }
  return std::nullopt;
}

std::string missing_set_advice(const fs::path& set, const std::vector<fs::path>& folders) {
  const std::string name = printable(set.filename().string());
  std::vector<std::string> known{toy_pdf_name};
  std::string places;
  for (const fs::path& folder : folders) {
    places += "\n  " + printable(folder.string());
    for (const fs::path& entry : folder_entries(folder)) {
      if (is_pdf_file(entry / (entry.filename().string() + ".info"))) known.push_back(entry.filename());
    }
  }
  return fmt::format(
      "cannot find the PDF set {0}{1}\nGet the set from LHAPDF's collection and put its folder, with {2}.info and "
      "{2}_0000.dat, in one of these:{3}\nOr name the folder above it in LHAPDF_DATA_PATH, or give the set's path. To "
      "try things out, '{4}' needs no file.",
      in_quotes(set.string()), did_you_mean(name, known), name, places, toy_pdf_name);
}

}  // namespace

PdfFiles find_pdf(std::string_view name, const fs::path& base, const Location& asked_at) {
  const auto error = [&](const std::string& cause) {
    return asked_at.file.empty() ? InputError(cause) : InputError(asked_at, cause);
  };
  std::string text(name);
  while (text.size() > 1 && text.back() == '/') text.pop_back();
  if (text.empty()) throw error("name a PDF set");
  if (text.starts_with("~/")) text = variable_or_nothing("HOME") + text.substr(1);
  std::vector<fs::path> folders = pdf_search_path();
  folders.insert(folders.begin(), base.empty() ? "." : base);

  fs::path set = text;
  int number = 0;
  std::optional<fs::path> info = find_info_file(set, folders);
  if (!info) {
    std::string digits = set.filename();
    if (set.extension() == ".dat") digits = set.stem().string().substr(set.stem().string().rfind('_') + 1);
    if (const auto member = parse_integer(digits); member && *member >= 0) {
      if (!set.has_parent_path() && set.extension() != ".dat") {
        throw error("give the PDF set's name, such as CT10nlo, and not its number " + digits);
      }
      number = *member;
      set = set.has_parent_path() ? set.parent_path() : ".";
      info = find_info_file(set, folders);
    }
  }
  if (!info) throw error(missing_set_advice(set, folders));
  const fs::path member = info->parent_path() / fmt::format("{}_{:04}.dat", info->stem().string(), number);
  if (!is_pdf_file(member)) {
    throw error(fmt::format("the PDF set has no member {}: {} is missing", number, printable(member.string())));
  }
  folders = pdf_search_path();
  folders.insert(folders.begin() + std::ssize(named_folders()),
                 fs::absolute(*info).lexically_normal().parent_path().parent_path());
  const auto configured =
      std::ranges::find_if(folders, [](const fs::path& folder) { return is_pdf_file(folder / "lhapdf.conf"); });
  return {*info, member, number, configured == folders.end() ? "" : *configured / "lhapdf.conf"};
}

}  // namespace amplgen
