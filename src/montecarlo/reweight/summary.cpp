#include "montecarlo/reweight/summary.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>
#include <vector>

#include "files/json.hpp"
#include "text/words.hpp"

namespace amplgen {
namespace {

const VerdictText& text_of_verdict(Verdict verdict) { return verdict_texts.at(static_cast<std::size_t>(verdict)); }

const char* remedy_for(Verdict verdict) {
  switch (verdict) {
    case Verdict::no_channel:
      return "  Add these processes to the card.\n";
    case Verdict::mass:
      return "  Set the mass with --set or --param-card; a massless particle gets one only in the card.\n";
    case Verdict::scale:
      return "  --mu gives a scale, and --set alpha_s=VALUE or --pdf a coupling.\n";
    case Verdict::unstable:
      return "  --accuracy sets the target.\n";
    default:
      return "";
  }
}

}  // namespace

void ReweightSummary::add(const LocalK& k, double weight, int line) {
  ++events_;
  negative_ += weight < 0 ? 1 : 0;
  if (k.verdict != Verdict::ok) {
    Cause& cause = causes_[k.verdict];
    if (cause.events++ == 0) cause.first_line = line;
    if (!k.detail.empty() && (cause.details.size() < 1000 || cause.details.contains(k.detail)))
      ++cause.details[k.detail];
    return;
  }
  ++evaluated_;
  masses_removed_ += k.masses_removed ? 1 : 0;
  decays_ignored_ += k.decays_ignored ? 1 : 0;
  alpha_s_assumed_ += k.alpha_s_assumed ? 1 : 0;
  scale_kept_ += k.scale_kept ? 1 : 0;
  w_ += weight;
  wk_ += weight * k.k;
  ww_ += weight * weight;
  wwk_ += weight * weight * k.k;
  wwkk_ += weight * weight * k.k * k.k;
}

double ReweightSummary::mean_k() const { return wk_ / w_; }

double ReweightSummary::error_of_mean_k() const {
  const double k = mean_k();
  const double n = static_cast<double>(evaluated_);
  return n < 2 ? NAN : std::sqrt(std::max(wwkk_ - 2 * k * wwk_ + k * k * ww_, 0.0) * n / (n - 1)) / std::abs(w_);
}

std::string ReweightSummary::warnings(const std::string& file) const {
  constexpr std::size_t shown = 8;
  std::string text;
  for (const auto& [verdict, cause] : causes_) {
    text += fmt::format("warning: {}:{}: {} ({} of {} events, the first here)\n", file, cause.first_line,
                        text_of_verdict(verdict).meaning, cause.events, events_);
    std::vector<std::pair<std::string, std::uint64_t>> details(cause.details.begin(), cause.details.end());
    std::stable_sort(details.begin(), details.end(), [](const auto& a, const auto& b) { return a.second > b.second; });
    for (std::size_t i = 0; i < std::min(shown, details.size()); ++i) {
      text += fmt::format("{:10}  {}\n", details[i].second, details[i].first);
    }
    if (details.size() > shown)
      text += fmt::format("{:10}  and {} more, which --json lists\n", "", details.size() - shown);
    text += remedy_for(verdict);
  }
  const auto remark = [&](std::uint64_t count, const char* format) {
    if (count > 0) text += fmt::format(fmt::runtime(format), count);
  };
  remark(negative_, "warning: {} events have a negative weight, which Born events do not have\n");
  remark(alpha_s_assumed_,
         "warning: {} events give no alpha_s, so it ran with two loops from the library's value at the Z mass; --pdf "
         "takes it from a set\n");
  remark(
      scale_kept_,
      "warning: in {} events, alpha_s has no perturbative value at a varied scale; the weights of that variation are "
      "those of the central scale\n");
  remark(masses_removed_, "note: in {} events, light particles were made massless for the evaluation\n");
  remark(decays_ignored_, "note: in {} events, K is that of the production of resonances, without their decays\n");
  return text;
}

std::string ReweightSummary::text() const {
  std::string text = fmt::format("{:18}{}\n{:18}{}\n", "events", events_, "evaluated", evaluated_);
  for (const auto& [verdict, cause] : causes_) {
    text += fmt::format("{:18}{}\n", text_of_verdict(verdict).name, cause.events);
  }
  if (!std::isfinite(mean_k())) return text;
  text += fmt::format("{:18}{:.6g}", "mean K", mean_k());
  if (evaluated_ > 1) text += fmt::format(" +- {:.2g}", error_of_mean_k());
  return text + "\n\nK = (virtual + I) / Born. Without real emission and collinear terms, 1 + K is not the full NLO.\n";
}

std::string ReweightSummary::json(bool truncated) const {
  Json causes = Json::object();
  for (const auto& [verdict, cause] : causes_) {
    causes[text_of_verdict(verdict).name] = {
        {"events", cause.events}, {"first_line", cause.first_line}, {"details", cause.details}};
  }
  return json_text({{"events", events_},
                    {"evaluated", evaluated_},
                    {"k", {{"value", mean_k()}, {"error", error_of_mean_k()}}},
                    {"masses_removed", masses_removed_},
                    {"decays_ignored", decays_ignored_},
                    {"alpha_s_assumed", alpha_s_assumed_},
                    {"scale_kept", scale_kept_},
                    {"truncated", truncated},
                    {"not_evaluated", causes}});
}

void ReweightSummary::pack(Packer& packer) const {
  transfer_sums(*this, packer);
  packer(causes_.size());
  for (const auto& [verdict, cause] : causes_) {
    packer(verdict, cause.events, cause.first_line, cause.details.size());
    for (const auto& [detail, count] : cause.details) packer(detail, count);
  }
  packer(scale_kept_);
}

void ReweightSummary::unpack(Unpacker& unpacker) {
  transfer_sums(*this, unpacker);
  std::size_t causes = 0;
  for (unpacker(causes); causes > 0; --causes) {
    Verdict verdict{};
    std::size_t details = 0;
    unpacker(verdict);
    Cause& cause = causes_[verdict];
    for (unpacker(cause.events, cause.first_line, details); details > 0; --details) {
      std::string detail;
      unpacker(detail);
      unpacker(cause.details[detail]);
    }
  }
  if (!unpacker.bytes.empty()) unpacker(scale_kept_);  // a checkpoint of version 1 ends before it
}

}  // namespace amplgen
