#include "runtime/evaluator/loops.hpp"

#include <stdexcept>

namespace amplgen {

std::shared_ptr<const ReductionPlan> reduction_of(const program::Plan& plan) {
  const auto narrow = [](Index number) {
    if (number > UINT8_MAX) throw std::invalid_argument("a loop may have at most 8 legs and 255 different masses");
    return static_cast<std::uint8_t>(number);
  };
  std::vector<Denominators> loops;
  for (const program::Loop& loop : plan.loops) {
    Denominators& entry = loops.emplace_back();
    entry.count = static_cast<int>(loop.denominators.size());
    entry.rank = static_cast<int>(loop.rank);
    for (std::size_t i = 0; i < std::min(loop.denominators.size(), entry.legs.size()); ++i) {
      entry.legs[i] = narrow(loop.denominators[i].legs);
      entry.mass[i] = narrow(loop.denominators[i].mass);
    }
  }
  std::vector<std::uint8_t> leg_masses(plan.legs.size());
  std::ranges::transform(plan.legs, leg_masses.begin(), narrow, &program::Leg::mass);
  return plan_reduction(loops, leg_masses);
}

template <class Real>
Loops<Real>::Loops(const Setup& setup, const Values<Real>& values, const Kinematics<Real>& kinematics,
                   Trees<Real>& trees)
    : setup_(setup),
      values_(values),
      kinematics_(kinematics),
      numerators_(*setup.plan, setup.program->kernels.for_loops<Real>(setup.instruction_set), values, kinematics,
                  trees),
      counterterms_{std::vector<Complex<Real>>(values.constant_count())} {}

template <class Real>
void Loops<Real>::reserve(bool real) {
  if (real && !real_reducer_) real_reducer_ = make_reducer<Real, Real>(setup_.reduction, setup_.route);
  if (!real && !complex_reducer_) complex_reducer_ = make_reducer<Real, Complex<Real>>(setup_.reduction, setup_.route);
}

template <class Real>
Integrated<Real> Loops<Real>::interference(const Real& mu2, bool real) {
  return integrate(mu2, real, [&](auto coefficients) {
    numerators_.write(coefficients);
    book(setup_.profile, Profile::numerators);
    counterterms_ = numerators_.counterterms();
    book(setup_.profile, Profile::counterterms);
  });
}

template <>
Integrated<double> Loops<double>::interference(const double& mu2, bool real, const LaneAlgebra& lanes,
                                               std::size_t lane) {
  return integrate(mu2, real, [&](auto coefficients) {
    lanes.read(lane, coefficients);
    lanes.read(lane, counterterms_);
    book(setup_.profile, Profile::numerators);
  });
}

/// `write` fills in the numerators and `counterterms_`.
template <class Real>
template <class Write>
Integrated<Real> Loops<Real>::integrate(const Real& mu2, bool real, const Write& write) {
  const auto reduce = [&](auto& reducer) {
    write(reducer.numerators());
    reducer.set_point(kinematics_, values_.squared_masses(), mu2);
    book(setup_.profile, Profile::integrals);
    return reducer.integrate();
  };
  reserve(real);
  const Integrated<Real> loops = real ? reduce(*real_reducer_) : reduce(*complex_reducer_);
  book(setup_.profile, Profile::reduction);

  Series<Real> rest{{}, {}, counterterms_.by_constant[0]};
  for (Index constant = 1; constant < counterterms_.by_constant.size(); ++constant) {
    const Complex<Real>& sum = counterterms_.by_constant[constant];
    if (!is_zero(sum)) rest += sum * values_.constant(constant, mu2);
  }
  return {loops.value + rest, loops.error + epsilon<Real> * counterterms_.rational_size};
}

template class Loops<double>;
template class Loops<dd_real>;
template class Loops<qd_real>;

}  // namespace amplgen
