#include "generator/blha/model_file.hpp"

#include <algorithm>

#include "text/slha.hpp"
#include "text/words.hpp"

namespace amplgen {
namespace {

/// What keeps the file from setting this input; empty if nothing does.
std::string what_overrules(const std::string& name, double value, const OlpOrder& order,
                           const std::optional<GosamSetup>& gosam) {
  if (order.values.contains(name))
    return "line " + std::to_string(order.values.at(name).location.line) + " of the order";
  if (gosam && gosam->zeros.contains(name) && !order.dialect.is_madgraph) return "'zero'";
  if (name == "alpha" && order.scheme_alpha) return "EWScheme";
  for (int pdg = 1; order.massive && pdg <= 16; ++pdg) {
    if (name == "mass." + mass_label(pdg).value_or("") && order.massive->contains(pdg) != (value != 0))
      return "MassiveParticles";
  }
  return "";
}

void take_model_file(OlpOrder& order, std::optional<GosamSetup>& gosam, bool fermi_scheme, const InputFiles& files,
                     std::vector<std::string>& notes) {
  std::filesystem::path path = order.model_file;
  std::optional<std::string> bytes = files.load(path);
  if (!bytes) bytes = files.load(path = std::filesystem::path(order.file).parent_path() / path);
  if (!bytes) throw InputError("there is no such file in the working folder or beside the order");
  const auto inputs = standard_slha_keys();
  std::vector<std::string> keys;
  keys.reserve(inputs.size());
  for (const auto& [name, key] : inputs) keys.push_back(name == "gf" && !fermi_scheme ? "" : key);
  const SlhaMatch match = match_slha(parse_slha(*bytes, path.string()), keys);
  const std::string prefix = printable(path.filename().string()) + ": ";
  for (const std::string& note : match.notes) notes.push_back(prefix + note);
  for (const SlhaValue& found : match.values) {
    const std::string& name = inputs[found.input].first;
    const std::string cause = what_overrules(name, found.value, order, gosam);
    if (cause.empty()) {
      order.file_values[name] = {found.value, found.location};
      if (gosam && gosam->zeros.erase(name) > 0 && found.value != 0) {
        notes.push_back(prefix + name + " is taken from this file, as MadGraph takes it, although 'zero' names it");
      }
    } else if (found.value != 0 || cause == "MassiveParticles") {
      notes.push_back((prefix + name).append(" is not taken from this file, but from ").append(cause));
    }
  }
}

}  // namespace

void read_model_file(OlpOrder& order, std::optional<GosamSetup>& gosam, bool fermi_scheme, const InputFiles& files,
                     std::vector<std::string>& notes) {
  if (order.model_file.empty()) return;
  try {
    take_model_file(order, gosam, fermi_scheme, files, notes);
  } catch (const InputError& error) {
    const auto line_number = [](const OrderLine& line) { return line.location.line; };
    std::ranges::find(order.lines, order.model_file_location.line, line_number)->error = error.what();
  }
}

}  // namespace amplgen
