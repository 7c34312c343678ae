#include "montecarlo/reweight/chunk.hpp"

#include <fmt/format.h>

namespace amplgen {
namespace {

/// In the order of `weight_names`. An event that was not evaluated keeps its Born weight at every scale.
std::vector<double> weight_values(const LocalK& k, double weight, std::size_t count) {
  std::vector<double> values{k.k, weight * k.k, weight * (1 + k.k), k.verdict == Verdict::ok ? 1.0 : 0.0};
  for (const LocalK::Variation& varied : k.variations) {
    values.insert(values.end(), {weight * varied.born, weight * varied.born_virtual});
  }
  values.resize(count, weight);
  return values;
}

std::string status_element(const LocalK& k) {
  const char* status = verdict_texts.at(static_cast<std::size_t>(k.verdict)).name;
  if (k.verdict != Verdict::ok) return fmt::format("<amplgen status='{}'/>", status);
  return fmt::format("<amplgen status='{}' mu='{:.10g}' alpha_s='{:.10g}' accuracy='{:.0e}'{}/>", status, k.scale,
                     k.alpha_s, k.accuracy, k.scale_kept ? " scale_kept='yes'" : "");
}

template <class Archive, class K>
void transfer_verdict(Archive& archive, K& k) {
  archive(k.verdict, k.detail, k.k, k.masses_removed, k.decays_ignored, k.alpha_s_assumed, k.scale_kept);
}

}  // namespace

std::vector<WeightName> weight_names(const std::string& prefix, const std::vector<double>& scale_factors) {
  std::vector<WeightName> names{
      {prefix + "_k", "the local K-factor (virtual + I) / Born, a pure number"},
      {prefix + "_virtual", "virtual + I: the event's weight times K"},
      {prefix + "_born_virtual", "Born + virtual + I: the event's weight times 1 + K; not the full NLO"},
      {prefix + "_evaluated", "1, or 0 if the event could not be evaluated and K was left at 0"}};
  for (const double factor : scale_factors) {
    const std::string where = fmt::format(" at {} times the renormalisation scale", factor);
    names.push_back({fmt::format("{}_born_mur{}", prefix, factor), "Born" + where});
    names.push_back({fmt::format("{}_born_virtual_mur{}", prefix, factor), "Born + virtual + I" + where});
  }
  return names;
}

void pack_event(Packer& chunk, const LheEventText& event, std::uint32_t input_checksum) {
  chunk(event.before, event.text, event.line, event.grouped, input_checksum);
}

std::string reweight_chunk(const std::string& input, LocalKFactor& k_factor, const std::vector<WeightName>& names) {
  Packer result;
  for (Unpacker events{input}; !events.bytes.empty();) {
    LheEventText event;
    std::uint32_t input_checksum = 0;
    events(event.before, event.text, event.line, event.grouped, input_checksum);
    const std::optional<LheEvent> numbers = parse_lhe_event(event.text);
    const double weight = numbers ? numbers->weight : 0.0;
    LocalK k;
    if (numbers && !event.grouped) {
      k = k_factor(*numbers);
    } else {
      k.verdict = numbers ? Verdict::event_group : Verdict::unreadable;
    }
    const std::vector<double> values = weight_values(k, weight, names.size());
    result(event.before + event_with_weights(event.text, names, values, status_element(k)), weight, event.line,
           input_checksum);
    transfer_verdict(result, k);
  }
  return std::move(result.bytes);
}

std::string unpack_result(const std::string& result, ReweightSummary& summary, std::uint32_t& input_checksum) {
  std::string all;
  for (Unpacker events{result}; !events.bytes.empty();) {
    std::string text;
    double weight = 0;
    int line = 0;
    LocalK k;
    events(text, weight, line, input_checksum);
    transfer_verdict(events, k);
    summary.add(k, weight, line);
    all += text;
  }
  return all;
}

}  // namespace amplgen
