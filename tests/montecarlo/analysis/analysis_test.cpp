#include <gmock/gmock.h>

#include "montecarlo/analysis/divergences.hpp"
#include "montecarlo/analysis/observable.hpp"
#include "montecarlo/subtraction/real_channels.hpp"
#include "montecarlo/toy_spectrum.hpp"
#include "montecarlo/vegas/random.hpp"
#include "text/input_error_of.hpp"

namespace amplgen::mc {
namespace {

using ::testing::HasSubstr;

Momentum massless_at(double pt, double eta, double phi) {
  return {pt * std::cosh(eta), pt * std::cos(phi), pt * std::sin(phi), pt * std::sinh(eta)};
}

Cuts jet_cuts(const JetDemand& demand) {
  Selection::cite_fastjet(false);
  Cuts cuts;
  cuts.algorithm = JetAlgorithm::anti_kt;
  cuts.jets = {25, 2.5};
  cuts.demands = {demand};
  return cuts;
}

bool passes_cuts(const Cuts& cuts, const std::vector<int>& outgoing, const std::vector<Momentum>& momenta,
                 double boost = 1) {
  return Selection(cuts).accept(FinalState({outgoing, 0}, test::toy_spectrum(), cuts), momenta, boost);
}

TEST(Selection, JetsHaveTheNetFlavourOfTheirPartons) {
  const Cuts named = jet_cuts({{}, {2, -2}, 2});
  const std::vector<Momentum> p{massless_at(20, 0, 0), massless_at(20, 0.3, 0), massless_at(40, 0, 3)};
  EXPECT_TRUE(passes_cuts(named, {2, 21, -2}, p));
  EXPECT_FALSE(passes_cuts(named, {2, -2, 21}, p));
  EXPECT_TRUE(passes_cuts(jet_cuts({{}, {}, 2}), {2, -2, 21}, p));
  EXPECT_FALSE(passes_cuts(named, {2, 21, -2}, {p[0], massless_at(20, 0.41, 0), p[2]}));
  EXPECT_FALSE(passes_cuts(named, {2, 21, -2}, p, std::exp(2.4)));
}

TEST(Selection, ASoftOrCollinearGluonChangesNothing) {
  Cuts cuts = jet_cuts({{22}, {2}, 2});
  cuts.isolation = 0.7;
  int passed = 0;
  for (int i = 0; i < 600; ++i) {
    cuts.algorithm = std::array{JetAlgorithm::anti_kt, JetAlgorithm::kt, JetAlgorithm::cambridge}[i % 3];
    Random random(7, i);
    const auto any = [&] {
      return massless_at(15 + 60 * random.uniform(), 5 * random.uniform() - 2.3, 2 * random.uniform());
    };
    const std::vector<Momentum> p{any(), any(), any()};
    const bool born = passes_cuts(cuts, {22, 2, 21}, p);
    passed += born ? 1 : 0;
    for (const Momentum& extra : {1e-9 * any(), Momentum{50, 1e-7, 0, 50}}) {
      EXPECT_EQ(passes_cuts(cuts, {22, 2, 21, 21}, {p[0], p[1], p[2], extra}), born);
    }
    const double z = random.uniform();
    EXPECT_EQ(passes_cuts(cuts, {22, 2, 21, 21}, {p[0], z * p[1], p[2], (1 - z) * p[1]}), born);
    EXPECT_EQ(passes_cuts(cuts, {22, 2, 1, -1}, {p[0], p[1], z * p[2], (1 - z) * p[2]}), born);
  }
  EXPECT_GT(passed, 150);
  EXPECT_LT(passed, 450);
}

TEST(Observable, MeasuresSystemsOfRankedObjects) {
  const Cuts cuts = jet_cuts({{-11, 11}, {}, 0});
  const FinalState state({{11, -11, 21, 2}, 0}, test::toy_spectrum(), cuts);
  Selection selection(cuts);
  const std::vector<Momentum> p{massless_at(10, 0, 0), massless_at(40, 0, std::numbers::pi), massless_at(30, 1, 1),
                                massless_at(50, -1, 1)};
  ASSERT_TRUE(selection.accept(state, p, 1));
  using Quantity = Observable::Quantity;
  using Kind = Observable::Object::Kind;
  const auto expect_values = [&](const Observable& observable, const std::vector<double>& expected) {
    EXPECT_THAT(observable.values(selection.event()), ::testing::Pointwise(::testing::DoubleNear(1e-9), expected));
  };
  expect_values({Quantity::eta, {{Kind::jet, 1}}}, {-1});
  expect_values({Quantity::pt, {{Kind::jet, 3}}}, {});
  expect_values({Quantity::pt, {{Kind::lepton, 1}}}, {40});
  expect_values({Quantity::mass, {{Kind::particle, 0, 11}, {Kind::particle, 0, -11}}}, {40});
  expect_values({Quantity::ht, {{Kind::jet, 0}}}, {80});
  expect_values({Quantity::delta_r, {}, true}, {2});
  EXPECT_NEAR((ScaleChoice{ScaleChoice::Kind::ht, 0.5}.of(selection.event())), 65, 1e-9);
  EXPECT_NEAR((ScaleChoice{ScaleChoice::Kind::mass, 2}.of(selection.event())), 80, 1e-9);
}

TEST(Divergences, AreNamedWithTheCutThatEndsThem) {
  const auto cause = [](const std::vector<int>& legs, const Propagator& line, const Cuts& cuts,
                        const Collision& collision) {
    return find_divergence(test::toy_legs(legs), 2, {line}, cuts, collision).value_or("finite");
  };
  const Collision fixed{500, false, false};
  const Collision protons{5000, true, false};
  const Collision real{5000, true, true};
  const Cuts jets = jet_cuts({});
  Cuts leptons;
  leptons.leptons.pt_min = 20;
  const Propagator photon{0b1100, 0, 0, false, "a"};
  EXPECT_EQ(cause({2, -2, 11, -11}, photon, {}, fixed), "finite");
  EXPECT_THAT(cause({2, -2, 11, -11}, photon, {}, protons), HasSubstr("leptons.mass_min"));
  EXPECT_EQ(cause({2, -2, 11, -11}, photon, leptons, protons), "finite");
  EXPECT_THAT(cause({2, -2, 11, -11, 21}, photon, leptons, real), HasSubstr("leptons.mass_min"));

  const Propagator exchange{0b0101, 0, 0, true, "u"};
  EXPECT_THAT(cause({2, -2, 23, 21}, exchange, {}, fixed),
              HasSubstr("g is collinear to the incoming u~; set jets.pt_min"));
  EXPECT_EQ(cause({2, -2, 23, 21}, exchange, jets, protons), "finite");
  EXPECT_EQ(cause({2, -2, 23, 21}, exchange, {}, real), "finite");
  EXPECT_EQ(cause({2, -2, 23, 23}, exchange, {}, protons), "finite");
  EXPECT_THAT(cause({2, 21, 22, 2, 22}, {0b01100, 0, 0, true, "u"}, jets, real), HasSubstr("photons.isolation"));
  EXPECT_THAT(cause({2, 1, 2, 1, 21}, {0b00101, 0, 0, false, "a"}, jets, real), HasSubstr("QED dipoles"));
  EXPECT_THAT(cause({6, 11, 6, 11}, {0b0101, 0, 0, false, "a"}, {}, fixed), HasSubstr("diverges"));

  EXPECT_THAT(cause({11, -11, 6, -6, 21}, {0b10100, 173, 0, true, "t"}, {}, fixed), HasSubstr("g is soft"));
  EXPECT_THAT(cause({2, -2, 11, -11}, {0b1100, 91, 0, false, "z"}, {}, protons),
              HasSubstr("inner z is on its mass shell"));
  EXPECT_EQ(cause({2, -2, 11, -11}, {0b1100, 91, 0, false, "z"}, {}, fixed), "finite");

  // In z e- > e- z, the exchanged electron is on shell at u = 0, where t = 2 mZ^2 - s.
  const double r = 91.0 * 91 / (500 * 500);
  const double cosine = 2 * (1 - 2 * r) / ((1 - r) * (1 - r)) - 1;
  const double pt = 250 * (1 - r) * std::sqrt(1 - cosine * cosine);
  const auto with_pt_min = [&](double least, double width) {
    Cuts cuts;
    cuts.leptons.pt_min = least;
    return cause({23, 11, 11, 23}, {0b0101, 0, width, false, "e-"}, cuts, fixed);
  };
  EXPECT_THAT(with_pt_min(0.99 * pt, 0), HasSubstr("the incoming z decays"));
  EXPECT_EQ(with_pt_min(1.01 * pt, 0), "finite");
  EXPECT_EQ(with_pt_min(1, 1), "finite");
  EXPECT_THAT(cause({11, 23, 11, 23, 22}, {0b11001, 0, 0, false, "e-"}, {}, fixed), HasSubstr("the incoming z decays"));
  EXPECT_EQ(cause({23, 11, 11, 23}, {0b0101, 100, 0, false, "x"}, {}, fixed), "finite");
}

TEST(RealChannels, NamedPartonsNeedTheirFlavourToBeSeen) {
  const Reaction born = Reaction{{2, -2, 1, -1}}.sorted();
  const Cuts cuts = jet_cuts({{}, {1, -1}, 2});
  const auto tagged = [&](const Reaction& other) {
    return FinalState(other, test::toy_spectrum(), cuts).can_be_accepted();
  };
  EXPECT_EQ(find_real_channels({born}, test::toy_spectrum(), true, tagged).reals.size(), 1U);
  const RealChannels found = find_real_channels({born}, test::toy_spectrum(), false, tagged);
  EXPECT_EQ(found.reals.size(), 3U);
  EXPECT_EQ(found.other_borns, std::set{(Reaction{{21, 21, -1, 1}})});
  EXPECT_THAT(input_error_of([&] {
                find_real_channels({born}, test::toy_spectrum(), true, [](const Reaction&) { return true; });
              }),
              HasSubstr("only the correction of u u~ > g g cancels"));
}

}  // namespace
}  // namespace amplgen::mc
