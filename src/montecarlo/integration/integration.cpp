#include "montecarlo/integration/integration.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace amplgen::mc {
namespace {

constexpr int training_iterations = 14;
/// That an iteration adds in search of points within the cuts. The others cost no amplitude.
constexpr double most_further_points = 2e6;

std::vector<const ChannelGroup*> pointers_to(const std::vector<ChannelGroup>& groups) {
  std::vector<const ChannelGroup*> pointers;
  pointers.reserve(groups.size());
  for (const ChannelGroup& group : groups) pointers.push_back(&group);
  return pointers;
}

Part sampled_as(Part part) { return part == Part::virtual_and_i ? Part::lo : part; }

}  // namespace

Integration::Integration(const RunSettings& settings, const Channels& channels, Workers& workers)
    : settings_(settings), channels_(channels), workers_(workers), born_and_virtual_(settings, false) {
  for (std::size_t i = 0; i < workers.threads(); ++i)
    integrands_.push_back(std::make_unique<Integrands>(settings, channels));
  tallies_.try_emplace(Part::lo, settings, false);
  for (const Part part : settings.parts) {
    tallies_.try_emplace(part, settings, false);
    std::vector<const ChannelGroup*> groups = pointers_to(part == Part::real ? channels.reals() : channels.borns());
    if (part == Part::collinear) {
      for (const ChannelGroup& group : channels.other_borns()) groups.push_back(&group);
      std::erase_if(groups, [](const ChannelGroup* group) {
        return std::ranges::all_of(group->members,
                                   [](const Member& m) { return m.parents[0].empty() && m.parents[1].empty(); });
      });
    }
    if (!groups.empty()) plan(part, std::move(groups));
  }
}

void Integration::plan(Part part, std::vector<const ChannelGroup*> groups) {
  const Part trained = sampled_as(part);
  if (!samplers_.contains(trained)) {
    // The iterations grow, and together have about half as many points as the measurement, up to a limit.
    const std::uint64_t outgoing = groups[0]->legs.size() - groups[0]->incoming;
    const std::uint64_t least = 100 * outgoing * outgoing * (1 + groups.size() / 4);
    const double last = std::min(static_cast<double>(settings_.events) / 8, 1e6);
    for (int k = 0; k < training_iterations; ++k) {
      const auto points = static_cast<std::uint64_t>(last * std::pow(0.75, training_iterations - 1 - k));
      steps_.push_back({trained, k, std::max(least, points), least / 2});
    }
    least_absolute_[trained] = 0;
    samplers_.try_emplace(trained, std::move(groups), settings_, part == Part::real);
  }
  if (part == Part::virtual_and_i) {
    if (steps_.back().iteration == training_iterations) steps_.pop_back();  // it measures the Born too
    steps_.push_back({part, training_iterations - 1, steps_.front().points});
  }
  steps_.push_back({part, training_iterations, settings_.events});
}

std::uint64_t Integration::chunk_size(const Step& step) const {
  const std::size_t legs = samplers_.at(sampled_as(step.part)).groups()[0]->legs.size();
  const std::uint64_t most = channels_.starts_at_one_loop() ? 100 : legs > 5 && step.part == Part::real ? 250 : 2000;
  const std::uint64_t least = step.part == Part::virtual_and_i ? 400 : 50;  // so that the batches of loops are full
  return std::clamp<std::uint64_t>(step.points / 32, least, most);
}

PointRange Integration::range_of(const Step& step, std::uint64_t chunk) const {
  const std::uint64_t sequence =
      Random::mix(settings_.seed) + 64 * static_cast<std::uint64_t>(sampled_as(step.part)) + step.iteration;
  return {sequence, chunk * chunk_size(step), std::min((chunk + 1) * chunk_size(step), step.points)};
}

void Integration::add_training_points(const Step& step, std::uint64_t first, Tally& total, Vegas::Training& training) {
  const auto work = [&](std::uint64_t chunk, std::size_t thread) {
    Tally tally(settings_, true);
    std::vector<double> records;
    const PointRange range = range_of(step, chunk);
    integrands_[thread]->add(step.part, samplers_.at(step.part),
                             {range.sequence, first + range.first, first + range.end}, tally, &records);
    std::vector<double> numbers;
    tally.pack(numbers);
    numbers.insert(numbers.end(), records.begin(), records.end());
    return numbers;
  };
  workers_.run(0, chunks_of(step), work,
               [&](std::uint64_t /*chunk*/, std::span<const double> numbers) { training.add(total.add(numbers)); });
}

