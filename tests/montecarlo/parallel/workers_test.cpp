// Threads only: tests/cli/reweight_test.cpp starts ranks.
#include "montecarlo/parallel/workers.hpp"

#include <gmock/gmock.h>

#include <atomic>
#include <thread>

#include "text/input_error.hpp"

namespace amplgen::test {
namespace {

TEST(Workers, TakeResultsInOrderAndHoldFew) {
  for (const std::size_t threads : {1, 3, 8}) {
    std::atomic<std::uint64_t> next = 5;
    const int status = Workers::start([&](Workers& workers) {
      workers.set_threads(threads);
      EXPECT_EQ(workers.share(std::vector<double>{1, 2}), (std::vector<double>{1, 2}));
      const Workers::Work work = [&](std::uint64_t chunk, std::size_t thread) {
        EXPECT_LT(thread, threads);
        EXPECT_LE(chunk, next + 8 * threads);
        if (chunk % 100 == 7) std::this_thread::sleep_for(std::chrono::milliseconds(10));
        return std::vector<double>(chunk % 3, static_cast<double>(chunk));
      };
      workers.run(9, 9, work, [](std::uint64_t, std::span<const double>) { ADD_FAILURE(); });
      workers.run(5, 300, work, [&](std::uint64_t chunk, std::span<const double> result) {
        EXPECT_EQ(chunk, next++);
        EXPECT_EQ(std::vector(result.begin(), result.end()), std::vector<double>(chunk % 3, chunk));
      });
      return 7;
    });
    EXPECT_EQ(status, 7);
    EXPECT_EQ(next, 300);
  }
}

TEST(Workers, ThrowTheFirstErrorAfterTheResultsBeforeIt) {
  std::uint64_t taken = 0;
  const auto body = [&](Workers& workers) {
    workers.set_threads(4);
    const Workers::Work work = [](std::uint64_t chunk, std::size_t) {
      if (chunk == 20) std::this_thread::sleep_for(std::chrono::milliseconds(10));
      if (chunk >= 20) throw InputError(std::to_string(chunk));
      return std::vector<double>();
    };
    workers.run(0, 1000, work, [&](std::uint64_t, std::span<const double>) { ++taken; });
    return 0;
  };
  EXPECT_THAT([&] { Workers::start(body); }, testing::ThrowsMessage<InputError>(testing::StrEq("20")));
  EXPECT_EQ(taken, 20);
}

TEST(Workers, FinishWhatWasReadBeforeAnErrorOfTheInput) {
  std::string output;
  const auto body = [&](Workers& workers) {
    char letter = 'a';
    const auto next = [&]() -> std::optional<std::string> {
      if (letter == 'e') throw InputError("no more");
      return std::string(1, letter++);
    };
    workers.stream(
        next, [](const std::string& input, std::size_t) { return input + input; },
        [&](const std::string& result) { output += result; });
    return 0;
  };
  EXPECT_THROW(Workers::start(body), InputError);
  EXPECT_EQ(output, "aabbccdd");
}

}  // namespace
}  // namespace amplgen::test
