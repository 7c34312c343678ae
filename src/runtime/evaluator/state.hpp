// What an Evaluator owns, and the way of a point through the precisions.
#pragma once

#include <fmt/format.h>

#include <limits>
#include <stdexcept>

#include "amplgen/evaluator.hpp"
#include "runtime/colour/partial_amplitudes.hpp"
#include "runtime/evaluator/engine.hpp"
#include "runtime/evaluator/neighbours.hpp"
#include "runtime/kinematics/point.hpp"

namespace amplgen {

inline constexpr double no_value = std::numeric_limits<double>::quiet_NaN();
inline constexpr Result invalid_result{no_value, no_value, no_value, no_value, no_value, Status::invalid};

inline void require_size(const char* what, std::size_t given, std::size_t needed) {
  if (given != needed) throw std::invalid_argument(fmt::format("got {} {}, but {} are needed", given, what, needed));
}

struct Evaluator::State {
  explicit State(Setup initial)
      : setup(std::move(initial)), in_double(setup), in_double_double(setup), in_quad_double(setup) {
    follow_inputs();
  }

  void follow_inputs() {
    in_double.values();
    const bool mirror_real = in_double.is_mirror_real();
    in_double.reserve(mirror_real);
    in_double_double.reserve(mirror_real);
    in_quad_double.reserve(mirror_real);
  }

  /// For the calls that work in double precision only.
  bool set_born_point(std::span<const Momentum> momenta, const LegChoices& choices, bool keep_frame = false) {
    require_size("momenta", momenta.size(), setup.legs.size());
    return in_double.set_point({momenta, &choices, keep_frame || setup.keep_frame});
  }

  CorrelatedBorn<double> born(const LegChoices& choices, bool with_correlations) {
    if (setup.plan->order == Order::loop_induced) return {};
    return in_double.born(choices, with_correlations);
  }

  /// Of the Born, or of a loop-induced amplitude. Nothing at a point that has no result.
  std::optional<CorrelatedBorn<double>> correlated(std::span<const Momentum> momenta, const LegChoices& choices,
                                                   bool with_colour);

  /// Climbs through the precisions until one meets the target.
  Result evaluate(std::span<const Momentum> momenta, double mu, const LegChoices& choices, double least_scale,
                  CorrelatedBorn<double>* correlations = nullptr) {
    require_size("momenta", momenta.size(), setup.legs.size());
    const PointCall call{{momenta, &choices, setup.keep_frame}, mu, least_scale, correlations};
    Result result = invalid_result;
    if (is_usable_scale(mu) && (precision == Precision::high || !settles(in_double, call, result)))
      rescue(call, result);
    return result;
  }

  /// Evaluates the points from `first` up to `end`, in the SIMD lanes where that pays.
  void evaluate(const PointAt& point, std::size_t first, std::size_t end, std::span<const double> mu,
                std::span<Result> results) {
    for (std::size_t count = 0; first < end; first += count) {
      count = precision == Precision::high ? 1 : in_double.share_of(end - first);
      if (count == 1) {
        results[first] = evaluate(point(first), mu[first], setup.choices, 0);
        continue;
      }
      if (setup.profile != nullptr) setup.profile->rescuing = false;
      std::array<std::size_t, most_lanes> numbers{};
      std::array<double, most_lanes> scales{};
      std::size_t lanes = 0;
      for (std::size_t i = first; i < first + count; ++i) {
        results[i] = invalid_result;
        if (!is_usable_scale(mu[i]) || !in_double.set_point({point(i), &setup.choices, setup.keep_frame})) continue;
        in_double.keep_point(lanes);
        numbers[lanes] = i;
        scales[lanes++] = mu[i];
      }
      std::array<Result, most_lanes> found;
      if (lanes > 0) in_double.evaluate_in_lanes(std::span(scales).first(lanes), found);
      for (std::size_t lane = 0; lane < lanes; ++lane) {
        Result& result = results[numbers[lane]] = found[lane];
        if (meets_target(result, Status::ok)) continue;
        rescue({{point(numbers[lane]), &setup.choices, setup.keep_frame}, scales[lane], 0}, result);
      }
    }
  }

  bool meets_target(Result& result, Status if_so) const {
    // It takes a higher precision to know that an amplitude vanishes, but that is no fault of the point.
    const bool vanishes = result.born == 0 && !(std::abs(result.finite) > 0);
    result.status = result.accuracy > target ? Status::unstable : vanishes ? Status::ok : if_so;
    return result.status != Status::unstable;
  }

  /// Replaces `result`, which is invalid before the first attempt. Returns whether no higher precision is called for.
  template <class Real>
  bool settles(Engine<Real>& engine, const PointCall& call, Result& result) {
    const bool first = result.status == Status::invalid;
    if (setup.profile != nullptr) setup.profile->rescuing = !first;
    if (!engine.set_point(call.point)) return true;
    result = engine.evaluate(call);
    book(setup.profile, Profile::estimate);
    return meets_target(result, first ? Status::ok : Status::rescued);
  }

  void rescue(const PointCall& call, Result& result) {
    if (precision == Precision::double_only || settles(in_double_double, call, result) ||
        settles(in_quad_double, call, result)) {
      return;
    }
    const std::optional<Result> limit = limit_of_neighbours(in_quad_double, call, target);
    if (limit) meets_target(result = *limit, Status::rescued);
  }

  /// A state with the same settings and as many workers, for a setup that differs in what the engines are built from.
  [[nodiscard]] std::unique_ptr<State> rebuilt(const Setup& other) const {
    auto state = std::make_unique<State>(other);
    instruct(*state);
    state->resize_workers(workers.size());
    return state;
  }

  void resize_workers(std::size_t count) {
    workers.resize(count);
    for (std::unique_ptr<State>& worker : workers) {
      if (!worker) worker = std::make_unique<State>(setup);
      worker->setup.profile = nullptr;
    }
  }

  /// Brings a worker's settings up to date with these.
  void instruct(State& worker) const {
    worker.precision = precision;
    worker.target = target;
    worker.setup.choices = setup.choices;
    worker.setup.keep_frame = setup.keep_frame;
    if (worker.setup.inputs == setup.inputs) return;
    worker.setup.inputs = setup.inputs;
    ++worker.setup.inputs_version;
    worker.follow_inputs();
  }

  Setup setup;
  Precision precision = Precision::automatic;
  double target = 1e-7;
  std::vector<std::unique_ptr<State>> workers;              ///< for the threads of a batch, beside the caller's
  std::array<std::optional<PartialAmplitudes>, 2> partial;  ///< for each basis, once it is asked for
  Engine<double> in_double;
  Engine<dd_real> in_double_double;
  Engine<qd_real> in_quad_double;
};

}  // namespace amplgen
