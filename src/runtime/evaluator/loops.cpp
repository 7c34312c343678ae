#include "runtime/evaluator/loops.hpp"

namespace amplgen {

std::shared_ptr<const ReductionPlan> reduction_of(const abi1::Plan& plan) {
  std::vector<Denominators> loops;
  for (const abi1::Loop& loop : plan.loops) {
    loops.push_back({static_cast<int>(loop.count), static_cast<int>(loop.rank), loop.legs, loop.mass});
  }
  std::vector<std::uint8_t> leg_masses;
  for (const abi1::Leg& leg : plan.legs) leg_masses.push_back(static_cast<std::uint8_t>(leg.mass));
  return plan_reduction(loops, leg_masses);
}

template <class Real>
Loops<Real>::Loops(const Setup& setup, const Values<Real>& values, const Kinematics<Real>& kinematics,
                   Trees<Real>& trees)
    : setup_(setup),
      values_(values),
      kinematics_(kinematics),
      numerators_(*setup.plan, loop_kernels<Real>(*setup.library, setup.instruction_set), values, kinematics, trees),
      counterterms_{std::vector<Complex<Real>>(values.squared_masses().size())} {}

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

  Series<Real> rest{{}, {}, counterterms_.by_mass[0]};
  const Real coupling = setup_.inputs[setup_.alpha_s] / (3.0 * pi<Real>());
  for (abi1::Index mass = 1; mass < counterterms_.by_mass.size(); ++mass) {
    const Complex<Real>& derivative = counterterms_.by_mass[mass];
    if (!is_zero(derivative)) rest -= (derivative * coupling) * on_shell_factor(mass, mu2);
  }
  return {loops.value + rest, loops.error + epsilon<Real> * counterterms_.rational_size};
}

template <class Real>
Series<Real> Loops<Real>::on_shell_factor(abi1::Index mass, const Real& mu2) const {
  const Complex<Real>& m = values_.mass(mass);
  return {{}, Real(3.0), Real(3.0) * complex_log(mu2 / (m * m)) + Real(4.0)};
}

template class Loops<double>;
template class Loops<dd_real>;
template class Loops<qd_real>;

}  // namespace amplgen
