#include "generator/blha/provider.hpp"

#include <algorithm>

#include "generator/blha/shim.hpp"
#include "generator/build/compiler.hpp"
#include "generator/build/directory_update.hpp"
#include "generator/build/files.hpp"
#include "generator/build/scaffold.hpp"
#include "text/text_file.hpp"

namespace amplgen {
namespace {

using OlpReport = std::function<void(const std::string&)>;

std::optional<GosamSetup> gosam_configuration(const OlpOptions& options, std::vector<std::string>& notes) {
  if (!options.as_gosam && options.configurations.empty()) return std::nullopt;
  GosamProperties properties;
  Location last{"GoSam's defaults"};
  for (const std::filesystem::path& path : options.configurations) {
    last.file = path.string();
    properties.read(read_bytes(path, max_input_file_bytes, "configuration"), last.file);
  }
  for (const char* key : {"in", "out", "order", "helicities", "crossings"}) {
    if (const GosamProperty* property = properties.find(key)) property->refuse("is for the order file to decide");
  }
  if (const GosamProperty* prefactors = properties.find("nlo_prefactors");
      prefactors != nullptr && prefactors->value != "2") {
    prefactors->refuse("must be 2 here; an order can ask for OperationMode CouplingsStrippedOff");
  }
  return read_gosam_setup(properties, last, notes);
}

OlpConventions conventions_for(const OlpOrder& order, const OlpOptions& options,
                               const std::optional<GosamSetup>& gosam) {
  using abi1::OlpContract;
  OlpConventions conventions{options.for_powheg || options.as_gosam ? 0 : 1};
  if (order.couplings_stripped) conventions.strip = OlpContract::strong | OlpContract::weak | OlpContract::loop_factor;
  if (options.for_powheg || (gosam && gosam->unit_gs)) conventions.strip |= OlpContract::strong;
  if (options.configurations.empty() ? options.for_powheg : gosam && gosam->unit_e)
    conventions.strip |= OlpContract::weak;
  const std::optional<double> configured = gosam && !order.scheme_alpha ? gosam->fermi_constant : std::nullopt;
  conventions.fermi_constant = configured.value_or(order.fermi_scheme ? 1.16637e-5 : 0.0);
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
  const std::optional<GosamSetup> gosam = gosam_configuration(options, notes);
  const OlpConventions conventions = conventions_for(order, options, gosam);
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
