// Programs written by hand, with what no generated library has yet. Their results are known in closed form.
#include <gmock/gmock.h>

#include <numbers>

#include "runtime/evaluator/diagnostics.hpp"
#include "runtime/evaluator/values.hpp"

namespace amplgen {
namespace {

using program::Operation;

/// The vertex p4.p5 of six scalars. Those two are in the second group of four.
template <class Real>
void six_scalars(const TreeCall<Real>& call) {
  const Attached<Real>* groups = &call.attached;
  Complex<Real> product = call.factor;
  for (int slot = 0; slot < 6; ++slot) product *= groups[slot / 4].current(slot % 4, 0)[0];
  const Real* a = groups[1].momenta[0];
  const Real* b = groups[1].momenta[1];
  call.out[0] += product * Real(a[0] * b[0] - a[1] * b[1] - a[2] * b[2] - a[3] * b[3]);
}

template <class Real>
void add_kernel(program::Kernels& kernels) {
  static constexpr std::array trees{six_scalars<Real>};
  kernels.of<Real>(InstructionSet::portable).trees = trees;
}

/// Six massless scalars at one vertex, whose coupling is the input g.
Program contact_program() {
  Program result;
  program::FormulaBuilder builder(result.formulas);
  const Index alpha_s = builder.operation(Operation::input, 0);
  const Index g = builder.operation(Operation::input, 1);
  result.formulas.parameters = {{"alpha_s", alpha_s, false, 0.1, 0, "", ""}, {"g", g, false, 2.0, 0, "", ""}};

  program::Plan& plan = result.plan;
  plan.junctions = {{0, 1, 0, {}}};
  for (Index leg = 0; leg < 6; ++leg) {
    result.channel.legs.push_back({"s", 35, leg});
    plan.legs.emplace_back();
    plan.wavefunctions.push_back({leg, program::Wavefunction::both, leg});
    plan.junctions[0].inputs.push_back({leg, static_cast<program::LegSet>(1U << leg)});
  }
  result.channel.incoming = 2;
  plan.maps.resize(8);
  plan.current_size = 6;
  plan.sectors = plan.basis_size = 1;
  plan.rows = {0, 1};
  plan.row_entries = {{0, builder.rational({1, 1})}};
  plan.colour_matrices = {builder.rational({1, 1})};
  plan.born_terms = {{0, g, 0, 0}};
  plan.born_products = {{0, 0}};
  add_kernel<double>(result.kernels);
  add_kernel<dd_real>(result.kernels);
  add_kernel<qd_real>(result.kernels);
  return result;
}

/// Here p4.p5 = 50.
const std::vector<Momentum> contact_point{{10, 0, 0, 10}, {10, 0, 0, -10}, {5, 3, 0, 4},
                                          {5, -3, 0, -4}, {5, 0, 4, 3},    {5, 0, -4, -3}};

TEST(Program, HasVerticesWithAnyNumberOfLegs) {
  Evaluator evaluator = Diagnostics::evaluator_of(contact_program());
  EXPECT_NEAR(evaluator.born(contact_point), 100 * 100, 1e-10);
  evaluator.set("g", 3);
  evaluator.set_precision(Precision::high);
  EXPECT_NEAR(evaluator.evaluate(contact_point, 1).born, 150 * 150, 1e-10);
}

TEST(Program, HasCounterTermsThatAreLaurentSeries) {
  Program nlo = contact_program();
  program::FormulaBuilder builder(nlo.formulas);
  const Index g = nlo.formulas.parameters[1].value;
  nlo.plan.order = Order::nlo;
  nlo.plan.colour_sums = {{0, 0}};
  // delta g / g = 3 / eps + 5 ln(mu^2) + ln g, and the square gets another -6 / eps + 1/2.
  const Index delta_g =
      builder.constant({builder.number(3), builder.number(5), builder.operation(Operation::logarithm, g)});
  nlo.plan.counterterms = {{0, g, 0, delta_g}};
  nlo.plan.born_constant = builder.constant({builder.number(-6), builder.number(0), builder.number(1, 2)});

  Evaluator evaluator = Diagnostics::evaluator_of(nlo);
  for (const double value : {2.0, 7.0}) {
    evaluator.set("g", value);
    const Result result = evaluator.evaluate(contact_point, 4);
    EXPECT_NEAR(result.finite / result.born, 2 * (5 * std::log(16) + std::log(value)) + 0.5, 1e-13);
    EXPECT_NEAR(result.single_pole / result.born, 0, 1e-13);
    EXPECT_EQ(result.status, Status::ok);
  }
}

TEST(Program, IsRefusedWhereTheIntegralsEnd) {
  const auto refuses = [](const program::Loop& loop, const char* cause) {
    Program nlo = contact_program();
    nlo.plan.order = Order::nlo;
    nlo.plan.loops = {loop};
    EXPECT_THAT([&] { Diagnostics::evaluator_of(nlo); },
                testing::ThrowsMessage<std::invalid_argument>(testing::HasSubstr(cause)));
  };
  refuses({3, {{0, 0}, {3, 0}}}, "rank");
  refuses({0, std::vector<program::Denominator>(7)}, "two to six propagators");
  refuses({0, {{0, 0}, {3, 300}}}, "255 different masses");
}

TEST(Values, FollowEachInputInAnyOrderOfChanges) {
  program::Formulas formulas;
  program::FormulaBuilder builder(formulas);
  const Index x = builder.operation(Operation::input, 0);
  const Index y = builder.operation(Operation::input, 1);
  const Index root = builder.operation(Operation::square_root, y);
  const Index sum =
      builder.sum(builder.operation(Operation::logarithm, x), builder.product(root, builder.number(2, 6)));
  Values<double> values(formulas);
  std::mt19937 random(5);
  std::array<double, 2> inputs{1, 1};
  for (int change = 0; change < 20; ++change) {
    inputs[random() % 2] = 1.0 + static_cast<double>(random() % 4);
    values.update(inputs);
    EXPECT_NEAR(values[sum].re, std::log(inputs[0]) + std::sqrt(inputs[1]) / 3, 1e-15);
  }
}

}  // namespace
}  // namespace amplgen
