// What MadGraph, Whizard and the other clients of GoSam ask of `amplgen --olp`.
#include <dlfcn.h>

#include <cmath>
#include <numbers>

#include "fixtures.hpp"
#include "runtime/program/contract.hpp"

namespace amplgen::test {
namespace {

using ::testing::DoubleNear;
using ::testing::Each;

class GosamDialect : public testing::Test {
 protected:
  Outcome sign(const std::string& order, std::vector<std::string> options = {}) {
    save(folder / "order.lh", order);
    options.insert(options.begin(), {"env", "-C", folder.path(), amplgen_program, "--olp", "-D", "out", "order.lh"});
    return run(options);
  }

  /// Loads a copy, as Whizard does.
  void load(const Outcome& signing) {
    ASSERT_EQ(signing.status, 0) << signing.err;
    output_of({folder / "out/autogen.sh"});
    std::filesystem::copy(folder / "out/.libs/libgolem_olp.so", folder / "libcopy.so");
    library_ = dlopen((folder / "libcopy.so").c_str(), RTLD_NOW | RTLD_LOCAL);
    ASSERT_NE(library_, nullptr);
  }

  template <class... Arguments>
  void call(const char* name, Arguments... arguments) const {
    if (library_ == nullptr) throw std::runtime_error("no library is loaded");
    reinterpret_cast<void (*)(Arguments...)>(dlsym(library_, name))(arguments...);
  }

  [[nodiscard]] int status_of(const char* function, const std::string& text) const {
    int ok = -1;
    call(function, text.c_str(), &ok);
    return ok;
  }

  [[nodiscard]] int set(const char* name, const double real, const double imaginary = 0) const {
    int ok = -1;
    call("OLP_SetParameter", name, &real, &imaginary, &ok);
    return ok;
  }

  /// At s = 10^6 GeV^2 and cos(theta) = 0.6, with the velocity `beta` for both outgoing particles.
  static std::vector<double> pair_point(double beta = 1) {
    return {500, 0,          0, 500,        0, 500, 0,           0, -500,        0,
            500, 400 * beta, 0, 300 * beta, 0, 500, -400 * beta, 0, -300 * beta, 0};
  }

  [[nodiscard]] std::vector<double> results(const int label, const std::vector<double>& p = pair_point(),
                                            std::size_t size = 4) const {
    std::vector<double> r(size + 1, 12345.0);
    const double mu = 1000;
    double accuracy = -1;
    call("OLP_EvalSubProcess2", &label, p.data(), &mu, r.data(), &accuracy);
    EXPECT_EQ(r.back(), 12345.0);
    r.pop_back();
    return r;
  }

  [[nodiscard]] std::vector<double> first_version_results(int label, const double alpha_s) const {
    std::vector<double> r(4);
    const std::vector<double> p = pair_point();
    call("OLP_EvalSubProcess", label, p.data(), 1000.0, &alpha_s, r.data());
    return r;
  }

  Scratch folder;

