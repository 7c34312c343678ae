#include "generator/blha/provider.hpp"

#include <algorithm>

#include "files/whole_files.hpp"
#include "generator/blha/model_file.hpp"
#include "generator/blha/shim.hpp"
#include "generator/build/compiler.hpp"
#include "generator/build/directory_update.hpp"
#include "generator/build/scaffold.hpp"
#include "text/text_file.hpp"

namespace amplgen {
namespace {

using OlpReport = std::function<void(const std::string&)>;

/// Those of the configuration files, and then the order's own.
GosamProperties gosam_properties(const OlpOrder& order, const OlpOptions& options) {
  GosamProperties properties;
  for (const std::filesystem::path& path : options.configurations) {
    properties.read(read_bytes(path, max_input_file_bytes, "configuration"), path.string());
  }
  for (const auto& [setting, where] : order.gosam_settings) properties.add(setting, where);
  return properties;
}

std::optional<GosamSetup> gosam_configuration(const GosamProperties& properties, const OlpOrder& order,
                                              const OlpOptions& options, std::vector<std::string>& notes) {
  const bool has_defaults = options.as_gosam || !options.configurations.empty();
  if (!has_defaults && properties.all().empty()) return std::nullopt;
  const Location last{!options.configurations.empty() ? options.configurations.back().string()
                      : properties.all().empty()      ? "GoSam's defaults"
                                                      : order.file};
  for (const char* key : {"in", "out", "order", "helicities", "crossings"}) {
    if (const GosamProperty* property = properties.find(key)) property->refuse("is for the order file to decide");
  }
  if (const GosamProperty* prefactors = properties.find("nlo_prefactors");
      prefactors != nullptr && prefactors->value != "2") {
    prefactors->refuse("must be 2 here; an order can ask for OperationMode CouplingsStrippedOff");
  }
  return (has_defaults ? read_gosam_setup : read_gosam_filters)(properties, last, notes);
}

bool has_fermi_scheme(const OlpOrder& order, const std::optional<GosamSetup>& gosam) {
  return order.fermi_scheme || (gosam && !order.scheme_alpha && gosam->electroweak.gf && !gosam->electroweak.alpha);
}

OlpConventions conventions_for(const OlpOrder& order, const OlpOptions& options, const GosamProperties& properties,
                               const std::optional<GosamSetup>& gosam) {
  using program::OlpContract;
  const GosamProperty* client = properties.find("olp.mc.name");
  const bool for_powheg = options.for_powheg || (client != nullptr && fold_case(client->value).starts_with("powheg"));
  OlpConventions conventions{for_powheg || options.as_gosam ? 0 : 1};
  if (order.couplings_stripped) conventions.strip = OlpContract::strong | OlpContract::weak | OlpContract::loop_factor;
  if (for_powheg || (gosam && gosam->unit_gs)) conventions.strip |= OlpContract::strong;
  if ((gosam && gosam->unit_e) || (for_powheg && options.configurations.empty()))
    conventions.strip |= OlpContract::weak;
  if (has_fermi_scheme(order, gosam)) {
    conventions.fermi_constant =
        (gosam && !gosam->electroweak.alpha ? gosam->electroweak.gf : std::nullopt).value_or(1.16637e-5);
    if (order.file_values.contains("gf")) conventions.fermi_constant = order.file_values.at("gf").value;
  } else if (gosam && !gosam->electroweak.mass_w && !order.scheme_alpha && order.file_values.empty()) {
    conventions.scheme_inputs = gosam->electroweak;
  }
  for (const std::string& name : gosam ? gosam->zeros : std::set<std::string>()) {
    if (name.starts_with("width.") && !order.values.contains(name)) conventions.zero_widths.push_back(name);
  }
  return conventions;
}

void write_olp_directory(const std::filesystem::path& directory, const std::vector<SourceFile>& sources,
                         const std::string& contract, const Manifest& manifest, const OlpOptions& options,
                         const Installation& installation, const OlpReport& report) {
  std::map<std::string, std::string> files = olp_interface_files();
  files.merge(scaffold_files(manifest.name, sources, directory, installation));
  files.erase("include/" + manifest.name + ".hpp");
  files["contract.olc"] = contract;
  if (options.as_gosam) files.merge(gosam_build_stand_ins());
  for (const SourceFile& source : sources) files["src/" + source.name] = source.text;

  DirectoryUpdate update(directory, report);
  for (const auto& [path, text] : files) update.write(path, text);
  if (options.as_gosam) {
    using std::filesystem::perms;
    permissions(update.staging() / "autogen.sh", perms::owner_exec, std::filesystem::perm_options::add);
  }
  if (options.build.compile) {
    const CompileTask task{update.staging() / "src", update.staging(), update.reserve(manifest.library_path()),
                           options.build.parallel};
    Compiler(installation).build(sources, task, update.interrupts(), report);
  }
  update.commit(manifest);
}

}  // namespace

std::string sign_order(OlpOrder& order, const OlpOptions& options, const Installation& installation,
                       const OlpReport& report) {
  const std::filesystem::path directory = output_directory(options.build.directory.value_or(olp_part_name(0)));
  const InputFiles files{installation.models};
  std::vector<std::string> notes;
  const GosamProperties properties = gosam_properties(order, options);
  const std::optional<GosamSetup> gosam = gosam_configuration(properties, order, options, notes);
  read_model_file(order, gosam, has_fermi_scheme(order, gosam), files, notes);
  const OlpConventions conventions = conventions_for(order, options, properties, gosam);
  const std::vector<OlpPart> parts = sort_into_parts(order, notes);

  std::string fingerprint = installation.digest() + pkg_config_prefix(directory) + (options.as_gosam ? "gosam" : "");
  for (const OlpPart& part : parts) {
    with_part_request(order, part, gosam, files, [&](const Request& request) {
      fingerprint += request.fingerprint;
      notes.insert(notes.end(), request.notes.begin(), request.notes.end());
    });
  }
  for (auto note = notes.begin(); note != notes.end(); ++note) {
    if (std::find(notes.begin(), note, *note) == note) report(*note);
  }
  const auto contract = [&] { return contract_text(order, conventions.first_label); };
  if (std::ranges::any_of(order.lines, [](auto& line) { return !line.process && !line.error.empty(); }))
    return contract();

  Manifest manifest;
  manifest.name = olp_part_name(0);
  std::vector<SourceFile> sources;
  if (!order.has_errors()) {
    sources.push_back(olp_shim_source(order, parts, conventions));
    manifest.source_key = content_digest(fingerprint + sources[0].text);
    if (options.build.compile) manifest.compiler_key = Compiler(installation).digest();
    if (directory_is_current(directory, manifest)) {
      report("up to date: " + directory.string());
      return contract();
    }
  }
  // Even after an error, only generating shows which of the other processes could be signed.
  for (std::size_t part = 0; part < parts.size(); ++part) {
    with_part_request(order, parts[part], gosam, files, [&](Request& request) {
      request.name = olp_part_name(part);
      std::vector<SourceFile> own = generate_sources(request, report);
      set_part_apart(own, part);
      sources.insert(sources.end(), own.begin(), own.end());
    });
  }
  if (order.has_errors()) return contract();
  write_olp_directory(directory, sources, contract(), manifest, options, installation, report);
  report("generated " + directory.string());
  return contract();
}

}  // namespace amplgen
