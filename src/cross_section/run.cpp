#include "cross_section/run.hpp"

#include <fmt/format.h>

#include <chrono>
#include <cstring>
#include <utility>

#include "files/checkpoint.hpp"
#include "files/report_file.hpp"
#include "generator/card/gosam/card.hpp"
#include "generator/card/run_keys.hpp"
#include "generator/model/values.hpp"
#include "text/digest.hpp"
#include "text/text_file.hpp"

namespace amplgen {
namespace {

constexpr std::array<const char*, 3> result_file_names{"histograms.yoda", "histograms.csv", "index.html"};

/// Is due once in so many seconds.
class Interval {
 public:
  explicit Interval(double seconds) : length_(seconds) {}

  bool is_due() {
    const auto now = std::chrono::steady_clock::now();
    if (now - last_ < length_) return false;
    last_ = now;
    return true;
  }

 private:
  std::chrono::duration<double> length_;
  std::chrono::steady_clock::time_point last_ = std::chrono::steady_clock::now();
};

/// Empty if there is none.
std::vector<double> saved_state(const Checkpoint& checkpoint) {
  if (!exists(symlink_status(checkpoint.path()))) return {};
  const std::optional<std::string> bytes = checkpoint.read();
  if (!bytes) throw InputError({checkpoint.path().string()}, "this checkpoint is damaged; remove it to start anew");
  std::vector<double> state(bytes->size() / sizeof(double));
  std::memcpy(state.data(), bytes->data(), state.size() * sizeof(double));
  return state;
}

class CrossSectionRun {
 public:
  CrossSectionRun(const CrossSectionTask& task, Workers& workers, const std::string& card_text)
      : task_(task),
        workers_(workers),
        card_text_(card_text),
        entries_(card_text, card_.string()),
        request_(request_from_entries(entries_, card_, InputFiles{installation_.models})),
        run_(read_run_card(entries_, request_, card_)),
        directory_(task.directory.value_or(request_.name)),
        results_(task.results.value_or(directory_ / "results")) {}

  void run() {
    if (task_.events && (is_decay() || settings_.parts[0] != mc::Part::lo)) {
      throw InputError("--lhe needs a collision, and 'lo' among the parts");
    }
    if (workers_.leads()) {
      for (const std::string& note : request_.notes) task_.tell(note);
      for (const std::string& note : run_.notes) task_.tell(note);
      if (task_.events) EventFile::require_replaceable(*task_.events);
      if (exists(results_)) open_results();
    }
    const std::size_t notes_told = run_.notes.size();
    const auto channels =
        prepare_channels(request_, card_text_, run_, {directory_, task_.compilers, true}, workers_, task_.tell);
    if (settings_.cuts.has_jets()) mc::Selection::cite_fastjet(workers_.leads());
    mc::Integration integration(settings_, *channels, workers_);
    // Its name holds all that the numbers depend on, so no other run and no other build can take it up.
    const Checkpoint checkpoint(results_ / ("checkpoint-" + content_digest(identity())), "integrate", 3, 3);
    std::vector<double> saved;
    if (workers_.leads()) {
      open_results();
      for (const std::string& note : std::span(run_.notes).subspan(notes_told)) task_.tell(note);
      saved = saved_state(checkpoint);
      if (!saved.empty()) task_.tell("resuming from " + checkpoint.path().string());
    }
    integration.restore(saved);

    Interval saving(task_.checkpoint_seconds);
    Interval telling(5);
    integration.run([&](const mc::Integration::Progress& progress) {
      if (saving.is_due()) save(checkpoint, integration);
      if (progress.done < 1 && !telling.is_due()) return;
      task_.tell(fmt::format("{:10}{:10}{:4.0f}%  {:.6g} +- {:.2g} {}", name_of(progress.part),
                             progress.training ? "training" : "measuring", 100 * progress.done, progress.estimate.value,
                             progress.estimate.error, unit()));
    });
    // The result is printed before anything else can fail, and the checkpoint stays until all files are written.
    if (workers_.leads()) {
      require_points(integration, checkpoint);
      if (task_.events || !files_.empty()) save(checkpoint, integration);
      report(integration);
    }
    if (task_.events) write_events(integration, *task_.events);
    if (workers_.leads()) checkpoint.remove();
  }

 private:
  [[nodiscard]] bool is_decay() const { return request_.processes.front().incoming == 1; }
  [[nodiscard]] const char* unit() const { return is_decay() ? "GeV" : "pb"; }

  [[nodiscard]] std::string identity() const {
    std::string all =
        installation_.digest() + request_.fingerprint + (settings_.pdf ? settings_.pdf->description().digest : "");
    for (const CardEntry& entry : run_.entries.all()) all += "\n" + entry.key + "=" + entry.value;
    return all;
  }

  /// Refuses before the run what could not be written after it.
  void open_results() {
    std::error_code error;
    std::filesystem::create_directories(results_, error);
    if (error)
      throw InputError({results_.string()}, "cannot use this as the folder for the results: " + error.message());
    if (settings_.histograms.empty() && settings_.variations.size() == 1) return;
    files_.clear();
    for (const char* name : result_file_names) files_.emplace_back(results_ / name);
  }

