// Stored directories on today's runtime. b4c455c generated those of abi2, but for kernel_files, whose layout is that of
// ec2ae80. Each results.json holds what `amplgen eval DIR --random 9 --json` printed then.
//
// A library "as it is" is compiled here against the headers of b4c455c, which gives the binary that a user has kept.
#include <dlfcn.h>

#include <nlohmann/json.hpp>
#include <numbers>

#include "cli/fixtures.hpp"
#include "generator/build/manifest.hpp"
#include "runtime/program/kernels.hpp"
#include "text/words.hpp"

namespace amplgen::test {
namespace {

constexpr const char* todays_headers = AMPLGEN_SOURCE_DIR "/include";
constexpr const char* stored_headers = AMPLGEN_SOURCE_DIR "/tests/reference/generated_abi2/headers_b4c455c";

class StoredDirectory : public testing::Test {
 protected:
  /// Without optimisation, which is quicker. With `lanes`, a processor that has AVX2 gets those kernels.
  void build(const std::string& name, const std::string& headers, bool lanes = false) {
    std::filesystem::copy(AMPLGEN_SOURCE_DIR "/tests/reference/" + name, directory,
                          std::filesystem::copy_options::recursive);
    library = directory + "/" + Manifest::read(directory).value().library_path();
    std::filesystem::create_directory(directory + "/lib");
    std::vector<std::string> command{"c++", "-std=c++20", "-shared", "-fPIC", "-ffp-contract=off", "-I" + headers};
#ifdef __x86_64__
    if (lanes && widest_instruction_set() != InstructionSet::portable)
      command.insert(command.end(), {"-mavx2", "-mfma"});
#endif
    for (const auto& file : std::filesystem::recursive_directory_iterator(directory + "/src")) {
      if (file.path().extension() == ".cpp") command.push_back(file.path());
    }
    command.insert(command.end(), {"-lqd", "-o", library});
    output_of(command);
  }

  void expect_stored_results() const {
    const auto stored = nlohmann::json::parse(text_of(directory + "/results.json")).at("points");
    for (const char* reduction : {"numerator", "form-factors"}) {
      const auto found = nlohmann::json::parse(
          output_of({amplgen_program, "eval", directory, "--random", "9", "--json", "--reduction", reduction}));
      ASSERT_EQ(stored.size(), 9);
      for (std::size_t point = 0; point < stored.size(); ++point) {
        const double scale =
            stored[point].at("born").get<double>() + std::abs(stored[point].at("finite").get<double>());
        for (const char* key : {"born", "finite", "single", "double"}) {
          EXPECT_NEAR(found.at("points").at(point).at(key), stored[point].at(key), 1e-12 * scale) << key;
        }
      }
    }
  }

  void expect_form_factor_through_blha() const;