/// Grids that adapt to a handful of points shrink onto them and lose the rest of the region within the cuts. So an
/// iteration counts the points that pass, and draws more until it has enough.
Estimate Integration::train(const Step& step) {
  Sampler& sampler = samplers_.at(step.part);
  Vegas::Training training(sampler.vegas());
  Tally total(settings_, true);
  double accepted = 0;
  std::uint64_t drawn = 0;
  for (Step round = step; round.points > 0;) {
    add_training_points(round, drawn, total, training);
    drawn += round.points;
    accepted = workers_.share(std::vector{total.count(Tally::accepted)})[0];
    const double missing = std::max(static_cast<double>(step.least_accepted) - accepted, 0.0);
    const double room = static_cast<double>(step.points) + most_further_points - static_cast<double>(drawn);
    round.points = static_cast<std::uint64_t>(
        std::min(room, std::ceil(static_cast<double>(drawn) * std::min(1.2 * missing / (accepted + 1), 16.0))));
  }
  // Where nothing is found, the further iterations would only repeat the search.
  while (accepted == 0 && steps_[step_ + 1].part == step.part && steps_[step_ + 1].iteration < training_iterations)
    ++step_;
  // A collinear weight adds terms with different densities, so the integral of its size rightly falls with the
  // training.
  if (step.part != Part::collinear) {
    const Estimate absolute = total.absolute_estimate();
    least_absolute_[step.part] = std::max(least_absolute_[step.part], absolute.value - 5 * absolute.error);
  }
  if (workers_.leads()) sampler.vegas().adapt(training);
  sampler.vegas().set_state(workers_.share(sampler.vegas().state()));
  if (step.part == Part::lo) {
    // One large weight must not make the loops rare.
    loop_sampling_.threshold =
        workers_.share(std::vector{std::min(total.typical_weight(), 20 * total.mean_absolute_weight())})[0];
  }
  return total.estimate(0);
}

Estimate Integration::train_loops(const Step& step) {
  LoopTallies total(settings_, true);
  const auto work = [&](std::uint64_t chunk, std::size_t thread) {
    LoopTallies tallies(settings_, true);
    integrands_[thread]->add_with_loops(samplers_.at(Part::lo), range_of(step, chunk), loop_sampling_, tallies);
    std::vector<double> numbers{tallies.ratios, tallies.weights};
    tallies.loop.pack(numbers);
    return numbers;
  };
  workers_.run(0, chunks_of(step), work, [&](std::uint64_t /*chunk*/, std::span<const double> numbers) {
    total.ratios += numbers[0];
    total.weights += numbers[1];
    total.loop.add(numbers.subspan(2));
  });
  loop_sampling_.usual_ratio = workers_.share(std::vector{total.weights > 0 ? total.ratios / total.weights : 0.0})[0];
  return total.loop.estimate(0);
}

void Integration::measure(const Step& step, const std::function<void(const Progress&)>& observe) {
  const Sampler& sampler = samplers_.at(sampled_as(step.part));
  const auto work = [&](std::uint64_t chunk, std::size_t thread) {
    std::vector<double> numbers;
    if (step.part == Part::virtual_and_i) {
      LoopTallies tallies(settings_, false);
      integrands_[thread]->add_with_loops(sampler, range_of(step, chunk), loop_sampling_, tallies);
      for (const Tally* tally : {&tallies.loop, &tallies.born, &tallies.both}) tally->pack(numbers);
    } else {
      Tally tally(settings_, false);
      integrands_[thread]->add(step.part, sampler, range_of(step, chunk), tally, nullptr);
      tally.pack(numbers);
    }
    return numbers;
  };
  const std::uint64_t chunks = chunks_of(step);
  Tally& total = tallies_.at(step.part);
  workers_.run(chunk_, chunks, work, [&](std::uint64_t chunk, std::span<const double> numbers) {
    numbers = total.add(numbers);
    if (step.part == Part::virtual_and_i) born_and_virtual_.add(tallies_.at(Part::lo).add(numbers));
    chunk_ = chunk + 1;
    observe({step.part, false, static_cast<double>(chunk_) / static_cast<double>(chunks), total.estimate(0)});
  });
}

