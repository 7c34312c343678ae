#include "montecarlo/reweight/progress.hpp"

namespace amplgen {

ReweightProgress ReweightProgress::unpacked(std::string_view bytes) {
  Unpacker unpacker{bytes};
  ReweightProgress saved;
  unpacker(saved.settings, saved.input_checksum, saved.output.bytes, saved.output.text_bytes, saved.output.checksum);
  saved.summary.unpack(unpacker);
  return saved;
}

std::string ReweightProgress::packed() const {
  Packer packer;
  packer(settings, input_checksum, output.bytes, output.text_bytes, output.checksum);
  summary.pack(packer);
  return packer.bytes;
}

Checkpoint reweight_checkpoint(const std::filesystem::path& output) {
  return {output.string() + ".amplgen-checkpoint", "reweight", 2, 1};
}

}  // namespace amplgen
