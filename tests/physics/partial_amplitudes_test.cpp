// Partial amplitudes against closed forms, identities and the references, in the bases of `amplgen colour`.
#include <gmock/gmock.h>

#include <complex>

#include "amplgen/polarisation.hpp"
#include "physics/amplitudes.hpp"
#include "runtime/kinematics/wavefunctions.hpp"

namespace amplgen::test {
namespace {

using PartialList = std::vector<std::complex<double>>;
constexpr ColourDecomposition in_flows = ColourDecomposition::flow;
constexpr ColourDecomposition in_traces = ColourDecomposition::trace;

const Library& partial_library() {
  static const Library& library = generated_library(
      "partial",
      "order = lo\nprocess = g g > g g g g\nprocess = t t~ > u u~\nprocess = e+ e- > mu+ mu-\nprocess = h > b b~ g\n"
      "mass.b = 4.7\n");
  return library;
}

PartialList partials_of(Evaluator& evaluator, const std::vector<Momentum>& momenta, const std::vector<int>& helicities,
                        ColourDecomposition basis) {
  PartialList amplitudes(evaluator.colour_vectors(basis).size());
  evaluator.partial_amplitudes(momenta, helicities, basis, amplitudes);
  return amplitudes;
}

std::vector<std::vector<int>> every_helicity_choice(const Evaluator& evaluator) {
  std::vector<std::vector<int>> choices(1);
  for (const Leg& leg : evaluator.legs()) {
    std::vector<std::vector<int>> longer;
    for (const std::vector<int>& choice : choices) {
      for (const int helicity : {1, -1, 0}) {
        if (leg.spin_states != (helicity == 0 ? 2 : 1)) longer.emplace_back(choice).push_back(helicity);
      }
    }
    choices = std::move(longer);
  }
  return choices;
}

double colour_summed(const PartialList& a, const std::vector<double>& matrix) {
  double sum = 0;
  for (std::size_t k = 0; k < matrix.size(); ++k) {
    sum += matrix[k] * std::real(std::conj(a[k / a.size()]) * a[k % a.size()]);
  }
  return sum;
}

std::vector<double> flattened_rows(const nlohmann::json& rows) {
  std::vector<double> entries;
  for (const nlohmann::json& row : rows) {
    for (const double entry : row) entries.push_back(entry);
  }
  return entries;
}

PartialList in_other_basis(const PartialList& a, const std::vector<double>& change) {
  PartialList result(change.size() / a.size());
  for (std::size_t k = 0; k < change.size(); ++k) result[k % result.size()] += a[k / result.size()] * change[k];
  return result;
}

/// The library's flow and trace amplitudes, and the irreducible ones by the command's change of basis, must each give
/// the Born of every helicity, and in their sum `born`.
void expect_born_in_three_bases(Evaluator evaluator, const std::vector<Momentum>& momenta, double born,
                                double tolerance) {
  SCOPED_TRACE(evaluator.process());
  const Scratch scratch;
  const std::string card = save(scratch / "a.card", "order = lo\nprocess = " + evaluator.process() + "\n");
  const auto listed = nlohmann::json::parse(output_of({amplgen_program, "colour", card, "--json", "--nc", "3"}));
  std::map<std::string, std::vector<double>> matrices;
  for (const char* name : {"flow", "trace", "irreducible"})
    matrices[name] = flattened_rows(listed["bases"][name]["matrix"]);
  for (const auto& [name, basis] : {std::pair{"flow", in_flows}, std::pair{"trace", in_traces}}) {
    std::vector<std::string> names;
    for (const ColourVector& vector : evaluator.colour_vectors(basis)) names.push_back(vector.name);
    EXPECT_EQ(nlohmann::json(names), listed["bases"][name]["vectors"]);
    EXPECT_EQ(evaluator.colour_matrix(basis), matrices[name]);
  }
  const std::vector<double> to_flows = flattened_rows(listed["changes"]["trace_in_flow"]);
  const std::vector<double> to_multiplets = flattened_rows(listed["changes"]["trace_in_irreducible"]);

  std::map<std::string, double> sums;
  for (const std::vector<int>& helicities : every_helicity_choice(evaluator)) {
    const PartialList traces = partials_of(evaluator, momenta, helicities, in_traces);
    const PartialList flows = partials_of(evaluator, momenta, helicities, in_flows);
    const PartialList changed = in_other_basis(traces, to_flows);
    for (std::size_t k = 0; k < flows.size(); ++k) EXPECT_LT(std::abs(flows[k] - changed[k]), 1e-13 * std::sqrt(born));
    const double part = evaluator.evaluate_helicity(momenta, 100, helicities).born;
    const std::map<std::string, PartialList> amplitudes{
        {"flow", flows}, {"trace", traces}, {"irreducible", in_other_basis(traces, to_multiplets)}};
    for (const auto& [name, list] : amplitudes) {
      const double square = colour_summed(list, matrices[name]);
      EXPECT_NEAR(square, part, 1e-12 * born) << name;
      sums[name] += square;
    }
  }
  for (const auto& [name, sum] : sums) EXPECT_NEAR(sum, born, tolerance * born) << name;
}

void expect_reference_in_three_bases(const Evaluator& evaluator, const std::string& name) {
  const nlohmann::json reference = reference_amplitudes(name);
  ASSERT_EQ(evaluator.process(), reference["process"]);
  const nlohmann::json& point = reference["points"][0];
  expect_born_in_three_bases(evaluator, point["momenta"].get<std::vector<Momentum>>(), point["born"], 1e-10);
}

/// <ij> of L. Dixon, hep-ph/9601359, with x as the axis, and up to a phase for each leg.
std::complex<double> angle_product(const std::vector<Momentum>& p, int i, int j) {
  const auto across = [&](int k) { return std::complex<double>(p[k][2], p[k][3]); };
  const auto along = [&](int k) { return p[k][0] + p[k][1]; };
  return (across(i) * along(j) - across(j) * along(i)) / std::sqrt(along(i) * along(j));
}

/// The helicities of 2 > n with two negative ones, if all legs count as outgoing.
std::vector<int> mhv_helicities(int legs, int first, int second) {
  std::vector<int> helicities(legs);
  for (int leg = 0; leg < legs; ++leg) helicities[leg] = (leg == first || leg == second) == (leg < 2) ? 1 : -1;
  return helicities;
}

/// An amplitude with one string or trace of all legs is `size`, times one phase for all, over the product of <ij>
/// round its legs. The others vanish. `divisor` is what the Born is averaged by.
void expect_mhv(Evaluator& evaluator, const std::vector<Momentum>& p, const std::vector<int>& helicities, double size,
                double divisor) {
  const int legs = static_cast<int>(p.size());
  const double gluons = evaluator.legs()[0].colours == 8 ? legs : legs - 2;
  size *= std::pow(4 * std::numbers::pi * 0.118, (legs - 2) / 2.0) * std::sqrt(std::pow(2, gluons) / divisor);
  const std::vector<ColourVector> vectors = evaluator.colour_vectors(in_traces);
  const PartialList amplitudes = partials_of(evaluator, p, helicities, in_traces);
  std::optional<std::complex<double>> common;
  for (std::size_t k = 0; k < vectors.size(); ++k) {
    std::complex<double> product = amplitudes[k];
    int length = 0;
    for (int leg = 1; length == 0 || leg != 1; ++length) {
      const int next = vectors[k].next[leg] < 0 ? 1 : vectors[k].next[leg];
      product *= angle_product(p, leg, next);
      leg = next;
    }
    if (length < legs) {
      EXPECT_EQ(amplitudes[k], 0.0) << vectors[k].name;
      continue;
    }
    if (!common) common = product;
    EXPECT_LT(std::abs(product - *common), 1e-10 * size) << vectors[k].name;
  }
  EXPECT_NEAR(std::abs(common.value()), size, 1e-10 * size);
}

TEST(PartialAmplitudes, GiveTheReferenceBornInAllThreeBases) {
  expect_reference_in_three_bases(Evaluator(headline_library()), "massless_uux_bbxbbx");
  expect_reference_in_three_bases(partons({21, 21}, {21, 21}), "massless_gg_gg");
  expect_reference_in_three_bases(partons({2, 21}, {2, 21}), "massless_ug_ug");
  expect_reference_in_three_bases(partons({2, 2}, {2, 2, 21}), "massless_uu_uug");
  expect_reference_in_three_bases(partons({21, 21}, {2, -2, 21}), "massless_gg_uuxg");
  for (const char* name : {"top_gg_ttx", "electroweak_gg_ttxh", "electroweak_t_bwp", "electroweak_udx_wpg"}) {
    Evaluator evaluator = channel_named(standard_model_library(), reference_amplitudes(name)["process"]);
    set_reference_parameters(evaluator);
    expect_reference_in_three_bases(evaluator, name);
  }
}

TEST(PartialAmplitudes, GiveTheBornOfFiveGluonsOfCrossingsAndOfLegsWithoutColour) {
  for (Evaluator evaluator : {partons({21, 21}, {21, 21, 21}), partons({21, -3}, {4, -3, -4}),
                              Evaluator(partial_library(), 2), Evaluator(partial_library(), 3)}) {
    const std::vector<Momentum> momenta = flat_point(evaluator, 1);
    expect_born_in_three_bases(evaluator, momenta, evaluator.born(momenta), 1e-12);
  }
}

// S. Parke and T. Taylor's amplitudes, as in hep-ph/9601359: <ij>^4 / (<12> ... <n1>).
TEST(PartialAmplitudes, OfGluonsAreThoseOfParkeAndTaylor) {
  for (Evaluator evaluator :
       {partons({21, 21}, {21, 21}), partons({21, 21}, {21, 21, 21}), Evaluator(partial_library())}) {
    const std::vector<Momentum> p = flat_point(evaluator, 2);
    const int legs = static_cast<int>(p.size());
    for (int i = 0; i < legs; ++i) {
      for (int j = 0; j < i; ++j) {
        expect_mhv(evaluator, p, mhv_helicities(legs, i, j), std::pow(std::abs(angle_product(p, i, j)), 4),
                   256 * std::tgamma(legs - 1));
      }
    }
  }
}

// With a quark q and a gluon j of negative helicity, the numerator is <qj>^3 <q'j>, where q' is the other quark.
TEST(PartialAmplitudes, OfAQuarkPairAndGluonsAreTheMhvAmplitudes) {
  for (Evaluator evaluator : {partons({2, -2}, {21, 21}), partons({1, -1}, {21, 21, 21})}) {
    const std::vector<Momentum> p = flat_point(evaluator, 3);
    const int legs = static_cast<int>(p.size());
    for (int quark = 0; quark < 2; ++quark) {
      for (int j = 2; j < legs; ++j) {
        const double size = std::abs(std::pow(angle_product(p, quark, j), 3) * angle_product(p, 1 - quark, j));
        expect_mhv(evaluator, p, mhv_helicities(legs, quark, j), size, 36 * std::tgamma(legs - 1));
      }
    }
  }
}

// The amplitudes that differ only in the place of one gluon add up to zero, so no flow holds a singlet gluon.
TEST(PartialAmplitudes, OfSixGluonsDecoupleFromU1) {
  Evaluator evaluator(partial_library());
  const std::vector<Momentum> momenta = flat_point(evaluator, 4);
  const std::vector<int> helicities{1, -1, 1, -1, -1, 1};
  const std::vector<ColourVector> vectors = evaluator.colour_vectors(in_traces);
  const PartialList amplitudes = partials_of(evaluator, momenta, helicities, in_traces);
  const double square = colour_summed(amplitudes, evaluator.colour_matrix(in_traces));
  EXPECT_NEAR(square / evaluator.evaluate_helicity(momenta, 100, helicities).born, 1, 1e-12);
  ASSERT_GT(square, 1e-6 * evaluator.born(momenta));
  for (int gluon = 0; gluon < 6; ++gluon) {
    std::map<std::vector<int>, std::complex<double>> sums;
    for (std::size_t k = 0; k < vectors.size(); ++k) {
      std::vector<int> others = vectors[k].next;
      *std::ranges::find(others, gluon) = others[gluon];
      others[gluon] = -1;
      sums[others] += amplitudes[k];
    }
    for (const auto& sum : sums) EXPECT_LT(std::abs(sum.second), 1e-14 * std::sqrt(square));
  }
  const PartialList flows = partials_of(evaluator, momenta, helicities, in_flows);
  EXPECT_EQ(std::ranges::count(flows, 0.0), 720 - 120);
}

// The Fierz identity gives (d[1,0] d[2,3] / -Nc + d[1,3] d[2,0]) / 2, times the product of two currents. The plan holds
// one chirality of the light quarks, and the first top quark is at rest.
TEST(PartialAmplitudes, HaveThePhasesOfTheirWaveFunctions) {
  Evaluator evaluator(partial_library(), 1);
  evaluator.set("mass.t", 120);
  const std::vector<Momentum> p{{120, 0, 0, 0}, {130, 0, 30, 40}, {120, 120, 0, 0}, {130, -120, 30, 40}};
  const auto wave = [&](int leg, int helicity) {
    const double sign = leg < 2 ? 1 : -1;
    const Wavefunctions<double> functions({sign * p[leg][0], sign * p[leg][1], sign * p[leg][2], sign * p[leg][3]},
                                          leg < 2 ? 120 : 0);
    const Wave<double> w = leg % 3 == 0 ? functions.spinor(helicity) : functions.barred_spinor(helicity);
    PartialList components;
    for (const Complex<double>& z : w) components.emplace_back(z.re, z.im);
    return components;
  };
  std::optional<std::complex<double>> phase;
  for (const std::vector<int>& h : every_helicity_choice(evaluator)) {
    const std::array<PartialList, 4> w{wave(0, h[0]), wave(1, h[1]), wave(2, h[2]), wave(3, h[3])};
    // sigma^mu_ab sigma_mu,cd = 2 eps_ac eps_bd, and sigma^mu_ab sigmabar_mu,cd = 2 delta_ad delta_bc
    std::complex<double> currents = 0;
    for (const int a : {0, 2}) {
      const int b = 2 - a;
      currents +=
          2.0 * (w[1][a] * w[2][a + 1] - w[1][a + 1] * w[2][a]) * (w[0][b] * w[3][b + 1] - w[0][b + 1] * w[3][b]);
      currents +=
          2.0 * (w[1][a] * w[3][a] + w[1][a + 1] * w[3][a + 1]) * (w[2][b] * w[0][b] + w[2][b + 1] * w[0][b + 1]);
    }
    const std::complex<double> expected = 4 * std::numbers::pi * 0.118 * currents / 60000.0 / 2.0 / 6.0;
    const PartialList found = partials_of(evaluator, p, h, in_flows);
    if (!phase && expected != 0.0) phase = std::polar(1.0, std::arg(found[1] / expected));
    EXPECT_LT(std::abs(found[1] - phase.value_or(1) * expected), 1e-14);
    EXPECT_LT(std::abs(found[0] + found[1] / 3.0), 1e-14);
  }
  EXPECT_TRUE(phase.has_value());
}

TEST(PartialAmplitudes, GiveTheSpinCorrelationOfAGluon) {
  Evaluator evaluator = partons({2, 21}, {21, 21, 2});
  const std::vector<Momentum> p = flat_point(evaluator, 5);
  const std::vector<double> matrix = evaluator.colour_matrix(in_traces);
  const std::complex<double> turn = std::polar(std::sqrt(0.5), 0.7);
  for (const int gluon : {1, 3}) {
    Momentum v{};
    for (int mu = 0; mu < 4; ++mu) v[mu] = 2 * std::real(turn * polarisation(p[gluon], {1, 0, 0, 0})[mu]);
    const std::complex<double> of_plus = gluon < 2 ? turn : std::conj(turn);
    double sum = 0;
    for (std::vector<int> helicities : every_helicity_choice(evaluator)) {
      if (helicities[gluon] < 0) continue;
      PartialList linear = partials_of(evaluator, p, helicities, in_traces);
      helicities[gluon] = -1;
      const PartialList minus = partials_of(evaluator, p, helicities, in_traces);
      for (std::size_t k = 0; k < linear.size(); ++k) linear[k] = of_plus * linear[k] + std::conj(of_plus) * minus[k];
      sum += colour_summed(linear, matrix);
    }
    std::vector<double> charges(p.size());
    EXPECT_NEAR(sum / evaluator.spin_correlated(p, gluon, v, charges), 1, 1e-12);
  }
}

TEST(PartialAmplitudes, RefuseMisuseAndAnInterferenceOfOrders) {
  Evaluator evaluator(partial_library(), 1);
  std::vector<Momentum> momenta = flat_point(evaluator, 0);
  PartialList too_many(3);
  EXPECT_THROW(evaluator.partial_amplitudes(momenta, std::array{1, 1, 1, -1}, in_flows, too_many),
               std::invalid_argument);
  EXPECT_THROW(partials_of(evaluator, momenta, {1, 1, 1}, in_flows), std::invalid_argument);
  EXPECT_THROW(partials_of(evaluator, momenta, {1, 0, 1, -1}, in_flows), std::invalid_argument);
  momenta[0][0] *= 2;
  EXPECT_TRUE(std::isnan(partials_of(evaluator, momenta, {1, 1, 1, -1}, in_flows)[1].imag()));

  const Evaluator mixed(generated_library("mixed_orders", "order = lo\nalpha_s_power = 1\nprocess = u u > u u\n"));
  EXPECT_THAT([&] { return mixed.colour_vectors(in_traces); },
              ::testing::ThrowsMessage<std::invalid_argument>(::testing::HasSubstr("interference")));
}

}  // namespace
}  // namespace amplgen::test