void Integration::run(const std::function<void(const Progress&)>& observe) {
  while (step_ < steps_.size()) {
    const Step& step = steps_[step_];
    if (step.iteration == training_iterations) {
      measure(step, observe);
      chunk_ = 0;
      ++step_;
      continue;
    }
    const Estimate estimate = step.part == Part::virtual_and_i ? train_loops(step) : train(step);
    ++step_;
    if (workers_.leads()) observe({step.part, true, (step.iteration + 1.0) / training_iterations, estimate});
  }
}

std::vector<double> Integration::state() const {
  std::vector<double> numbers{static_cast<double>(step_), static_cast<double>(chunk_), loop_sampling_.threshold,
                              loop_sampling_.usual_ratio};
  for (const auto& entry : samplers_) {
    const std::vector<double>& grids = entry.second.vegas().state();
    numbers.insert(numbers.end(), grids.begin(), grids.end());
    numbers.push_back(least_absolute_.at(entry.first));
  }
  for (const auto& entry : tallies_) entry.second.pack(numbers);
  born_and_virtual_.pack(numbers);
  return numbers;
}

void Integration::restore(const std::vector<double>& state) {
  const std::vector<double> shared = workers_.share(state);
  if (shared.empty()) return;
  if (shared.size() != this->state().size()) throw std::invalid_argument("the checkpoint belongs to another run");
  step_ = static_cast<std::size_t>(shared[0]);
  chunk_ = static_cast<std::uint64_t>(shared[1]);
  loop_sampling_ = {shared[2], shared[3]};
  std::span<const double> rest = std::span(shared).subspan(4);
  for (auto& entry : samplers_) {
    Vegas& vegas = entry.second.vegas();
    vegas.set_state(rest.first(vegas.state().size()));
    least_absolute_[entry.first] = rest[vegas.state().size()];
    rest = rest.subspan(vegas.state().size() + 1);
  }
  for (auto& entry : tallies_) rest = entry.second.add(rest);
  born_and_virtual_.add(rest);
}

std::string Integration::doubt_about(Part part) const {
  constexpr double fewest_trusted = 100;
  constexpr double most_share_of_variance = 0.3;
  const Tally& measured = tally(part);
  const double accepted = measured.count(Tally::accepted);
  if (accepted < fewest_trusted && accepted < measured.count(Tally::points)) {
    return fmt::format("only {:.0f} points are within the cuts", accepted);
  }
  const Estimate absolute = measured.absolute_estimate();
  if (const auto least = least_absolute_.find(part);
      least != least_absolute_.end() && absolute.value + 3 * absolute.error < (1 - 1e-9) * least->second) {
    return "the training found a part of the integral that the measurement missed";
  }
  if (const double share = measured.largest_share_of_variance(); share > most_share_of_variance) {
    return fmt::format("one point makes up {:.0f}% of the variance", 100 * share);
  }
  return "";
}

std::vector<const Tally*> Integration::independent_tallies(const std::vector<Part>& parts) const {
  const bool has_both = std::ranges::count(parts, Part::lo, sampled_as) == 2;
  std::vector<const Tally*> tallies;
  if (has_both) tallies.push_back(&born_and_virtual_);
  for (const Part part : parts) {
    if (!has_both || sampled_as(part) != Part::lo) tallies.push_back(&tally(part));
  }
  return tallies;
}

Estimate Integration::estimate(const std::vector<Part>& parts, std::size_t variation) const {
  Estimate sum;
  for (const Part part : parts) sum.value += tally(part).estimate(variation).value;
  for (const Tally* one : independent_tallies(parts)) sum.error = std::hypot(sum.error, one->estimate(variation).error);
  return sum;
}

BinValues Integration::distribution(const std::vector<Part>& parts, std::size_t histogram,
                                    std::size_t variation) const {
  BinValues values;
  BinValues errors;
  for (const Part part : parts) values.add(tally(part).distribution(histogram, variation));
  for (const Tally* one : independent_tallies(parts)) errors.add(one->distribution(histogram, variation));
  return {values.values, errors.errors, values.outside, errors.outside_errors};
}

}  // namespace amplgen::mc
