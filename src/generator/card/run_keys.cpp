#include "generator/card/run_keys.hpp"

#include <algorithm>

#include "text/words.hpp"

namespace amplgen {

std::vector<std::string> run_keys() {
  return split_words(
      "beams sqrts pdf scale scale_variations alpha_s_scale events seed dipole_alpha parts unweighted_events "
      "jets.algorithm jets.radius jets.y_cut jets.pt_min jets.eta_max jets.count_max "
      "leptons.pt_min leptons.eta_max leptons.delta_r leptons.mass_min leptons.mass_max "
      "photons.pt_min photons.eta_max photons.delta_r photons.isolation");
}

bool is_run_key(const std::string& key, const Model& model) {
  const auto is_input = [&](const Parameter& parameter) { return !parameter.definition && parameter.name == key; };
  return (key.starts_with(histogram_key_prefix) || std::ranges::count(run_keys(), key) > 0) &&
         std::ranges::none_of(model.parameters, is_input);
}

}  // namespace amplgen
