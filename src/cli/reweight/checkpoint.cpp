#include "cli/reweight/checkpoint.hpp"

#include "generator/build/files.hpp"
#include "text/input_error.hpp"

namespace amplgen::cli {
namespace {

constexpr std::string_view reweight_checkpoint_kind = "amplgen reweight checkpoint ";

std::string reweight_checkpoint_line(std::string_view body, char version = '2') {
  return std::string(reweight_checkpoint_kind) + version + ", digest " + content_digest(body) + "\n";
}

}  // namespace

std::filesystem::path ReweightCheckpoint::path_for(const std::filesystem::path& output) {
  return output.string() + ".amplgen-checkpoint";
}

std::optional<ReweightCheckpoint> ReweightCheckpoint::read(const std::filesystem::path& path) {
  const std::string bytes = file_contents(path).value_or("");
  if (bytes.empty()) return std::nullopt;
  if (!bytes.starts_with(reweight_checkpoint_kind)) {
    throw InputError({path.string()}, "amplgen did not write this; move it away, or choose another output");
  }
  Unpacker unpacker{std::string_view(bytes).substr(bytes.find('\n') + 1)};
  if (!bytes.starts_with(reweight_checkpoint_line(unpacker.bytes)) &&
      !bytes.starts_with(reweight_checkpoint_line(unpacker.bytes, '1'))) {
    return std::nullopt;
  }
  ReweightCheckpoint saved;
  unpacker(saved.settings, saved.input_checksum, saved.output.bytes, saved.output.text_bytes, saved.output.checksum);
  saved.tally.unpack(unpacker);
  return saved;
}

void ReweightCheckpoint::write(const std::filesystem::path& path) const {
  Packer packer;
  packer(settings, input_checksum, output.bytes, output.text_bytes, output.checksum);
  tally.pack(packer);
  const std::filesystem::path draft = EventFile::draft_of(path);
  std::filesystem::remove(draft);
  write_new_file(draft, reweight_checkpoint_line(packer.bytes) + packer.bytes);
  std::filesystem::rename(draft, path);
}

void ReweightCheckpoint::remove(const std::filesystem::path& path) {
  std::filesystem::remove(EventFile::draft_of(path));
  std::filesystem::remove(path);
}

}  // namespace amplgen::cli