  Scratch folder;
  std::string directory = folder / "stored";
  std::string library;
};

void StoredDirectory::expect_form_factor_through_blha() const {
  void* handle = dlopen(library.c_str(), RTLD_NOW | RTLD_LOCAL);
  ASSERT_NE(handle, nullptr) << dlerror();
  int started = 0;
  reinterpret_cast<void (*)(const char*, int*)>(dlsym(handle, "OLP_Start"))((directory + "/contract.olc").c_str(),
                                                                            &started);
  ASSERT_EQ(started, 1);

  // The quark form factor at mu^2 = s is alpha_s / (2 pi) C_F (-2 / eps^2 - 3 / eps - 8 + pi^2) times the Born.
  const std::array<double, 20> momenta{500, 0,   0, 500, 0, 500, 0,    0, -500, 0,
                                       500, 400, 0, 300, 0, 500, -400, 0, -300, 0};
  const int label = 1;
  const double mu = 1000;
  std::array<double, 4> results{};
  double accuracy = 0;
  reinterpret_cast<void (*)(const int*, const double*, const double*, double*, double*)>(
      dlsym(handle, "OLP_EvalSubProcess2"))(&label, momenta.data(), &mu, results.data(), &accuracy);
  EXPECT_NEAR(results[1] / results[0], 1.5, 1e-13);
  EXPECT_NEAR(results[2] / results[0], 4 - std::numbers::pi * std::numbers::pi / 2, 1e-13);
}

class AsItIsAndRebuilt : public StoredDirectory, public testing::WithParamInterface<const char*> {};
INSTANTIATE_TEST_SUITE_P(StoredDirectory, AsItIsAndRebuilt, testing::Values(stored_headers, todays_headers));

TEST_P(AsItIsAndRebuilt, WithMassesAndLanes) {
  build("generated_abi2/massive", GetParam(), true);
  expect_stored_results();
}

TEST_P(AsItIsAndRebuilt, LoopInduced) {
  build("generated_abi2/loop_induced", GetParam());
  expect_stored_results();
}

TEST_P(AsItIsAndRebuilt, WithDroppedDiagrams) {
  build("generated_abi2/dropped", GetParam());
  expect_stored_results();
}

TEST_P(AsItIsAndRebuilt, OfABlhaOrder) {
  build("generated_abi2/blha", GetParam());
  expect_stored_results();
  expect_form_factor_through_blha();
}

TEST_F(StoredDirectory, WithAFileForEachKernel) {
  build("generated_abi2/kernel_files", todays_headers);
  expect_stored_results();
}

TEST_F(StoredDirectory, WithDescriptors) {
  build("generated_descriptor_1/massive", todays_headers, true);
  expect_stored_results();
}

TEST_F(StoredDirectory, OfABlhaOrderWithDescriptors) {
  build("generated_descriptor_1/blha", todays_headers);
  expect_stored_results();
  expect_form_factor_through_blha();
}

/// The program sees only the headers of b4c455c, and runs with the stored library and then with one generated anew.
TEST_F(StoredDirectory, ServesAProgramCompiledBeforeDescriptors) {
  if (built_with_sanitizer) GTEST_SKIP() << "the program would need the sanitizer's runtime";
  build("generated_abi2/massive", stored_headers);
  const std::string source = save(folder / "client.cpp", R"(#include <amplgen/amplgen.h>
#include <amplgen/evaluator.hpp>
#include <cstdio>
extern "C" const amplgen::abi1::Library* massive_library();
int main() {
  amplgen::Evaluator evaluator(*massive_library(), std::array{2, -2}, std::array{6, -6});
  evaluator.set("mass.t", 300);
  const std::array<amplgen::Momentum, 4> p{{{500, 0, 0, 500}, {500, 0, 0, -500}, {500, 320, 0, 240}, {500, -320, 0, -240}}};
  const amplgen::Result result = evaluator.evaluate(p, 200);
  amplgen_evaluator* in_c = amplgen_create(massive_library(), 0);
  amplgen_set(in_c, "mass.t", 300);
  amplgen_poles poles;
  const double mu = 200;
  amplgen_i_operator(in_c, p[0].data(), 4, &mu, &poles, 1);
  std::printf("[%.17g, %.17g, %.17g, \"%s\"]", result.born, result.finite, result.single_pole / poles.single_pole,
              amplgen_channel_process(massive_library(), 0));
})");
  const std::string runtime = AMPLGEN_BINARY_DIR "/lib";
  output_of({"c++", "-std=c++20", "-I" + std::string(stored_headers), source, "-o", folder / "client",
             "-L" + directory + "/lib", "-lmassive", "-L" + runtime, "-lamplgen"});
  const auto results_with = [&](const std::string& generated) {
    return nlohmann::json::parse(
        output_of({"env", "LD_LIBRARY_PATH=" + generated + "/lib:" + runtime, folder / "client"}));
  };
  const nlohmann::json stored = results_with(directory);
  const nlohmann::json anew = results_with(generated_directory("massive", "process = u u~ > t t~\n"));

  // 4/9 gs^4 [(m^2 - t)^2 + (m^2 - u)^2 + 2 m^2 s] / s^2
  const double born = 4.0 / 9 * std::pow(4 * std::numbers::pi * 0.118, 2) * (0.26 * 0.26 + 0.74 * 0.74 + 0.18);
  for (const nlohmann::json& found : {stored, anew}) {
    EXPECT_NEAR(found[0], born, 1e-13);
    EXPECT_NEAR(found[1], stored[1], 1e-13);
    EXPECT_NEAR(found[2], -1, 1e-12);
    EXPECT_EQ(found[3], "u u~ > t t~");
  }
}

TEST(StoredProgram, FindsEveryPublicSymbolOfItsRelease) {
  const std::vector<std::string> symbols = split_words(text_of(stored_headers + std::string("/symbols.txt")), "\n");
  ASSERT_GT(symbols.size(), 70);
  for (const std::string& symbol : symbols) EXPECT_NE(dlsym(RTLD_DEFAULT, symbol.c_str()), nullptr) << symbol;
}

}  // namespace
}  // namespace amplgen::test
