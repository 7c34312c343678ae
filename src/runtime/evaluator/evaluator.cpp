#include "amplgen/evaluator.hpp"

#include <fmt/format.h>

#include <atomic>
#include <stdexcept>
#include <thread>

#include "runtime/evaluator/state.hpp"
#include "runtime/loading/library.hpp"

namespace amplgen {
namespace {

void require_settable(const program::Parameter& parameter, double old_value, double value) {
  const auto refuse = [&](std::string_view cause) {
    throw std::invalid_argument(fmt::format("cannot set '{}' to {}: {}", parameter.name, value, cause));
  };
  if (parameter.derived) refuse("it is derived from other parameters");
  if (!std::isfinite(value)) refuse("it must be finite");
  if (value == old_value) return;
  if (!parameter.fixed_because.empty()) refuse(parameter.fixed_because);
  if (parameter.range == program::Parameter::positive && value <= 0) refuse("it must be above zero");
  if (parameter.range == program::Parameter::non_negative && value < 0) refuse("it must not be negative");
}

std::size_t channel_with(const Library& library, std::span<const int> incoming, std::span<const int> outgoing) {
  if (const std::optional<std::size_t> channel = find_channel(library, incoming, outgoing)) return *channel;
  throw std::invalid_argument(
      fmt::format("the library has no channel {} > {}", fmt::join(incoming, " "), fmt::join(outgoing, " ")));
}

LegChoices with_helicities(const Setup& setup, std::span<const int> helicities) {
  require_size("helicities", helicities.size(), setup.legs.size());
  LegChoices choices = setup.choices;
  for (std::size_t i = 0; i < helicities.size(); ++i) {
    const int states = setup.spin_states(setup.legs[i].plan_leg);
    if (helicities[i] < -1 || helicities[i] > 1 || states == (helicities[i] == 0 ? 2 : 1)) {
      throw std::invalid_argument(fmt::format("leg {} ({}) has no helicity {}", i, setup.legs[i].name, helicities[i]));
    }
    choices[setup.legs[i].plan_leg].helicity = helicities[i];
  }
  return choices;
}

PartialAmplitudes partial_amplitudes_of(const Setup& setup, ColourDecomposition basis) {
  return {*setup.program, setup.legs, basis};
}

}  // namespace

std::vector<std::string> channels(const Library& library) {
  const std::vector<const char*> lines = read_process_lines(library);
  return {lines.begin(), lines.end()};
}

std::optional<std::size_t> find_channel(const Library& library, std::span<const int> incoming,
                                        std::span<const int> outgoing) {
  return program::find_channel(read_channels(library), incoming, outgoing);
}

Evaluator::Evaluator(std::unique_ptr<State> state) : state_(std::move(state)) {}

Evaluator::Evaluator(const Library& library, std::size_t channel)
    : state_(std::make_unique<State>(Setup(read_program(library, channel)))) {}

Evaluator::Evaluator(const Library& library, std::span<const int> incoming, std::span<const int> outgoing)
    : Evaluator(library, channel_with(library, incoming, outgoing)) {
  std::vector<program::ChannelLeg>& legs = state_->setup.legs;
  auto next = legs.begin();
  for (const std::span<const int> numbers : {incoming, outgoing}) {
    for (const int pdg : numbers) {
      const auto found = std::ranges::find(next, legs.end(), pdg, &program::ChannelLeg::pdg);
      std::rotate(next++, found, found + 1);
    }
  }
}

Evaluator::Evaluator(const Evaluator& other) : state_(other.state_->rebuilt(other.state_->setup)) {}

Evaluator& Evaluator::operator=(const Evaluator& other) {
  if (this != &other) *this = Evaluator(other);
  return *this;
}

Evaluator::Evaluator(Evaluator&& other) noexcept = default;
Evaluator& Evaluator::operator=(Evaluator&& other) noexcept = default;
Evaluator::~Evaluator() = default;

std::string Evaluator::process() const {
  return program::process_line(state_->setup.legs, state_->setup.program->channel.incoming);
}

std::vector<Leg> Evaluator::legs() const {
  const Setup& setup = state_->setup;
  std::vector<Leg> result;
  for (const program::ChannelLeg& leg : setup.legs) {
    const program::Leg& planned = setup.plan->legs[leg.plan_leg];
    result.push_back({leg.name, leg.pdg, result.size() < setup.program->channel.incoming,
                      state_->in_double.values().mass(planned.mass).re, setup.spin_states(leg.plan_leg),
                      static_cast<int>(planned.colours), planned.kind == program::Leg::vector && planned.mass == 0});
  }
  return result;
}

Order Evaluator::order() const { return state_->setup.plan->order; }
int Evaluator::alpha_s_power() const { return static_cast<int>(state_->setup.plan->alpha_s_power()); }
int Evaluator::light_flavours() const { return static_cast<int>(state_->setup.plan->light_flavours); }

void Evaluator::set(std::string_view name, double value) {
  Setup& setup = state_->setup;
  const std::size_t index = setup.parameter(name);
  require_settable(setup.program->formulas.parameters[index], setup.inputs[index], value);
  if (setup.inputs[index] == value) return;
  const auto store = [&](double input) {
    setup.inputs[index] = input;
    ++setup.inputs_version;
    if (index != setup.alpha_s) state_->follow_inputs();  // alpha_s changes at every point of a run, and moves no phase
  };
  const double old_value = setup.inputs[index];
  store(value);
  for (const program::Requirement& requirement : setup.program->formulas.requirements) {
    if (index == setup.alpha_s || state_->in_double.values()[requirement.value].re > 0) continue;
    store(old_value);
    throw std::invalid_argument(
        fmt::format("cannot set '{}' to {}: the model needs {}", name, value, requirement.text));
  }
}

double Evaluator::get(std::string_view name) const {
  const Setup& setup = state_->setup;
  return state_->in_double.values()[setup.program->formulas.parameters[setup.parameter(name)].value].re;
}

std::vector<ParameterValue> Evaluator::parameters() const {
  std::vector<ParameterValue> list;
  for (const program::Parameter& parameter : state_->setup.program->formulas.parameters) {
    const Complex<double> value = state_->in_double.values()[parameter.value];
    list.push_back(
        {parameter.name, value.re, value.im, parameter.derived, !parameter.fixed_because.empty(), parameter.slha});
  }
  return list;
}

void Evaluator::set_precision(Precision precision) { state_->precision = precision; }

void Evaluator::set_reduction(Reduction reduction) {
  if (reduction == state_->setup.route) return;
  Setup setup = state_->setup;
  setup.route = reduction;
  state_ = state_->rebuilt(setup);
}

void Evaluator::set_accuracy_target(double target) {
  if (!(target >= epsilon<double>)) {
    throw std::invalid_argument(fmt::format("the accuracy target {} is not at least {:.1e}, the precision of a result",
                                            target, epsilon<double>));
  }
  state_->target = std::min(target, std::numeric_limits<double>::max());
}

Result Evaluator::evaluate(std::span<const Momentum> momenta, double mu) {
  return state_->evaluate(momenta, mu, state_->setup.choices, 0);
}

void Evaluator::set_threads(std::size_t threads) {
  constexpr std::size_t most_threads = 1024;
  if (threads < 1 || threads > most_threads) {
    throw std::invalid_argument(
        fmt::format("the number of threads must be from 1 to {}, not {}", most_threads, threads));
  }
  state_->resize_workers(threads - 1);
}

void Evaluator::evaluate(std::span<const Momentum> momenta, std::span<const double> mu, std::span<Result> results) {
  const std::size_t legs = state_->setup.legs.size();
  require_size("momenta", momenta.size(), legs * mu.size());
  const auto point = [&](std::size_t i) { return momenta.subspan(i * legs, legs); };
  evaluate_points(mu.size(), std::cref(point), mu, results);
}

void Evaluator::evaluate_points(std::size_t count, const PointAt& point, std::span<const double> mu,
                                std::span<Result> results) {
  require_size("scales", mu.size(), count);
  require_size("places for results", results.size(), count);
  for (std::size_t i = 0; i < count; ++i) require_size("momenta", point(i).size(), state_->setup.legs.size());
  // Threads take a few points at a time, since a rescue makes one point as dear as dozens, but enough to fill the
  // lanes.
  const std::size_t each = (count + state_->workers.size()) / (state_->workers.size() + 1);
  const std::size_t share = std::max(state_->in_double.share_of(each), std::min<std::size_t>(each / 128, 2) * 8);
  std::atomic<std::size_t> next = 0;
  const auto work = [&](State& state) {
    for (std::size_t first = 0; (first = next.fetch_add(share)) < count;) {
      state.evaluate(point, first, std::min(first + share, count), mu, results);
    }
  };
  std::vector<std::jthread> threads;
  for (const std::unique_ptr<State>& worker : state_->workers) {
    if ((threads.size() + 1) * share >= count) break;
    state_->instruct(*worker);
    threads.emplace_back(work, std::ref(*worker));
  }
  work(*state_);
}

Result Evaluator::evaluate_helicity(std::span<const Momentum> momenta, double mu, std::span<const int> helicities) {
  const LegChoices choices = with_helicities(state_->setup, helicities);
  const double whole = order() == Order::loop_induced ? 0 : born(momenta);
  return state_->evaluate(momenta, mu, choices, whole);
}

Result Evaluator::rescale(const Result& result, double mu, double alpha_s, double new_mu, double new_alpha_s) const {
  if (!(is_usable_scale(mu) && is_usable_scale(new_mu) && alpha_s > 0 && new_alpha_s > 0)) {
    throw std::invalid_argument("scales and couplings must be above zero");
  }
  const double ratio = new_alpha_s / alpha_s;
  const double born_factor = std::pow(ratio, alpha_s_power());
  const double loop_factor = order() == Order::loop_interference
                                 ? std::pow(ratio, state_->setup.plan->interference_gs_power / 2.0)
                                 : born_factor * (order() == Order::nlo ? ratio : 1);
  Result moved = result;
  if (order() == Order::nlo) {
    const double log = 2 * std::log(new_mu / mu);
    const double unit = alpha_s / (2 * std::numbers::pi) * result.born;
    moved.single_pole += log * result.double_pole;
    moved.finite += log * (result.single_pole + log / 2 * result.double_pole +
                           unit * state_->in_double.values()[state_->setup.plan->running].re);
    moved.accuracy *= (1 + std::abs(log) + log * log / 2) * std::max(std::abs(result.finite), unit) /
                      std::max(std::abs(moved.finite), unit);
  }
  moved.born *= born_factor;
  for (double* part : {&moved.finite, &moved.single_pole, &moved.double_pole}) *part *= loop_factor;
  return moved;
}

double Evaluator::born(std::span<const Momentum> momenta) {
  return state_->set_born_point(momenta, state_->setup.choices) ? state_->born(state_->setup.choices, false).born
                                                                : no_value;
}

IOperator Evaluator::i_operator(std::span<const Momentum> momenta, double mu) {
  if (!state_->set_born_point(momenta, state_->setup.choices) || !is_usable_scale(mu))
    return {no_value, no_value, no_value};
  const Setup& setup = state_->setup;
  const CorrelatedBorn<double> born = state_->born(setup.choices, true);
  const Partons<double> partons = state_->in_double.partons(mu);
  const double coupling = partons.values[setup.plan->loop_factor].re;
  const Poles<double> poles = i_operator_poles(partons, born);
  const double finite = i_operator_finite(partons, born) - born.born * partons.values[setup.plan->scheme_shift].re;
  return {coupling * finite, coupling * poles.single_pole, coupling * poles.double_pole};
}

void Evaluator::partial_amplitudes(std::span<const Momentum> momenta, std::span<const int> helicities,
                                   ColourDecomposition basis, std::span<std::complex<double>> out) {
  std::optional<PartialAmplitudes>& partial = state_->partial.at(static_cast<std::size_t>(basis));
  if (!partial) partial = partial_amplitudes_of(state_->setup, basis);
  require_size("places for results", out.size(), partial->size());
  const LegChoices choices = with_helicities(state_->setup, helicities);
  std::ranges::fill(out, std::complex<double>(no_value, no_value));
  if (!state_->set_born_point(momenta, choices, true)) return;  // the phases belong to the user's frame
  state_->in_double.born_amplitudes(choices, partial->planned());
  partial->convert(1 / std::sqrt(state_->setup.divisor), out);
}

std::vector<ColourVector> Evaluator::colour_vectors(ColourDecomposition basis) const {
  return partial_amplitudes_of(state_->setup, basis).vectors();
}

std::vector<double> Evaluator::colour_matrix(ColourDecomposition basis) const {
  return partial_amplitudes_of(state_->setup, basis).matrix();
}

}  // namespace amplgen