 private:
  void* library_ = nullptr;
};

constexpr double unit_gs = 1 / (4 * std::numbers::pi);
constexpr const char* five_flavours = "#@ zero mS,mC,mB\n";

TEST_F(GosamDialect, KeepsItsCouplingInTheFirstVersionsCall) {
  load(sign(std::string(five_flavours) + "SubdivideSubprocess yes\n2 -2 -> 1 -1\n"));
  const std::vector<double> r = first_version_results(0, 0.2);
  EXPECT_NEAR(r[3], born_at_point(unit_gs), 1e-14);
  EXPECT_NEAR(r[0] / r[3], -4 * 4.0 / 3 * 0.2 / (2 * std::numbers::pi), 1e-13);
}

TEST_F(GosamDialect, HasEachKindOfSumAndTheSpinTensor) {
  std::string order = "AmplitudeType Tree\n";
  for (const char* kind : {"CHaveragedSymm", "CHsummedSymm", "Csummed Haveraged", "Hsummed Caveraged"}) {
    order += std::string("MatrixElementSquareType ") + kind + "\n2 -2 -> 21 21\n";
  }
  load(sign(order + "MatrixElementSquareType CHaveraged\nAmplitudeType scTree2\n2 -2 -> 21 21\n"));
  const double born = (32.0 / 27 * 0.68 / 0.16 - 8.0 / 3 * 0.68) / 2;
  int label = 0;
  for (const double factor : {1, 36, 18, 8}) EXPECT_NEAR(results(label++)[3], factor * born, 1e-12);

  // Massless 2 > 2 processes are not polarised, so the tensor is half the Born times the projector across the gluon.
  const std::vector<double> r = results(label, pair_point(), 24);
  EXPECT_THAT(std::span(r).first(12), Each(0));
  const std::array projector{0.36, 0.0, 1.0, -0.48, 0.0, 0.64};
  for (std::size_t k = 0; k < 12; ++k) EXPECT_NEAR(r[12 + k], born / 2 * projector.at(k % 6), 1e-13);
}

TEST_F(GosamDialect, CorrelatesALoopInducedProcessWithOneOutgoingParticle) {
  load(sign("#@ zero mS,mC,mB,mBMS\nAmplitudeType LoopInduced\n21 21-> 25\nAmplitudeType ccLoop\n21 21 -> 25\n"));
  const std::vector<double> p{62.5, 0, 0, 62.5, 0, 62.5, 0, 0, -62.5, 0, 125, 0, 0, 0, 125};
  const double square = results(0, p)[2];
  EXPECT_GT(square, 0);
  EXPECT_THAT(results(1, p, 3), testing::ElementsAre(DoubleNear(-3 * square, 1e-13 * square), 0, 0));
}

TEST_F(GosamDialect, PassesUnknownLinesAndEmptyProcessesOnlyAsAsked) {
  const std::string order = "AmplitudeType Tree\nExtra Speed high\nColour none\n21 21 -> 11 -11\n2 -2 -> 1 -1\n";
  EXPECT_THAT(sign(order).err, HasSubstr("'Colour none': amplgen has no keyword"));
  EXPECT_THAT(sign(order, {"--ignore-unknown"}).err, HasSubstr("has no tree diagram"));
  const Outcome outcome = sign(order, {"--ignore-unknown", "--ignore-empty-subprocess"});
  for (const char* note : {"'Extra Speed high' is unknown", "'Colour none' is unknown", "-11' has no diagram"}) {
    EXPECT_THAT(outcome.err, HasSubstr(note));
  }
  load(outcome);
  EXPECT_THAT(results(0), Each(0));
  EXPECT_NEAR(results(1)[3], born_at_point(unit_gs), 1e-14);
}

TEST_F(GosamDialect, LetsTheClientSetTheCkmMatrixOfSmNondiag) {
  load(sign("#@ zero mS,mC,mB,mBMS,me\nModel SMnondiag\nAmplitudeType Tree\n2 -1 -> -11 12\n2 -5 -> -11 12\n"));
  const auto ratio = [&] { return results(1)[3] / results(0)[3]; };
  EXPECT_NEAR(ratio(),
              (std::pow(0.0012467155909755, 2) + std::pow(0.0032229906759292, 2)) / std::pow(0.974436298851474, 2),
              1e-17);
  EXPECT_EQ(set("VUD", 0.5), 1);
  EXPECT_EQ(set("CVBU", 0.03, 0.04), 1);
  EXPECT_NEAR(ratio(), 0.01, 1e-15);
}

/// Through a photon, the Born is 3 (4 pi alpha Q)^2 (2 - beta^2 sin^2 theta).
TEST_F(GosamDialect, LetsWhizardMakeAListedParticleMassless) {
  load(
      sign("# BLHA order written by WHIZARD 3.1\n#@ zero me\n#@ filter.particles Z:0,chi:0,H:0\n"
           "MassiveParticles 5 6 13 15 23 24 25\nAmplitudeType Tree\n11 -11 -> 5 -5\n"));
  EXPECT_THAT(text_of(folder / "order.olc"), HasSubstr("-> 5 -5 | 1 1\n"));
  ASSERT_EQ(set("alpha", 0.01), 1);
  EXPECT_EQ(set("mass(13)", 0), 2);
  for (const double mass : {300.0, 0.0, 400.0}) {
    ASSERT_EQ(set("mass(5)", mass), 1);
    EXPECT_EQ(set("yuk(5)", mass), 1);
    const double beta = std::sqrt(1 - mass * mass / 250'000);
    const double unit = 3 * std::pow(4 * std::numbers::pi * 0.01 / 3, 2);
    EXPECT_NEAR(results(1, pair_point(beta))[3] / unit, 2 - 0.64 * beta * beta, 1e-13);
  }
  EXPECT_EQ(set("mass(6)", 0), 0);
}

TEST_F(GosamDialect, LinksTheLibraryAgainAndAgainButNeverOverAFile) {
  ASSERT_EQ(sign("AmplitudeType Tree\n2 -2 -> 1 -1\n").status, 0);
  EXPECT_TRUE(std::filesystem::exists(folder / "out/olp_module.mod"));
  const std::string link = folder / "prefix/lib/libgolem_olp.so";
  for (int time = 0; time < 2; ++time) output_of({folder / "out/autogen.sh", "--prefix=" + folder / "prefix"});
  EXPECT_THAT(output_of({"readelf", "-d", link}), HasSubstr("[libgolem_olp.so]"));
  std::filesystem::remove(link);
  save(link, "GoSam's");
  EXPECT_EQ(run({folder / "out/autogen.sh", "--prefix=" + folder / "prefix"}).status, 1);
  EXPECT_EQ(text_of(link), "GoSam's");
}

TEST_F(GosamDialect, ServesMadGraphOnlyThroughTheMendedGlue) {
  save(folder / "gosam.rc", "model=smdiag_mad\nzero=me,mmu,mU,mD,mC,mS,wT,wB,mB\n");
  save(folder / "param_card.dat", "Block MASS\n5 4.7\n6 173\n");
  const Outcome outcome = sign(
      "CorrectionType QCD QED\nAlphasPower 3\nAlphaPower 0\nModelFile ./param_card.dat\n"
      "Parameters alpha_s\n2 -2 -> 1 -1\n",
      {"--mc=amcatnlo", "--config=gosam.rc"});
  EXPECT_THAT(outcome.err, HasSubstr("mass.b is taken from this file"));
  load(outcome);
  EXPECT_EQ(status_of("OLP_Start", folder / "order.olc"), 0);
  EXPECT_TRUE(std::isnan(first_version_results(0, 0.1)[2]));
  EXPECT_EQ(status_of("OLP_Option", program::OlpContract::glue_greeting), 1);
  EXPECT_EQ(status_of("OLP_Start", folder / "order.olc"), 1);
  EXPECT_NEAR(first_version_results(0, 0.1)[3], born_at_point(0.1), 1e-13);
  EXPECT_EQ(set("Nf", 4), 1);
  std::filesystem::remove(folder / "param_card.dat");
  EXPECT_EQ(status_of("OLP_Start", folder / "order.olc"), 0);
}

TEST(OlpCommand, WarnsSherpaOfDimensionalReductionWithMassiveQuarks) {
  const Scratch folder;
  const std::string order = "IRregularisation DRED\nOperationMode CouplingsStrippedOff\ntop_mass 173\n2 -2 -> 6 -6\n";
  EXPECT_THAT(run_amplgen({"olp", save(folder / "order", order), "-o", folder / "out", "--no-compile"}).err,
              HasSubstr("LHOLE_IR_REGULARISATION CDR"));
}

TEST(MadGraphCommand, MendsAFolderOnceAndKeepsWhatWasThere) {
  const Scratch folder;
  const auto mend = [&] { return run_amplgen({"madgraph", folder.path()}); };
  EXPECT_THAT(mend().err, HasSubstr("no folder that MadGraph"));
  const std::string glue = save(folder / "SubProcesses/BinothLHA_OLP.f", "first\n");
  save(folder / "SubProcesses/splitorders_stuff.f", "");
  EXPECT_THAT(mend().err, HasSubstr("set OLP GoSam"));
  std::filesystem::create_directory(folder / "OLP_virtuals");
  EXPECT_EQ(mend().status, 0);
  EXPECT_THAT(text_of(glue), HasSubstr("common /to_amp_split_finite/"));
  const auto mended = snapshot(folder.path());
  EXPECT_THAT(mend().err, HasSubstr("mended already"));
  EXPECT_EQ(snapshot(folder.path()), mended);
  save(glue, "second\n");
  EXPECT_EQ(mend().status, 0);
  EXPECT_EQ(text_of(glue + ".original") + text_of(glue + ".original.2"), "first\nsecond\n");
}

}  // namespace
}  // namespace amplgen::test
