// The colour and spin correlations of a Born, or of a loop-induced amplitude.
#include <fmt/format.h>

#include "amplgen/polarisation.hpp"
#include "runtime/evaluator/state.hpp"

namespace amplgen {
namespace {

void require_correlation_tables(const program::Plan& plan) {
  const auto is_coloured = [](const program::Leg& leg) { return leg.colours != 1; };
  const std::size_t triangle = plan.basis_size * (plan.basis_size + 1) / 2;
  if (std::ranges::count_if(plan.legs, is_coloured) < 2 || plan.colour_matrices.size() > triangle) return;
  throw std::invalid_argument(
      "an earlier release of amplgen generated this loop-induced library, without the tables of colour correlations; "
      "regenerate it with 'amplgen CARD'");
}

/// Null unless the leg is a vector boson.
const program::Leg* vector_leg(const Setup& setup, std::size_t leg) {
  const program::Leg* planned = leg < setup.legs.size() ? &setup.plan->legs[setup.legs[leg].plan_leg] : nullptr;
  return planned != nullptr && planned->kind == program::Leg::vector ? planned : nullptr;
}

LegChoices with_vector(const Setup& setup, std::size_t leg, const Momentum& v) {
  LegChoices choices = setup.choices;
  choices[setup.legs[leg].plan_leg].vector = v;
  return choices;
}

}  // namespace

std::optional<CorrelatedBorn<double>> Evaluator::State::correlated(std::span<const Momentum> momenta,
                                                                   const LegChoices& choices, bool with_colour) {
  if (setup.plan->order != Order::loop_induced) {
    if (!set_born_point(momenta, choices)) return std::nullopt;
    return born(choices, with_colour);
  }
  if (with_colour) require_correlation_tables(*setup.plan);
  require_size("momenta", momenta.size(), setup.legs.size());
  CorrelatedBorn<double> found;
  const double any_scale = momenta[0][0];
  const Result result = evaluate(momenta, any_scale, choices, 0, with_colour ? &found : nullptr);
  if (result.status == Status::invalid || (result.status == Status::unstable && precision != Precision::double_only)) {
    return std::nullopt;
  }
  found.born = result.finite;
  return found;
}

void Evaluator::colour_correlated(std::span<const Momentum> momenta, std::span<double> out) {
  const std::vector<program::ChannelLeg>& legs = state_->setup.legs;
  require_size("places for results", out.size(), legs.size() * legs.size());
  const std::optional<CorrelatedBorn<double>> found = state_->correlated(momenta, state_->setup.choices, true);
  for (std::size_t k = 0; k < out.size(); ++k) {
    out[k] = found ? found->charges[legs[k / legs.size()].plan_leg][legs[k % legs.size()].plan_leg] : no_value;
  }
}

double Evaluator::spin_correlated(std::span<const Momentum> momenta, std::size_t leg, const Momentum& v,
                                  std::span<double> out) {
  const Setup& setup = state_->setup;
  require_size("places for results", out.size(), setup.legs.size());
  if (vector_leg(setup, leg) == nullptr) {
    throw std::invalid_argument(fmt::format("leg {} of {} is not a vector boson", leg, process()));
  }
  const std::optional<CorrelatedBorn<double>> found = state_->correlated(momenta, with_vector(setup, leg, v), true);
  for (std::size_t j = 0; j < out.size(); ++j) {
    out[j] = found ? found->charges[setup.legs[leg].plan_leg][setup.legs[j].plan_leg] : no_value;
  }
  return found ? found->born : no_value;
}

/// Let T(v) be <M|M> with the vector v for the leg, and a and b two real unit polarisation vectors. The tensor is
/// T(a) a a + T(b) b b + (T(a + b) - T(a) - T(b)) (a b + b a) / 2.
double Evaluator::spin_tensor(std::span<const Momentum> momenta, std::size_t leg, std::span<double> out) {
  const Setup& setup = state_->setup;
  require_size("places for results", out.size(), 16);
  require_size("momenta", momenta.size(), setup.legs.size());
  if (const program::Leg* planned = vector_leg(setup, leg); planned == nullptr || planned->mass != 0) {
    throw std::invalid_argument(fmt::format("leg {} of {} is not a massless vector boson", leg, process()));
  }
  const auto helicity_vector = polarisation(momenta[leg], {1, 0, 0, 0});
  Momentum a{};
  Momentum b{};
  Momentum sum{};
  for (std::size_t mu = 0; mu < 4; ++mu) {
    a[mu] = std::numbers::sqrt2 * helicity_vector[mu].real();
    b[mu] = std::numbers::sqrt2 * helicity_vector[mu].imag();
    sum[mu] = a[mu] + b[mu];
  }
  const auto square_with = [&](const Momentum& v) {
    const std::optional<CorrelatedBorn<double>> found = state_->correlated(momenta, with_vector(setup, leg, v), false);
    return found ? found->born : no_value;
  };
  const double along_a = square_with(a);
  const double along_b = square_with(b);
  const double mixed = (square_with(sum) - along_a - along_b) / 2;
  for (std::size_t k = 0; k < out.size(); ++k) {
    const std::size_t mu = k / 4;
    const std::size_t nu = k % 4;
    out[k] = along_a * (a[mu] * a[nu]) + along_b * (b[mu] * b[nu]) + mixed * (a[mu] * b[nu] + b[mu] * a[nu]);
  }
  return along_a + along_b;
}

}  // namespace amplgen
