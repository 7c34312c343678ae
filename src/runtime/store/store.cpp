#include "runtime/store/store.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <set>

#include "runtime/loading/shared_object.hpp"
#include "text/digest.hpp"
#include "text/environment.hpp"
#include "text/foreign_parameters.hpp"
#include "text/input_error.hpp"
#include "text/words.hpp"

namespace amplgen {
namespace {

constexpr int store_version = 1;
constexpr std::string_view highest_mark = "highest";

std::filesystem::path store_folder() {
  const std::filesystem::path named = variable_or_nothing("AMPLGEN_STORE");
  if (!named.empty()) return absolute(named);
  const std::filesystem::path data = variable_or_nothing("XDG_DATA_HOME");
  if (data.is_absolute()) return data / "amplgen/store";
  const std::filesystem::path home = variable_or_nothing("HOME");
  if (home.is_absolute()) return home / ".local/share/amplgen/store";
  throw InputError("there is no home folder for the store of generated libraries; name a folder in AMPLGEN_STORE");
}

const char* stored_order_name(Order order) {
  return std::array{"lo", "nlo", "loop-induced", "loop-interference"}.at(static_cast<std::size_t>(order));
}

bool has_stored_mass(const StoreRequest& request, const std::string& input) {
  const auto found = request.masses.find(input);
  return found != request.masses.end() && found->second != 0 && request.depends_on(input);
}

std::string side_of_family(const StoreRequest& request, std::vector<int> legs, std::string_view wildcard) {
  const std::size_t partons = std::erase_if(legs, [&](int pdg) {
    return pdg == 21 ||
           (pdg != 0 && std::abs(pdg) <= 6 && !has_stored_mass(request, "mass." + mass_label(pdg).value()));
  });
  std::ranges::sort(legs, std::greater<>());
  std::vector<std::string> words(legs.size() + partons, std::string(wildcard));
  std::ranges::transform(legs, words.begin(), [](int pdg) { return std::to_string(pdg); });
  return join(words, " ");
}

}  // namespace

std::vector<int> StoreRequest::legs() const {
  std::vector<int> all = incoming;
  all.insert(all.end(), outgoing.begin(), outgoing.end());
  return all;
}

std::string StoreRequest::channel() const {
  return fmt::format("{} > {}", fmt::join(incoming, " "), fmt::join(outgoing, " "));
}

std::string StoreRequest::family() const {
  return side_of_family(*this, incoming, "p") + " > " + side_of_family(*this, outgoing, "j");
}

bool StoreRequest::depends_on(const std::string& input) const {
  return order == Order::loop_induced || !is_of_absent_lepton(input, legs());
}

std::string StoreRequest::card(const std::vector<std::string>& processes) const {
  std::string text;
  for (const std::string& process : processes) text += "process = " + process + "\n";
  text += fmt::format("order = {}\n", stored_order_name(order));
  if (alpha_s_power) text += fmt::format("alpha_s_power = {}\n", *alpha_s_power);
  if (outgoing.size() == 1) text += "beams = pp\n";
  if (!complex_masses) text += "width_scheme = fixed\n";
  if (!has_stored_mass(*this, "mass.t")) text += "mass.t = 0\n";
  if (!has_stored_mass(*this, "mass.h")) text += "mass.h = 0\nwidth.h = 0\n";
  for (const auto& [name, value] : masses) {
    if (has_stored_mass(*this, name)) text += fmt::format("{} = {}\n", name, value);
  }
  for (const auto& [name, value] : ckm) {
    text += fmt::format("{0}.re = {1}\n{0}.im = {2}\n", name, value.real(), value.imag());
  }
  return text;
}

std::filesystem::path StoreRequest::shelf() const {
  std::string shape = complex_masses ? "complex-mass" : "fixed";
  for (const auto& entry : masses) shape += has_stored_mass(*this, entry.first) ? " " + entry.first : "";
  for (const auto& [name, value] : ckm) {
    shape += (value.real() != 0 ? " " + name + ".re" : "") + (value.imag() != 0 ? " " + name + ".im" : "");
  }
  std::vector<std::string> words = split_words(family());
  std::ranges::replace(words, std::string(">"), std::string("to"));
  return store_folder() /
         fmt::format("v{}_{}_{}_{}", store_version, stored_order_name(order), join(words, "_"), content_digest(shape));
}

std::string stored_directory_name(int alpha_s_power, bool is_highest, const std::vector<std::string>& processes) {
  return fmt::format("{}_{}_{}", alpha_s_power, is_highest ? highest_mark : "lower",
                     content_digest(join(processes, "\n")));
}

std::optional<StoredLibrary> find_in_store(const StoreRequest& request) {
  std::set<std::filesystem::path> directories;
  std::error_code error;
  for (std::filesystem::directory_iterator entry(request.shelf(), error), end; !error && entry != end;
       entry.increment(error)) {
    directories.insert(entry->path());
  }
  for (const std::filesystem::path& directory : directories) {
    const std::vector<std::string> words = split_words(directory.filename().string(), "_");
    const std::optional<int> power = words.size() == 3 ? parse_integer(words[0]) : std::nullopt;
    if (!power || (request.alpha_s_power ? request.alpha_s_power != power : words[1] != highest_mark)) continue;
    // The library appears by a rename, once it is whole.
    const std::filesystem::path file = directory / "lib" / fmt::format("lib{}.so", StoreRequest::library_name);
    if (!exists(file, error)) continue;
    const Library& library = load_shared_object(file, StoreRequest::library_name);
    if (find_channel(library, request.incoming, request.outgoing)) return StoredLibrary{&library, *power};
  }
  return std::nullopt;
}

}  // namespace amplgen
