#include <dlfcn.h>

#include <cmath>
#include <complex>
#include <numbers>
#include <set>

#include "amplgen/internal/olp.hpp"
#include "fixtures.hpp"
#include "gosam_values.hpp"
#include "text/words.hpp"

namespace amplgen::test {
namespace {

constexpr const char* olp_example_order = AMPLGEN_SOURCE_DIR "/examples/blha/order.lh";
enum OlpLabel { quark_loop = 1, quark_tree, quark_colour, gluon_colour, gluon_spin, real_emission };

using OlpPoint = std::vector<Momentum>;
const OlpPoint olp_point{{500, 0, 0, 500}, {500, 0, 0, -500}, {500, 320, 240, 300}, {500, -320, -240, -300}};

/// The example's order, with the flavours of GoSam's example uudd.
const std::string& olp_directory() {
  static const std::string directory = [] {
    std::string configuration;
    for (const std::string& line : split_words(gosam_card_text("uubar_ddbar"), "\n")) {
      if (line.starts_with("model.options") || line.starts_with("qgraf")) configuration += line + "\n";
    }
    const Scratch scratch;
    std::string path = AMPLGEN_BINARY_DIR "/generated/olp";
    output_of({amplgen_program, "olp", olp_example_order, "-o", path, "--config", save(scratch / "rc", configuration)});
    return path;
  }();
  return directory;
}

template <class... Arguments>
void call_olp(const char* name, Arguments... arguments) {
  static void* const library = dlopen((olp_directory() + "/lib/libamplgen_olp.so").c_str(), RTLD_NOW | RTLD_LOCAL);
  void* const symbol = library != nullptr ? dlsym(library, name) : nullptr;
  if (symbol == nullptr) throw std::runtime_error(dlerror());
  reinterpret_cast<void (*)(Arguments...)>(symbol)(arguments...);
}

int olp_start(const std::string& file) {
  int ok = -1;
  call_olp("OLP_Start", file.c_str(), &ok);
  return ok;
}

int olp_set(const char* name, const double value, const double imaginary = 0) {
  int ok = -1;
  call_olp("OLP_SetParameter", name, &value, &imaginary, &ok);
  return ok;
}

std::vector<double> with_masses(const OlpPoint& point) {
  std::vector<double> numbers;
  for (const Momentum& p : point) numbers.insert(numbers.end(), {p[0], p[1], p[2], p[3], 0.0});
  return numbers;
}

/// The results and then the accuracy. Nothing may be written beyond `size` results.
std::vector<double> olp_results(const int label, const OlpPoint& point, std::size_t size = 4,
                                const double mu = 91.188) {
  const std::vector<double> momenta = with_masses(point);
  std::vector<double> results(size + 1, 12345.0);
  double accuracy = -1;
  call_olp("OLP_EvalSubProcess2", &label, momenta.data(), &mu, results.data(), &accuracy);
  EXPECT_EQ(std::exchange(results.back(), accuracy), 12345.0);
  return results;
}

double olp_dot(const Momentum& a, const Momentum& b) { return a[0] * b[0] - a[1] * b[1] - a[2] * b[2] - a[3] * b[3]; }

class OlpLibrary : public ::testing::Test {
 protected:
  void SetUp() override {
    ASSERT_EQ(olp_start(olp_directory() + "/contract.olc"), 1);
    ASSERT_EQ(olp_set("alphaS", 0.13), 1);
  }
};

TEST_F(OlpLibrary, GivesEllisAndSextonsValueAndThatOfEval) {
  const nlohmann::json published = gosam_values("uubar_ddbar");
  const std::vector<double> r = olp_results(quark_loop, published.at("momenta").get<OlpPoint>());
  EXPECT_NEAR(r[2] / published.at("finite").get<double>(), 1, 1e-12);
  EXPECT_LT(r[4], 1e-7);

  const Scratch scratch;
  const nlohmann::json points{{"alpha_s", 0.13}, {"points", {{{"mu", 91.188}, {"momenta", published.at("momenta")}}}}};
  const nlohmann::json evaluated = nlohmann::json::parse(
      output_of({amplgen_program, "eval", olp_directory(), "--points", save(scratch / "p", points.dump()), "--json"}));
  std::size_t k = 0;
  for (const char* key : {"double", "single", "finite", "born"}) EXPECT_EQ(r[k++], evaluated["points"][0][key]);
}

TEST_F(OlpLibrary, TreesAndColourCorrelationsHaveTheirClosedForms) {
  const double born = born_at_point(0.13);
  const std::vector<double> tree = olp_results(quark_tree, olp_point);
  EXPECT_NEAR(tree[0], born, 1e-13);
  EXPECT_EQ(tree[3], tree[0]);
  const std::vector<double> colour = olp_results(quark_colour, olp_point, 6);
  const std::vector<double> charges{1.0 / 6, -7.0 / 6, -1.0 / 3, -1.0 / 3, -7.0 / 6, 1.0 / 6};  // of an octet exchange
  for (std::size_t k = 0; k < 6; ++k) EXPECT_NEAR(colour[k], charges[k] * born, 1e-13);
}

/// Three jets, since the spin correlations of massless 2 > 2 processes vanish.
const OlpPoint three_jet_point{
    {600, 0, 0, 600}, {600, 0, 0, -600}, {500, 320, 240, 300}, {400, -348.8, 38.4, -192}, {300, 28.8, -278.4, -108}};

/// The real and the imaginary part.
std::array<Momentum, 2> olp_polarisation(const Momentum& p, const Momentum& reference) {
  std::array<double, 8> e{};
  call_olp("OLP_Polvec", p.data(), reference.data(), e.data());
  return {{{e[0], e[2], e[4], e[6]}, {e[1], e[3], e[5], e[7]}}};
}

/// <Ti.Tj>, and the same with the unit vector `v` for gluon i, which is put together as Herwig does it.
std::pair<double, double> herwigs_correlators(std::size_t i, std::size_t j, const Momentum& v) {
  const double charge =
      olp_results(gluon_colour, three_jet_point, 10)[std::min(i, j) + std::max(i, j) * (std::max(i, j) - 1) / 2];
  const std::vector<double> spin = olp_results(gluon_spin, three_jet_point, 50);
  const auto [real, imaginary] = olp_polarisation(three_jet_point[i], three_jet_point[j]);
  const std::complex overlap(olp_dot(real, v), (i < 2 ? -1 : 1) * olp_dot(imaginary, v));
  const std::complex flip(spin[2 * (i + 5 * j)], spin[2 * (i + 5 * j) + 1]);
  return {charge, charge * std::norm(overlap) + 2 * (flip * overlap * overlap).real()};
}

/// The final-state dipoles for g > g g (hep-ph/9605323) against the real emission.
TEST_F(OlpLibrary, SpinCorrelationsGiveTheCollinearLimit) {
  constexpr double z = 0.4;
  constexpr double y = 1e-10;
  const Momentum& emitter = three_jet_point[2];
  const Momentum& spectator = three_jet_point[3];
  const auto [first, second] = olp_polarisation(emitter, spectator);
  const double size = std::sqrt(2 * olp_dot(emitter, spectator) * y * z * (1 - z));
  std::set<double> limits;
  for (const double azimuth : {0.3, 1.2, 2.5}) {
    Momentum v{};
    OlpPoint real = three_jet_point;
    real.emplace_back();
    for (std::size_t mu = 0; mu < 4; ++mu) {
      v[mu] = std::numbers::sqrt2 * (std::cos(azimuth) * first[mu] + std::sin(azimuth) * second[mu]);
      real[2][mu] = z * emitter[mu] + y * (1 - z) * spectator[mu] + size * v[mu];
      real[5][mu] = (1 - z) * emitter[mu] + y * z * spectator[mu] - size * v[mu];
      real[3][mu] = (1 - y) * spectator[mu];
    }
    double dipoles = 0;
    for (const std::size_t j : {0, 1, 3, 4}) {
      const auto [charge, along] = herwigs_correlators(2, j, v);
      dipoles -= 2 * (z / (1 - z) + (1 - z) / z) * charge + 4 * z * (1 - z) * along;
    }
    constexpr double averages_and_symmetry = 4 * 24 * 2;
    const double limit = 4 * std::numbers::pi * 0.13 / (y * olp_dot(emitter, spectator)) * dipoles;
    EXPECT_NEAR(olp_results(real_emission, real)[3] / averages_and_symmetry / limit, 1, 1e-4) << azimuth;
    limits.insert(limit);
  }
  EXPECT_GT(*limits.rbegin() / *limits.begin(), 1.003) << "the azimuth must matter";
}

TEST_F(OlpLibrary, SpinCorrelationsOfAnIncomingGluonMatchTheEvaluator) {
  void* const handle = dlopen((olp_directory() + "/lib/libamplgen_olp.so").c_str(), RTLD_NOW | RTLD_LOCAL);
  const auto library = reinterpret_cast<const abi1::Library* (*)()>(dlsym(handle, "amplgen_olp_1_library"));
  ASSERT_NE(library, nullptr);
  Evaluator evaluator(*library(), std::array{21, 2}, std::array{21, 2, 21});
  evaluator.set("alpha_s", 0.13);
  const Momentum v{0, 0.28, 0.96, 0};
  std::array<double, 5> direct{};
  evaluator.spin_correlated(three_jet_point, 0, v, direct);
  for (std::size_t j = 1; j < 5; ++j) {
    const auto [charge, along] = herwigs_correlators(0, j, v);
    EXPECT_NEAR(along / direct[j], 1, 1e-10);
    EXPECT_GT(std::abs(2 * along / charge - 1), 1e-4) << "the direction must matter";
  }
}

TEST_F(OlpLibrary, AnswersForEachParameter) {
  EXPECT_EQ(olp_set("mass(6)", 172.5), 1);
  EXPECT_EQ(olp_set("mass(1)", 0), 1);
  EXPECT_EQ(olp_set("mass(1)", 0.3), 0);
  EXPECT_EQ(olp_set("mass(13)", 0), 2);
  EXPECT_EQ(olp_set("yuk(6)", 172.5), 1);
  EXPECT_EQ(olp_set("yuk(6)", 160), 0);
  EXPECT_EQ(olp_set("Nf", 2), 1);
  EXPECT_EQ(olp_set("Nf", 5), 0);
  EXPECT_EQ(olp_set("mass(24)", 200), 0);
  EXPECT_EQ(olp_set("alphaS", NAN), 0);
  EXPECT_EQ(olp_set("alphaS", 0.1, 0.1), 0);
  EXPECT_EQ(olp_set("colour of the sky", 1), 2);
  for (const auto& [name, value] : {std::pair{"mass(23)", 90.0}, {"sw2", 0.36}, {"Gf", 1e-5}})
    EXPECT_EQ(olp_set(name, value), 1);
  const Scratch scratch;
  const std::string listing = save(scratch / "parameters", "the user's line\n");
  call_olp("OLP_PrintParameter", listing.c_str());
  EXPECT_THAT(text_of(listing), ::testing::StartsWith("the user's line\n"));
  EXPECT_THAT(text_of(listing), HasSubstr("\nmass.w 72\n"));
  EXPECT_THAT(text_of(listing), HasSubstr("\nalpha 0.0084010"));  // sqrt(2) G_F mW^2 sw^2 / pi
}

TEST_F(OlpLibrary, GivesNanForWhatItCannotEvaluate) {
  OlpPoint unbalanced = olp_point;
  unbalanced[2][0] += 1;
  for (const std::vector<double>& r :
       {olp_results(quark_loop, unbalanced), olp_results(0, olp_point), olp_results(7, olp_point)}) {
    EXPECT_TRUE(std::isnan(r[2]));
    EXPECT_TRUE(std::isinf(r[4]));
  }
  const Scratch scratch;
  EXPECT_EQ(olp_start(scratch / "absent"), 0);
  EXPECT_EQ(olp_start(save(scratch / "other", "2 -2 -> 1 -1 | 1 1\n")), 0);
  EXPECT_TRUE(std::isnan(olp_results(quark_tree, olp_point)[3]));
  EXPECT_EQ(olp_start(olp_example_order), 1);
}

TEST_F(OlpLibrary, TakesFortransStringsAndTheFirstVersionsCall) {
  int ok = 0;
  const int stage = -1;
  const std::string path = olp_directory() + "/contract.olc   ";
  call_olp("olp_start_", (path + "junk").c_str(), &ok, reinterpret_cast<std::size_t>(&stage),
           reinterpret_cast<std::size_t>(&stage), path.size());
  EXPECT_EQ(ok, 1);
  call_olp("olp_option_", "mT=171.0  junk", &ok, std::size_t{10});
  EXPECT_EQ(ok, 1);
  const std::vector<double> momenta = with_masses(olp_point);
  const double alpha_s = 0.2;
  std::array<double, 4> r{};
  call_olp("OLP_EvalSubProcess", int{quark_loop}, momenta.data(), 91.188, &alpha_s, r.data());
  EXPECT_NEAR(r[3], born_at_point(alpha_s), 1e-12);
  EXPECT_NEAR(r[0] / r[3], -16.0 / 3 * alpha_s / (2 * std::numbers::pi), 1e-12);
}

/// POWHEG multiplies by (4 pi alpha_s)^2 and 2 pi, to get the loop over alpha_s / (2 pi).
TEST_F(OlpLibrary, StripsCouplingsAsPowhegExpects) {
  const std::array parts{+[] { return &load_library(olp_directory()); }};
  const std::array processes{abi1::OlpProcess{abi1::OlpProcess::loop, 0, 0, 2, 4, {2, -2, 1, -1}}};
  const abi1::OlpContract contract{"", "", 0, abi1::OlpContract::strong, 0, 1e-7, parts, processes, {}};
  const double one = 1;
  std::array<double, 4> r{};
  abi1::Olp(contract).evaluate(0, with_masses(olp_point).data(), 91.188, &one, r.data());
  const std::vector<double> full = olp_results(quark_loop, olp_point);
  const double couplings = std::pow(4 * std::numbers::pi * 0.13, 2);
  EXPECT_NEAR(r[2] * couplings * 0.13 / full[2], 1, 1e-12);
  EXPECT_NEAR(r[3] * couplings / full[3], 1, 1e-12);
}

TEST(OlpCommand, RefusesAnOrderWithoutTouchingTheDirectory) {
  const Scratch scratch;
  const std::string order = save(scratch / "order.lh", "AmplitudeType Tree\n2 -2 -> 1 -1\n21 21 -> 25 21\n");
  const Outcome outcome = run_amplgen({"olp", order, "-o", scratch / "out", "--contract", scratch / "contract"});
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err,
              HasSubstr("order.lh:3: '21 21 -> 25 21': it has no tree diagram without the effective Higgs"));
  EXPECT_THAT(text_of(scratch / "contract"), HasSubstr("2 -2 -> 1 -1 | 1 1\n21 21 -> 25 21 | Error: "));
  EXPECT_FALSE(std::filesystem::exists(scratch / "out"));
}

TEST(OlpCommand, OverwritesNoForeignFile) {
  const Scratch scratch;
  const std::string order = save(scratch / "order.lh", "AmplitudeType Tree\n2 -2 -> 1 -1\n");
  save(scratch / "out/example.cpp", "mine");
  const auto before = snapshot(scratch.path());
  EXPECT_EQ(run_amplgen({"olp", order, "-o", scratch / "new", "--contract", order}).status, 2);
  EXPECT_EQ(run_amplgen({"olp", order, "-o", scratch / "out"}).status, 2);
  EXPECT_EQ(run_amplgen({"olp", order, "-o", scratch / "new", "--client", "pohweg"}).status, 2);
  EXPECT_EQ(snapshot(scratch.path()), before);
}

TEST(OlpCommand, TakesTheCommandLinesOfGosamsClients) {
  const Scratch scratch;
  const std::string compiler =
      save(scratch / "cc",
           "#!/bin/sh\n[ \"$1\" = --version ] && exit\nwhile [ \"$1\" != -o ]; do shift; done\necho >\"$2\"\n");
  std::filesystem::permissions(compiler, std::filesystem::perms::owner_all);
  std::filesystem::create_symlink(amplgen_program, scratch / "gosam.py");
  save(scratch / "order.lh", "AmplitudeType Tree\n2 -2 -> 1 -1\n");
  save(scratch / "gosam.rc", "one=gs,e\nPSP_check=true\n");
  const auto shell = [&](const std::string& line) {
    output_of({"env", "-C", scratch.path(), "CXX=" + compiler, "sh", "-c", line});
  };

  shell("./gosam.py --olp --mc=powhegbox --config=gosam.rc --ignore-unknown --force --destination=powheg order.lh");
  EXPECT_THAT(text_of(scratch / "order.olc"), HasSubstr("2 -2 -> 1 -1 | 1 0\n"));
  // After the release come the first label, and 11 for gs = 1, e = 1 and GoSam's use of the argument alpha_s.
  EXPECT_THAT(text_of(scratch / "powheg/src/olp.cpp"), testing::ContainsRegex("\"'[0-9.]+' 0 11 "));

  shell(
      "./gosam.py --olp --output-file=herwig.lh --destination=source order.lh && cd source && "
      "./autogen.sh FCFLAGS=-g --prefix=../build --disable-static");
  EXPECT_TRUE(std::filesystem::exists(scratch / "herwig.lh"));
  EXPECT_TRUE(
      std::filesystem::equivalent(scratch / "build/lib/libgolem_olp.so", scratch / "source/lib/gosam/libgolem_olp.so"));
}

TEST_F(OlpLibrary, ServesTheExamplesClient) {
  const Scratch scratch;
  const std::string script = R"(${CXX:-c++} $CXXFLAGS -x c "$0" -o "$1" -I"$2/include" -L"$2/lib" -lamplgen_olp &&
                                LD_LIBRARY_PATH="$2/lib" "$1" "$2/contract.olc")";
  const std::string source = AMPLGEN_SOURCE_DIR "/examples/blha/client.c";
  const std::string output = output_of({"sh", "-c", script, source, scratch / "client", olp_directory()});
  EXPECT_NEAR(parse_number(split_words(output, " \n").at(1)).value_or(0), born_at_point(0.118), 1e-11);
}

