#include "montecarlo/integration/report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "files/json.hpp"
#include "text/words.hpp"

namespace amplgen::mc {
namespace {

/// A line through the plane of the two scales: xi to these powers.
struct ScaleScan {
  const char* name;
  const char* label;
  int renormalisation;
  int factorisation;
};

constexpr std::array<ScaleScan, 4> scale_scans{{{"scan_parallel", "muR / mu0 = muF / mu0", 1, 1},
                                                {"scan_antipodal", "muR / mu0 = mu0 / muF", 1, -1},
                                                {"scan_renormalisation", "muR / mu0, at muF = mu0", 1, 0},
                                                {"scan_factorisation", "muF / mu0, at muR = mu0", 0, 1}}};

bool is_in_usual_band(const ScaleFactors& f) {
  return std::ranges::all_of(std::array{f.renormalisation, f.factorisation, f.renormalisation / f.factorisation},
                             [](double factor) { return factor > 0.499 && factor < 2.001; });
}

Json json_estimate(const Estimate& estimate) { return {{"value", estimate.value}, {"error", estimate.error}}; }

}  // namespace

IntegrationReport::IntegrationReport(const RunSettings& settings, const Integration& integration, std::string unit)
    : settings_(settings), integration_(integration), unit_(std::move(unit)), total_{"", settings.parts} {
  for (const Part part : settings.parts) {
    rows_.push_back({name_of(part), {part}});
    total_.name += (total_.name.empty() ? "" : "+") + rows_.back().name;
  }
  if (rows_.size() == part_names.size()) total_.name = "nlo";
  if (rows_.size() > 1 && settings.parts[0] == Part::lo) curves_.push_back(rows_[0]);
  curves_.push_back(total_);
  if (rows_.size() > 1) rows_.push_back(total_);
}

Estimate IntegrationReport::estimate(const Sum& sum, std::size_t variation) const {
  return integration_.estimate(sum.parts, variation);
}

double IntegrationReport::count(Tally::Count what) const {
  double sum = 0;
  for (const Part part : settings_.parts) sum += integration_.tally(part).count(what);
  return sum;
}

std::vector<std::string> IntegrationReport::warnings() const {
  std::vector<std::string> lines;
  for (const Part part : settings_.parts) {
    const Tally& tally = integration_.tally(part);
    const double accepted = tally.count(Tally::accepted);
    const auto warn = [&](Tally::Count what, const char* text) {
      if (tally.count(what) == 0) return;
      lines.push_back(fmt::format("{}: {:.0f} of the {:.0f} points within the cuts {}", name_of(part),
                                  tally.count(what), std::max(accepted, tally.count(what)), text));
    };
    warn(Tally::invalid, "have no valid amplitude, and are left out");
    warn(Tally::unstable, "are numerically unstable, and are left out");
    warn(Tally::extrapolated, "need the PDF outside its grid");
    if (const std::string doubt = integration_.doubt_about(part); !doubt.empty()) {
      lines.push_back(fmt::format("{}: the error cannot be trusted, since {}; raise 'events'", name_of(part), doubt));
    }
  }
  for (std::size_t v = 1; v < settings_.variations.size(); ++v) {
    if (has_value(v)) continue;
    lines.push_back(
        fmt::format("the variation {}:{} has no result, since alpha_s or the PDF has no value at its scales",
                    settings_.variations[v].renormalisation, settings_.variations[v].factorisation));
  }
  for (std::size_t h = 0; h < settings_.histograms.size(); ++h) {
    const BinValues series = integration_.distribution(total_.parts, h, 0);
    if (std::ranges::count(series.values, 0.0) < std::ssize(series.values)) continue;
    lines.push_back(fmt::format(
        "the histogram {} is empty: {}", in_quotes(settings_.histograms[h].name),
        series.outside == std::array{0.0, 0.0} ? "no event has its objects" : "all events are outside its range"));
  }
  return lines;
}

std::vector<std::vector<std::string>> IntegrationReport::table() const {
  std::vector<std::vector<std::string>> rows{{"part", "value [" + unit_ + "]", "error"}};
  for (const Sum& sum : rows_) {
    const Estimate found = estimate(sum, 0);
    rows.push_back({sum.name, fmt::format("{:.7g}", found.value), fmt::format("{:.2g}", found.error)});
  }
  return rows;
}

std::string IntegrationReport::text() const {
  std::string text;
  for (const std::vector<std::string>& row : table())
    text += fmt::format("{:22}{:>15}{:>11}\n", row[0], row[1], row[2]);
  if (total_.name == "nlo")
    text += fmt::format("{:22}{:15.5f}\n", "K = nlo / lo", estimate(total_, 0).value / estimate(rows_[0], 0).value);
  if (settings_.variations.size() == 1) return text;
  text += fmt::format("\n{:>11}{:>11}", "muR/mu0", "muF/mu0");
  for (const Sum& curve : curves_) text += fmt::format("{:>15}{:>11}", curve.name, "error");
  for (std::size_t v = 0; v < settings_.variations.size(); ++v) {
    text += fmt::format("\n{:11.4g}{:11.4g}", settings_.variations[v].renormalisation,
                        settings_.variations[v].factorisation);
    for (const Sum& curve : curves_)
      text += fmt::format("{:15.7g}{:11.2g}", estimate(curve, v).value, estimate(curve, v).error);
  }
  return text + "\n";
}

std::string IntegrationReport::json(const std::vector<std::string>& notes) const {
  const auto with_results = [&](Json object, std::size_t variation) {
    for (const std::string name : {"lo", "virtual", "real", "collinear", "nlo"}) {
      const auto row = std::ranges::find(rows_, name, &Sum::name);
      object[name] = row == rows_.end() ? Json() : json_estimate(estimate(*row, variation));
    }
    object["sum"] = json_estimate(estimate(total_, variation));
    return object;
  };
  Json document = with_results({}, 0);
  document["unit"] = unit_;
  document["invalid_points"] = std::llround(count(Tally::invalid));
  document["unstable_points"] = std::llround(count(Tally::unstable));
  Json& variations = document["scale_variations"] = Json::array();
  for (std::size_t v = 1; v < settings_.variations.size(); ++v) {
    const ScaleFactors& factors = settings_.variations[v];
    variations.push_back(with_results({{"mu_r", factors.renormalisation}, {"mu_f", factors.factorisation}}, v));
  }
  document["notes"] = notes;
  return json_text(document);
}

void IntegrationReport::add_scans(std::vector<Distribution>& list) const {
  for (const ScaleScan& scan : scale_scans) {
    std::map<double, std::size_t> points;
    for (std::size_t v = 0; v < settings_.variations.size(); ++v) {
      const ScaleFactors& f = settings_.variations[v];
      const double xi = scan.renormalisation != 0 ? f.renormalisation : f.factorisation;
      const double off = std::abs(f.renormalisation / std::pow(xi, scan.renormalisation) - 1) +
                         std::abs(f.factorisation / std::pow(xi, scan.factorisation) - 1);
      if (off < 0.005 && has_value(v)) points.emplace(xi, v);  // 0.707 counts as the inverse of 1.41
    }
    if (points.size() < 3) continue;
    Distribution& plot = list.emplace_back(
        Distribution{scan.name, scan.label, (unit_ == "pb" ? "sigma [" : "Gamma [") + unit_ + "]", {}, {}, true});
    for (const auto& point : points) plot.x.push_back(point.first);
    for (const Sum& curve : curves_) {
      BinValues series;
      for (const auto& point : points) {
        series.values.push_back(estimate(curve, point.second).value);
        series.errors.push_back(estimate(curve, point.second).error);
      }
      plot.curves.push_back({curve.name, series, {}});
    }
  }
}

std::vector<Distribution> IntegrationReport::distributions(bool for_plots) const {
  std::vector<Distribution> list;
  add_scans(list);
  for (std::size_t h = 0; h < settings_.histograms.size(); ++h) {
    const HistogramRequest& request = settings_.histograms[h];
    Distribution& plot = list.emplace_back(
        Distribution{request.name,
                     request.label + (request.in_gev ? " [GeV]" : ""),
                     (unit_ == "pb" ? "dsigma/dx [" : "dGamma/dx [") + unit_ + (request.in_gev ? "/GeV]" : "]"),
                     request.edges,
                     {},
                     request.logarithmic});
    for (const Sum& sum : for_plots ? curves_ : rows_) {
      const auto series = [&](std::size_t variation) { return integration_.distribution(sum.parts, h, variation); };
      Curve& curve = plot.curves.emplace_back(Curve{sum.name, series(0), {}});
      for (std::size_t v = 1; v < settings_.variations.size(); ++v) {
        const ScaleFactors& f = settings_.variations[v];
        if (!has_value(v) || (for_plots && !is_in_usual_band(f))) continue;
        curve.variations.push_back({fmt::format("mur={},muf={}", f.renormalisation, f.factorisation), series(v)});
      }
    }
  }
  return list;
}

}  // namespace amplgen::mc
