// Directories with abi2 tables, rebuilt against today's headers. Commit ec2ae80 defined the layout of kernel_files, and
// b4c455c generated the others. Each results.json holds what `amplgen eval DIR --random 9 --json` printed then.
#include <dlfcn.h>

#include <nlohmann/json.hpp>
#include <numbers>

#include "cli/fixtures.hpp"
#include "generator/build/manifest.hpp"
#include "runtime/program/kernels.hpp"

namespace amplgen::test {
namespace {

class StoredDirectory : public testing::Test {
 protected:
  /// Without optimisation, which is quicker. With `lanes`, a processor that has AVX2 gets those kernels.
  void rebuild(const std::string& name, bool lanes = false) {
    std::filesystem::copy(AMPLGEN_SOURCE_DIR "/tests/reference/generated_abi2/" + name, directory,
                          std::filesystem::copy_options::recursive);
    library = directory + "/" + Manifest::read(directory).value().library_path();
    std::filesystem::create_directory(directory + "/lib");
    std::vector<std::string> command{"c++",   "-std=c++20",        "-shared",
                                     "-fPIC", "-ffp-contract=off", "-I" + std::string(AMPLGEN_SOURCE_DIR "/include")};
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

  Scratch folder;
  std::string directory = folder / "stored";
  std::string library;
};

TEST_F(StoredDirectory, WithMassesAndLanes) {
  rebuild("massive", true);
  expect_stored_results();
}

TEST_F(StoredDirectory, WithAFileForEachKernel) {
  rebuild("kernel_files");
  expect_stored_results();
}

TEST_F(StoredDirectory, LoopInduced) {
  rebuild("loop_induced");
  expect_stored_results();
}

TEST_F(StoredDirectory, WithDroppedDiagrams) {
  rebuild("dropped");
  expect_stored_results();
}

TEST_F(StoredDirectory, OfABlhaOrder) {
  rebuild("blha");
  expect_stored_results();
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

}  // namespace
}  // namespace amplgen::test
