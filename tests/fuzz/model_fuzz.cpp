// Any bytes as a model file give a model that can be written out, or an InputError.
#include <cstdint>

#include "bundled_models.hpp"
#include "generator/model/conservation.hpp"
#include "generator/model/notation.hpp"
#include "generator/model/settings.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const amplgen::InputFiles files = amplgen::files_for_fuzzing();
  try {
    amplgen::ModelDefinition definition = amplgen::read_model({"fuzz", std::string(data, data + size)}, files);
    if (!definition.alternatives.empty() && size % 2 == 0) amplgen::choose_alternative(definition, 0);
    const amplgen::Model model = amplgen::apply_settings(definition, {});
    const amplgen::ConservationLaws laws(model);
    for (const amplgen::Vertex& vertex : model.vertices) {
      for (const amplgen::VertexTerm& term : vertex.terms) amplgen::term_text(term);
    }
  } catch (const amplgen::InputError&) {
    return 0;
  }
  return 0;
}