  /// A full disk is no reason to give up a run.
  void save(const Checkpoint& checkpoint, const mc::Integration& integration) {
    try {
      const std::vector<double> state = integration.state();
      checkpoint.write({reinterpret_cast<const char*>(state.data()), state.size() * sizeof(double)});
    } catch (const std::exception& error) {
      if (!std::exchange(has_failed_to_save_, true)) task_.tell(std::string("warning: no checkpoint: ") + error.what());
    }
  }

  void require_points(const mc::Integration& integration, const Checkpoint& checkpoint) const {
    if (settings_.parts[0] != mc::Part::lo || integration.tally(mc::Part::lo).count(mc::Tally::accepted) > 0) return;
    checkpoint.remove();
    throw InputError({card_.string()}, "no point of the Born passes the cuts; loosen them, or raise sqrts");
  }

  void write_events(mc::Integration& integration, const std::filesystem::path& path) {
    const mc::Estimate born = integration.tally(mc::Part::lo).estimate(0);
    std::optional<BornEventWriter> writer;
    if (workers_.leads()) {
      if (integration.tally(mc::Part::lo).largest_weight() == 0) {
        throw InputError({card_.string()}, "the Born is zero, so there are no events to write");
      }
      BornRun run{{2212, settings_.antiproton ? -2212 : 2212},
                  {settings_.energy / 2, settings_.energy / 2},
                  0,
                  born.value,
                  born.error,
                  version(),
                  decode_text(card_text_, card_.string())};
      if (settings_.pdf) {
        run.pdf_id = settings_.pdf->description().id;
      } else {
        for (std::size_t side = 0; side < 2; ++side) {
          run.beams[side] = request_.model.particles[request_.processes.front().particles[side]].pdg;
        }
        const double shift =
            (mc::square(run_.spectrum.at(run.beams[0]).mass) - mc::square(run_.spectrum.at(run.beams[1]).mass)) /
            (2 * settings_.energy);
        run.energies = {run.energies[0] + shift, run.energies[1] - shift};
      }
      writer.emplace(path, run);
    }
    const auto alpha = std::ranges::find(request_.model.parameters, "alpha", &Parameter::name);
    const double alpha_value = alpha == request_.model.parameters.end()
                                   ? 0.0
                                   : ParameterValues(request_.model.parameters)(alpha->symbol).real();
    const std::uint64_t repeated = integration.unweight(run_.unweighted_events, [&](BornEvent& event) {
      event.alpha = alpha_value;
      writer->write(event);
    });
    if (!writer) return;
    writer->finish();
    task_.tell(fmt::format("wrote {} events to {}; {} of them repeat a point of large weight", run_.unweighted_events,
                           path.string(), repeated));
  }

  void report(const mc::Integration& integration) {
    const mc::IntegrationReport report(settings_, integration, unit());
    std::vector<std::string> notes = run_.notes;
    for (const std::string& warning : report.warnings()) {
      task_.tell("warning: " + warning);
      notes.push_back(warning);
    }
    task_.take_result(report, notes);
    if (files_.empty()) return;
    Page page{request_.name, notes, report.table()};
    std::vector<std::string> lines;
    for (const CardEntry& entry : entries_.all()) {
      if (!entry.key.starts_with(histogram_key_prefix)) lines.push_back(entry.key + " = " + entry.written);
    }
    page.paragraphs.insert(page.paragraphs.begin(), join(lines, "; "));
    const std::vector<Distribution> all = report.distributions(false);
    files_[0].write(yoda_text(all, static_cast<double>(settings_.events), ReportFile::stamp));
    files_[1].write(csv_text(all, ReportFile::stamp));
    files_[2].write(html_page(page, report.distributions(true), ReportFile::stamp));
    task_.tell("wrote " + files_[2].path().string() + ", and the histograms as YODA and CSV beside it");
  }

  const CrossSectionTask& task_;
  Workers& workers_;
  const std::string& card_text_;
  const Installation installation_ = Installation::find();
  const std::filesystem::path card_ = task_.card;
  const CardEntries entries_;
  const Request request_;
  RunCard run_;
  const mc::RunSettings& settings_ = run_.settings;
  const std::filesystem::path directory_;
  const std::filesystem::path results_;
  std::vector<ReportFile> files_;  ///< as `result_file_names`, or none
  bool has_failed_to_save_ = false;
};

}  // namespace

void compute_cross_section(const CrossSectionTask& task, Workers& workers) {
  const std::string text = workers.share(workers.leads() ? read_bytes(task.card, max_input_file_bytes, "card") : "");
  if (is_gosam_card(text, task.card.string())) {
    throw InputError({task.card.string()}, "this is one of GoSam's cards, which have no keys for an integration");
  }
  CrossSectionRun(task, workers, text).run();
}

}  // namespace amplgen