/// The order's first line and its file are as MadGraph writes them. e+ e- > t t~ through a photon has the Born
/// 3 (4 pi alpha Q)^2 (2 - beta^2 sin^2 theta).
TEST(OlpCommand, TakesAModelFileAndFollowsItAtTheStart) {
  const Scratch scratch;
  const std::string order = save(
      scratch / "order.lh",
      "MatrixElementSquareType CHaveraged\nNJetSymmetrizeFinal Yes\nModelFile ./param_card.dat\nParameters alpha_s\n"
      "AmplitudeType Tree\n11 -11 -> 6 -6\n#@ filter.particles Z:0,chi:0,H:0\n#@ symmetries family,generation\n");
  const auto write_card = [&](const std::string& masses) {
    save(scratch / "param_card.dat", "Block SMINPUTS\n1 128\nBlock MASS\n" + masses);
  };
  write_card("5 0\n6 300\n");
  const Outcome outcome = run_amplgen({"olp", order, "-o", scratch / "out"});
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_THAT(outcome.err, HasSubstr(": 1 tree"));

  void* const library = dlopen((scratch / "out/lib/libamplgen_olp.so").c_str(), RTLD_NOW | RTLD_LOCAL);
  ASSERT_NE(library, nullptr);
  const auto born_at = [&](double momentum) {
    int ok = 0;
    reinterpret_cast<void (*)(const char*, int*)>(dlsym(library, "OLP_Start"))(order.c_str(), &ok);
    const std::vector<double> p =
        with_masses({olp_point[0], olp_point[1], {500, momentum, 0, 0}, {500, -momentum, 0, 0}});
    const double alpha_s = 0.1;
    std::array<double, 4> r{};
    reinterpret_cast<void (*)(int, const double*, double, const double*, double*)>(
        dlsym(library, "OLP_EvalSubProcess"))(1, p.data(), 100, &alpha_s, r.data());
    return r[3] / (3 * std::pow(4 * std::numbers::pi / 128 * 2 / 3, 2));
  };
  EXPECT_NEAR(born_at(400), 2 - 0.8 * 0.8, 1e-13);
  write_card("5 0\n6 400\n");
  EXPECT_NEAR(born_at(300), 2 - 0.6 * 0.6, 1e-13);
  write_card("5 4.7\n6 400\n");
  EXPECT_TRUE(std::isnan(born_at(300)));
}

