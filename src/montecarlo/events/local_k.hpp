// The local K-factor of a Born event, K = (virtual + I) / Born (T. Reiter's thesis, "Integration of NLO Amplitudes").
#pragma once

#include <array>
#include <cstddef>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "amplgen/evaluator.hpp"
#include "montecarlo/events/lhe_event.hpp"
#include "montecarlo/pdf/strong_coupling.hpp"
#include "runtime/program/channel.hpp"

namespace amplgen {

/// What became of an event. The numbers are stored in checkpoints, and the names in event files.
enum class Verdict { ok, unreadable, event_group, no_channel, mass, momenta, scale, no_born, no_i_operator, unstable };

struct VerdictText {
  const char* name;
  const char* meaning;
};
inline constexpr std::array<VerdictText, 10> verdict_texts{{
    {"ok", "evaluated"},
    {"unreadable", "the event's numbers cannot be read"},
    {"event_group", "the event is in a group with counter-events, so it is no Born event"},
    {"no_channel", "the library has no channel for the process"},
    {"mass", "a particle's mass is not the library's"},
    {"momenta", "the momenta are not physical"},
    {"scale", "there is no usable scale or alpha_s"},
    {"no_born", "the library's Born is zero"},
    {"no_i_operator", "there is no I operator for an incoming massive quark"},
    {"unstable", "the virtual part misses its accuracy target"},
}};

struct LocalKSettings {
  std::function<void(Evaluator&)> prepare;  ///< sets the parameters of each channel's evaluator
  std::optional<double> scale;              ///< in GeV, in the place of the event's
  std::optional<double> alpha_s;            ///< in the place of the event's, and of `coupling`'s
  /// In the place of the event's alpha_s, and of two-loop running in the variations.
  std::optional<StrongCoupling> coupling;
  std::vector<double> scale_factors;  ///< of the variations
};

struct LocalK {
  Verdict verdict = Verdict::ok;
  std::string detail;  ///< for the user; the same for events that the same remedy helps
  double k = 0.0;
  double scale = 0.0;
  double alpha_s = 0.0;
  double accuracy = 0.0;

  /// At a varied scale, the Born and the Born + virtual + I, both over the Born at the central scale. If alpha_s has no
  /// value there, they are those of the central scale.
  struct Variation {
    double born, born_virtual;
  };
  std::vector<Variation> variations;

  bool scale_kept = false;       ///< that is so for some variation
  bool masses_removed = false;   ///< light particles had masses in the event
  bool decays_ignored = false;   ///< resonances stood for their decay products
  bool alpha_s_assumed = false;  ///< nothing gave it, so it ran from the library's value at the Z mass
};

/// For one thread. The library must be of order NLO.
class LocalKFactor {
 public:
  LocalKFactor(const Library& library, LocalKSettings settings);

  LocalK operator()(const LheEvent& event);

 private:
  Evaluator& evaluator_of(std::size_t channel);
  /// Sets the scale and alpha_s of `k`, and returns alpha_s or NaN at each varied scale. Nothing if `k` has none.
  std::optional<std::vector<double>> choose_couplings(const LheEvent& event, const Evaluator& evaluator,
                                                      LocalK& k) const;

  const Library& library_;
  std::vector<program::Channel> channels_;
  LocalKSettings settings_;
  std::map<std::size_t, Evaluator> evaluators_;
};

}  // namespace amplgen
