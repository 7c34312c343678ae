#include "generator/card/reading/read.hpp"

#include "generator/card/gosam/card.hpp"
#include "text/text_file.hpp"

namespace amplgen {

Request parse_request(std::string_view bytes, const std::filesystem::path& card, const InputFiles& files) {
  if (!is_gosam_card(bytes, card.string())) return request_from_entries(CardEntries(bytes, card.string()), card, files);
  return gosam_request(bytes, card, files);
}

Request read_request(const std::filesystem::path& card, const std::filesystem::path& model_folder) {
  return parse_request(read_bytes(card, max_input_file_bytes, "card"), card, InputFiles{model_folder});
}

}  // namespace amplgen
