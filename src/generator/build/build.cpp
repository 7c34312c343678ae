#include "generator/build/build.hpp"

#include <algorithm>

#include "files/whole_files.hpp"
#include "generator/build/compiler.hpp"
#include "generator/build/directory_update.hpp"
#include "generator/build/scaffold.hpp"
#include "generator/card/reading/read.hpp"
#include "generator/card/request.hpp"
#include "generator/generate.hpp"

namespace amplgen {

bool directory_is_current(const std::filesystem::path& directory, const Manifest& wanted) {
  const std::optional<Manifest> found = Manifest::read(directory);
  if (!found || found->source_key != wanted.source_key) return false;
  if (!std::ranges::all_of(found->files, [&](const auto& file) { return exists(directory / file.first); }))
    return false;
  if (wanted.compiler_key == Manifest::no_key) return true;
  const std::string library = found->library_path();
  return found->compiler_key == wanted.compiler_key &&
         found->files.contains({library, file_digest(directory / library)});
}

std::filesystem::path output_directory(const std::filesystem::path& named) {
  if (named.empty()) throw InputError("the name of the output directory is empty");
  std::error_code error;
  std::filesystem::path directory = std::filesystem::weakly_canonical(std::filesystem::absolute(named), error);
  if (error) throw InputError({named.string()}, "cannot use this as a directory: " + error.message());
  if (exists(directory) && !is_directory(directory)) {
    throw InputError({named.string()}, "this exists and is no directory; choose another with -o");
  }
  return directory.has_filename() ? directory : directory.parent_path();
}

BuildOutcome build_directory(const std::filesystem::path& card, const BuildOptions& options,
                             const Installation& installation, const std::function<void(const std::string&)>& report) {
  const Request request = read_request(card, installation.models);
  for (const std::string& note : request.notes) report(note);
  // A pipe has been emptied, and so leaves no copy of the card.
  return build_directory(request, file_contents(card), options, installation, report);
}

BuildOutcome build_directory(const Request& request, const std::optional<std::string>& card_text,
                             const BuildOptions& options, const Installation& installation,
                             const std::function<void(const std::string&)>& report) {
  const std::string card_copy = request.name + ".card";
  const std::filesystem::path directory = output_directory(options.directory.value_or(request.name));

  const Compiler compiler(installation);
  Manifest manifest;
  manifest.name = request.name;
  manifest.source_key =
      content_digest(request.name + "\n" + request.fingerprint + installation.digest() + pkg_config_prefix(directory));
  if (options.compile) manifest.compiler_key = compiler.digest();

  // Generating comes first, so that wrong input never touches the directory.
  std::vector<SourceFile> sources;
  if (!directory_is_current(directory, manifest)) {
    sources = generate_sources(request, report);
  } else if (!card_text || file_contents(directory / card_copy) == card_text) {
    return {request.name, directory, true};
  }

  DirectoryUpdate update(directory, report);
  if (card_text) update.write(card_copy, *card_text);
  if (directory_is_current(directory, manifest)) {  // only comments differ, or another run has just done the work
    update.keep_previous_files();
    update.commit(Manifest::read(directory).value());
    return {request.name, directory, true};
  }
  if (sources.empty()) sources = generate_sources(request, report);  // another run has just changed the directory
  for (const auto& [path, text] : scaffold_files(request.name, sources, directory, installation)) {
    update.write(path, text);
  }
  for (const SourceFile& source : sources) update.write("src/" + source.name, source.text);
  if (options.compile) {
    const CompileTask task{update.staging() / "src", update.staging(), update.reserve(manifest.library_path()),
                           options.parallel};
    compiler.build(sources, task, update.interrupts(), report);
  }
  update.commit(manifest);
  return {request.name, directory, false};
}

}  // namespace amplgen
