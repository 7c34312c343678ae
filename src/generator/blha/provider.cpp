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
  OlpConventions conventions{for_powheg || (options.as_gosam && !options.for_whizard) ? 0 : 1};
  if (order.couplings_stripped) conventions.strip = OlpContract::strong | OlpContract::weak | OlpContract::loop_factor;
  if (options.as_gosam && !order.passes_alpha_s) conventions.strip |= OlpContract::argument;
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

/// Sherpa 2 is the client that strips the couplings by a keyword and gives the top mass in its order.
void warn_of_comix(const OlpOrder& order, const std::vector<OlpPart>& parts, std::vector<std::string>& notes) {
  const auto is_massive = [&](int quark) {
    const auto mass = order.values.find("mass." + mass_label(quark).value());
    return mass != order.values.end() && mass->second.value > 0;
  };
  for (const OlpPart& part : parts) {
    if (!order.couplings_stripped || part.dimensional_reduction != true) continue;
    if (std::ranges::none_of(part.use.external, [&](int pdg) { return pdg <= 6 && is_massive(pdg); })) continue;
    notes.emplace_back(
        "with DRED and massive quarks, the subtraction terms of Sherpa 2's Comix give a wrong result; put "
        "'LHOLE_IR_REGULARISATION CDR' into its run card, and let it write the order again");
  }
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
    CompileTask task{update.staging() / "src", update.staging(), update.reserve(manifest.library_path()),
                     options.build.parallel};
    if (options.as_gosam) task.second_library = update.reserve(gosam_library_path);
    Compiler(installation).build(sources, task, update.interrupts(), report);
  }
  update.commit(manifest);
}

/// Generates the parts that are not empty, and numbers them. Even after an error, only this shows which of the other
/// processes could be signed.
std::vector<SourceFile> generate_parts(std::vector<OlpVariant>& variants, const OlpConventions& conventions,
                                       const std::optional<GosamSetup>& gosam, const InputFiles& files,
                                       const OlpReport& report) {
  std::vector<SourceFile> sources(1);
  std::size_t count = 0;
  OlpOrder& order = variants.front().order;
  for (OlpVariant& variant : variants) {
    for (OlpPart& part : variant.parts) {
      with_part_request(variant.order, part, gosam, files, [&](Request& request) {
        request.name = olp_part_name(count);
        std::vector<SourceFile> own = generate_sources(request, report);
        set_part_apart(own, part.number = count++);
        sources.insert(sources.end(), own.begin(), own.end());
      });
    }
    for (std::size_t k = 0; k < order.lines.size(); ++k) order.lines[k].error = variant.order.lines[k].error;
    if (order.has_errors()) return {};
    if (count == 0) throw InputError({order.file}, "no process of the order has a diagram");
  }
  for (const OrderLine& line : order.lines) {
    if (line.is_empty)
      report(InputError(line.location, in_quotes(line.text) + " has no diagram, and gives zero").what());
  }
  sources.front() = olp_shim_source(variants, count, conventions);
  return sources;
}

}  // namespace

std::string sign_order(OlpOrder& order, const OlpOptions& options, const Installation& installation,
                       const OlpReport& report) {
  const std::filesystem::path directory = output_directory(options.build.directory.value_or(olp_part_name(0)));
  const InputFiles files{installation.models};
  std::vector<std::string> notes = order.notes;
  const GosamProperties properties = gosam_properties(order, options);
  std::optional<GosamSetup> gosam = gosam_configuration(properties, order, options, notes);
  read_model_file(order, gosam, has_fermi_scheme(order, gosam), files, notes);
  OlpConventions conventions = conventions_for(order, options, properties, gosam);
  const std::vector<OlpPart> parts = sort_into_parts(order, notes);
  warn_of_comix(order, parts, notes);

  std::string fingerprint = installation.digest() + pkg_config_prefix(directory) + (options.as_gosam ? "gosam" : "") +
                            (order.dialect.allows_empty ? "empty" : "");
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

  if (options.for_whizard && !order.has_errors()) conventions.optional_masses = optional_masses(order, gosam, files);
  std::vector<OlpVariant> variants{{order, parts}};
  while (variants.size() < std::size_t{1} << conventions.optional_masses.size()) {
    variants.push_back(massless_variant(order, conventions.optional_masses, variants.size()));
  }
  Manifest manifest;
  manifest.name = olp_part_name(0);
  if (!order.has_errors()) {
    manifest.source_key = content_digest(fingerprint + olp_shim_source(variants, 0, conventions).text);
    if (options.build.compile) manifest.compiler_key = Compiler(installation).digest();
    if (directory_is_current(directory, manifest)) {
      report("up to date: " + directory.string());
      return contract();
    }
  }
  const std::vector<SourceFile> sources = generate_parts(variants, conventions, gosam, files, report);
  order = variants.front().order;
  if (order.has_errors()) return contract();
  write_olp_directory(directory, sources, contract(), manifest, options, installation, report);
  report("generated " + directory.string());
  return contract();
}

}  // namespace amplgen
