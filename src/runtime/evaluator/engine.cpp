#include "runtime/evaluator/engine.hpp"

#include <bit>
#include <limits>

#include "runtime/kinematics/point.hpp"

namespace amplgen {
namespace {

using abi1::Index;

constexpr double not_computed = std::numeric_limits<double>::quiet_NaN();

// An error estimate is a typical size times a margin; docs/stability.md has the measured figures. Where the numerators
// cancel, the finite part is off by about five times as much as the poles. Their margin is ten times that, so that the
// default target sends errors above 1e-8 to the rescue.
constexpr double reduction_margin = 3.0;
constexpr double pole_margin = 50.0;
constexpr double tree_margin = 10.0;

/// No result is better than the double that it is rounded to. What is not a number is as bad as can be.
double relative_error(double error, double scale) {
  const double ratio = error == 0 && std::isfinite(scale) ? 0 : error / scale;
  return std::isfinite(ratio) && std::isfinite(scale) ? std::max(ratio, epsilon<double> / 2)
                                                      : std::numeric_limits<double>::infinity();
}

LegChoices mirror_image(LegChoices choices) {
  for (LegChoice& choice : choices) {
    if (choice.helicity) choice.helicity = -*choice.helicity;
    for (int mu = 1; choice.vector && mu < 4; ++mu) (*choice.vector)[mu] = -(*choice.vector)[mu];
  }
  return choices;
}

}  // namespace

template <class Real>
Engine<Real>::Engine(const Setup& setup)
    : setup_(setup),
      plan_(*setup.plan),
      values_(*setup.library),
      trees_(plan_, *in_precision<Real>(setup.library->tree_kernels), values_, kinematics_),
      loop_amplitudes_(plan_.basis_size) {
  if (setup.reduction)
    loops_.emplace(plan_, loop_kernels<Real>(*setup.library, setup.instruction_set), values_, kinematics_, trees_,
                   setup.reduction);
}

template <class Real>
const Values<Real>& Engine<Real>::values() {
  if (inputs_version_ != setup_.inputs_version) {
    values_.update(setup_.inputs);
    inputs_version_ = setup_.inputs_version;
  }
  return values_;
}

template <class Real>
bool Engine<Real>::is_mirror_real() const {
  // The couplings of mirror-symmetric vertices are real unless a width enters them, through the mass of a particle at
  // that vertex. That particle is external and has no width, or it propagates.
  const auto is_real = [&](Index mass) { return values_.squared_masses()[mass].im == 0.0; };
  const auto has_one_phase = [&](const auto& term) {
    return values_[term.coupling].re == 0.0 || values_[term.coupling].im == 0.0;
  };
  return plan_.halved && std::ranges::all_of(plan_.currents, is_real, &abi1::Current::mass) &&
         std::ranges::all_of(plan_.loops,
                             [&](const abi1::Loop& loop) { return std::ranges::all_of(loop.mass, is_real); }) &&
         std::ranges::all_of(plan_.productions, has_one_phase) &&
         std::ranges::all_of(plan_.born_terms, has_one_phase) && std::ranges::all_of(plan_.steps, has_one_phase);
}

template <class Real>
void Engine<Real>::reserve(bool mirror_real) {
  mirror_real_ = mirror_real;
  if (loops_) loops_->use_real_numerators(mirror_real);
}

template <class Real>
bool Engine<Real>::set_point(std::span<const Momentum> momenta, bool keep_frame) {
  using High = Wider<Real>;
  values();
  Point<High> point;
  point.legs = static_cast<int>(momenta.size());
  std::array<Real, max_legs> squared_masses{};
  for (std::size_t i = 0; i < momenta.size(); ++i) {
    if (!(momenta[i][0] > 0)) return false;
    const Index leg = setup_.legs[i].plan_leg;
    for (int mu = 0; mu < 4; ++mu)
      point.momentum[leg][mu] = i < setup_.channel->incoming ? momenta[i][mu] : -momenta[i][mu];
    point.squared_mass[leg] = sqr(High(values_.mass(plan_.legs[leg].mass).re));
    squared_masses[leg] = values_.squared_masses()[plan_.legs[leg].mass].re;
  }
  if (!repair(point, std::is_same_v<Real, double> ? 1e-23 : epsilon<Real>)) return false;
  if (!keep_frame) boost_to_rest(point);
  fill_kinematics<Real>(point, squared_masses, kinematics_);
  return true;
}

template <class Real>
void Engine<Real>::mirror_point() {
  for (std::size_t legs = 0; legs < std::size_t{1} << plan_.legs.size(); ++legs) {
    for (int mu = 1; mu < 4; ++mu) kinematics_.momentum[legs][mu] = -kinematics_.momentum[legs][mu];
  }
}

template <class Real>
typename Engine<Real>::Passes Engine<Real>::passes_for(const LegChoices& choices) const {
  if (!plan_.halved) return {};
  if (choices[0].helicity) {
    bool covered = true;
    for (Index leg = 0; leg < plan_.legs.size(); ++leg) {
      covered = covered && covers_helicity(plan_, leg, kinematics_.momentum[1U << leg][0] > 0.0,
                                           choices[leg].helicity.value_or(0));
    }
    return {covered, !covered, false};
  }
  for (Index leg = 0; leg < plan_.legs.size(); ++leg) {
    if (choices[leg].vector && plan_.legs[leg].summed < plan_.legs[leg].states) return {};
  }
  return {true, !mirror_real_, mirror_real_};
}

template <class Real>
typename Engine<Real>::Sums Engine<Real>::sum_passes(const LegChoices& choices, Depth depth, double mu) {
  const Passes passes = passes_for(choices);
  std::array<Real, 1 + max_legs*(max_legs - 1) / 2> squares{};
  const std::size_t triangle = plan_.basis_size * (plan_.basis_size + 1) / 2;
  const std::span<Real> wanted(squares.data(), depth == Depth::born ? 1 : plan_.colour_matrices.size() / triangle);
  Sums sums;
  const auto pass = [&](const LegChoices& states) {
    trees_.compute_currents(states, depth != Depth::loops);
    trees_.compute_born();
    trees_.add_squares(wanted);
    sums.uncancelled_born += trees_.uncancelled_square();
    book(setup_.profile, Profile::trees);
    if (depth != Depth::loops) return;
    loops_->use_real_numerators(passes.doubled);
    loops_->alpha_s = setup_.inputs[setup_.alpha_s];
    loops_->set_point(Real(mu) * mu);
    const Integrated<Real> loop = loops_->interference();
    sums.loop += loop.value;
    sums.loop_error += loop.error;
  };
  if (passes.direct) pass(choices);
  if (passes.mirrored) {
    mirror_point();
    pass(mirror_image(choices));
    mirror_point();
  }

  const Real factor = Real(passes.doubled ? 2.0 : 1.0) / setup_.divisor;
  sums.born.born = factor * squares[0];
  for (std::size_t i = 0, next = 1; depth != Depth::born && i < plan_.legs.size(); ++i) {
    if (plan_.legs[i].colours == 1) continue;
    sums.born.charges[i][i] = sums.born.born * (plan_.legs[i].colours == 8 ? 9.0 : 4.0) / 3.0;
    for (std::size_t j = 0; j < i; ++j) {
      if (plan_.legs[j].colours != 1) sums.born.charges[i][j] = sums.born.charges[j][i] = factor * squares[next++];
    }
  }
  sums.loop = (factor + factor) * sums.loop;
  sums.loop_error *= 2 * magnitude(factor);
  sums.uncancelled_born *= magnitude(factor);
  return sums;
}

template <class Real>
CorrelatedBorn<Real> Engine<Real>::born(const LegChoices& choices, bool with_correlations) {
  return sum_passes(choices, with_correlations ? Depth::correlations : Depth::born, 0).born;
}

template <class Real>
Result Engine<Real>::evaluate(const LegChoices& choices, double mu, double least_scale) {
  book(setup_.profile, Profile::kinematics);
  if (loops_) loops_->profile = setup_.profile;
  if (setup_.library->order == abi1::Library::nlo) return with_virtual(choices, mu, least_scale);
  if (setup_.library->order == abi1::Library::loop_induced) return loop_induced(choices, mu, least_scale);
  const Sums sums = sum_passes(choices, Depth::born, mu);
  const double born = std::max(magnitude(sums.born.born), least_scale);
  const double error =
      tree_margin * epsilon<Real> * sensitivity() * std::sqrt(born) * std::sqrt(std::max(born, sums.uncancelled_born));
  return {real_cast<double>(sums.born.born), not_computed, not_computed, not_computed, relative_error(error, born)};
}

/// How much the rounding of momentum components is magnified in the numerators of the trees: by the inverse of the
/// smallest angle between legs, and by the closeness of a resonance.
template <class Real>
double Engine<Real>::sensitivity() const {
  double angles = 1;
  double resonances = 1;
  for (const abi1::Current& current : plan_.currents) {
    const Complex<Real>& squared_mass = values_.squared_masses()[current.mass];
    const double inverse = 1 / magnitude(kinematics_.invariant[current.legs] - squared_mass);
    const double energy = magnitude(kinematics_.momentum[current.legs][0]);
    angles = std::max(angles, energy * energy * inverse);
    resonances = std::max(resonances, magnitude(squared_mass) * inverse);
  }
  return std::sqrt(angles) + resonances;
}

/// What the coupling and the fields of the legs add to the virtual correction, over alpha_s / (2 pi) * Born. The
/// coupling is in MS-bar for the light flavours; a heavy one is subtracted at zero momentum, in the coupling as in the
/// gluon field.
template <class Real>
Series<Real> Engine<Real>::renormalisation(const Real& mu2) const {
  if (!setup_.renormalised) return {};
  const abi1::Library& library = *setup_.library;
  const auto power = static_cast<double>(plan_.alpha_s_power);
  const auto gluons = static_cast<double>(std::ranges::count(plan_.legs, Index{8}, &abi1::Leg::colours));
  const Real beta = 5.5 - Real(static_cast<double>(library.light_flavours)) / 3.0;
  Series<Real> sum{{}, -power * beta, scheme_shift<Real>(library, plan_)};
  for (const Index mass : library.heavy_flavours) {
    if (power == gluons) break;
    sum +=
        (Real(power - gluons) / 3.0) * Series<Real>{{}, Real(1.0), complex_log(mu2 / values_.squared_masses()[mass])};
  }
  for (const abi1::Leg& leg : plan_.legs) {
    if (leg.colours == 3 && leg.mass != 0) sum -= (Real(2.0) / 3.0) * loops_->on_shell_factor(leg.mass);
  }
  return sum;
}

template <class Real>
Result Engine<Real>::with_virtual(const LegChoices& choices, double mu, double least_scale) {
  const Sums sums = sum_passes(choices, Depth::loops, mu);
  const Real coupling = setup_.inputs[setup_.alpha_s] / (2.0 * pi<Real>());
  const Series<Real> total = sums.loop + (coupling * sums.born.born) * renormalisation(Real(mu) * mu);
  Result result{real_cast<double>(sums.born.born), real_cast<double>(total.finite.re),
                real_cast<double>(total.single_pole.re), real_cast<double>(total.double_pole.re)};

  // The poles pass through the same numerators and reduction as the finite part, and are known, so their errors are a
  // sample of its error.
  const Poles<Real> known = i_operator_poles(partons(mu), sums.born);
  const double pole_error = magnitude(total.single_pole.re + coupling * known.single_pole) +
                            magnitude(total.double_pole.re + coupling * known.double_pole);
  const double scale = std::max(std::abs(result.finite), magnitude(coupling) * std::max(result.born, least_scale));
  const double tree_error = epsilon<Real> * sensitivity() * scale;
  result.accuracy =
      relative_error(reduction_margin * sums.loop_error + pole_margin * pole_error + tree_margin * tree_error, scale);
  return result;
}

/// The loop amplitude of a vector of the colour basis is its interference with trees that are 1 there and 0 elsewhere.
template <class Real>
void Engine<Real>::add_loop_square(const LegChoices& choices, Series<Real>& square, double& error) {
  trees_.compute_currents(choices, false);
  trees_.compute_born();
  book(setup_.profile, Profile::trees);
  const Index size = plan_.basis_size;
  for (Index sector = 0; sector < plan_.sectors; ++sector) {
    double squared_error = 0;
    Series<Real> term;
    for (Index a = 0; a < size; ++a) {
      trees_.amplitudes(sector, a)[0] = Real(1.0);
      const Integrated<Real> loop = loops_->interference(sector);
      trees_.amplitudes(sector, a)[0] = Real(0.0);
      loop_amplitudes_[a] = loop.value;
      const Index* matrix_row = plan_.colour_matrices.data() + a * (a + 1) / 2;
      for (Index b = 0; b <= a; ++b) {
        const Series<Real>& x = loop_amplitudes_[a];
        const Series<Real>& y = loop_amplitudes_[b];
        Series<Real> product = conj(x.finite) * y + conj(y.finite) * x;
        product.finite = conj(x.finite) * y.finite;
        term += (values_.rational(matrix_row[b]) * (a == b ? 1.0 : 2.0)) * product;
      }
      const double pole = magnitude(loop.value.single_pole) + magnitude(loop.value.double_pole);
      squared_error +=
          magnitude(values_.rational(matrix_row[a])) * std::pow(reduction_margin * loop.error + pole_margin * pole, 2);
    }
    square += term;
    error += 2 * std::sqrt(magnitude(term.finite.re)) * std::sqrt(squared_error) + squared_error;
  }
}

template <class Real>
Result Engine<Real>::loop_induced(LegChoices choices, double mu, double least_scale) {
  loops_->set_point(Real(mu) * mu);
  const bool summed = !choices[0].helicity;
  std::size_t configurations = 1;
  for (const abi1::Leg& leg : plan_.legs) configurations *= summed ? leg.states : 1;
  Series<Real> square;
  double error = 0;
  for (std::size_t configuration = 0; configuration < configurations; ++configuration) {
    for (std::size_t leg = 0, rest = configuration; summed && leg < plan_.legs.size(); ++leg) {
      const Index states = plan_.legs[leg].states;
      if (states > 1) choices[leg].helicity = std::array{1, -1, 0}[rest % states];
      rest /= states;
    }
    add_loop_square(choices, square, error);
  }
  const auto averaged = [&](const Complex<Real>& sum) { return real_cast<double>(sum.re / setup_.divisor); };
  const double scale = std::max(averaged(square.finite), least_scale);
  return {0, averaged(square.finite), averaged(square.single_pole), averaged(square.double_pole),
          relative_error(error / setup_.divisor + tree_margin * epsilon<Real> * sensitivity() * scale, scale)};
}

template class Engine<double>;
template class Engine<dd_real>;
template class Engine<qd_real>;

}  // namespace amplgen