TEST(OlpCommand, RefusesSettingsInCommentsThatItCannotFollow) {
  const Scratch scratch;
  for (const auto& [line, cause] : std::map<std::string, std::string>{
           {"#@ model.options mT:170", "order.lh:2: 'model.options' goes with GoSam's defaults"},
           {"#@ filter.particles B:0", "a filter of quarks"},
           {"#@ unitary_gauge", "would change the result"},
           {"#@ symmetries %2=-", "'symmetries' leaves out +-"},
           {"ModelFile absent.dat", "there is no such file"},
           {"Parameters alpha_s mu", "provides only alpha_s"}}) {
    const Outcome outcome =
        run_amplgen({"olp", save(scratch / "order.lh", "2 -2 -> 1 -1\n" + line), "-o", scratch / "out"});
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, HasSubstr(cause));
  }
}

TEST_F(OlpLibrary, KeepsGosamsElectroweakSchemeUntilTheClientHasItsOwn) {
  const std::array parts{+[] { return &load_library(olp_directory()); }};
  const std::array settings{abi1::OlpSetting{"scheme:mass.z", 91}, abi1::OlpSetting{"scheme:alpha", 0.01},
                            abi1::OlpSetting{"scheme:sw2", 0.36}};
  const abi1::OlpContract contract{"", "", 0, 0, 0, 1e-7, parts, {}, settings};
  abi1::Olp olp(contract);
  const Scratch scratch;
  olp.set_parameter("mass(23)", 100, 0);
  olp.print_parameters(scratch / "follows");
  EXPECT_THAT(text_of(scratch / "follows"), HasSubstr("\nmass.w 80\n"));
  olp.set_parameter("mass(24)", 70, 0);
  olp.print_parameters(scratch / "given");
  EXPECT_THAT(text_of(scratch / "given"), HasSubstr("\nmass.w 70\n"));
}

}  // namespace
}  // namespace amplgen::test
