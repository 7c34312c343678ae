// Spreads numbered chunks of work over threads and MPI ranks. Results are taken in the order of the chunks, so that
// nothing depends on the number of workers.
#pragma once

#include <cstddef>
#include <cstdint>
#include <exception>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace amplgen {

class Ranks;
class ThreadPool;
struct RankMessage;

/// Every rank runs the same code, and makes the same calls of `run`, `stream` and `share` in the same order. Only the
/// leader should print and write files.
class Workers {
 public:
  /// Runs `body`, on every rank if an MPI launcher started the program; at most once in a process then. An exception on
  /// any rank ends them all, and is thrown here on the leader alone. Returns what `body` returns, or 0 on other ranks.
  static int start(const std::function<int(Workers&)>& body);

  [[nodiscard]] bool leads() const;
  [[nodiscard]] std::size_t ranks() const;
  /// Of this rank. The default is the number of processors, or 1 if there are several ranks.
  [[nodiscard]] std::size_t threads() const { return threads_; }
  void set_threads(std::size_t threads);

  /// Called on any rank, from `threads()` threads at once. `thread` is below that number: keep an Evaluator for each.
  using Work = std::function<std::vector<double>(std::uint64_t chunk, std::size_t thread)>;
  /// Called on the leader, in the caller's thread, in the order of the chunks.
  using Take = std::function<void(std::uint64_t chunk, std::span<const double> result)>;

  /// Works on the chunks from `first` up to but not including `end`; only the leader's range counts. A chunk should
  /// take 10 ms to 1 s. At most eight results for each thread are held at a time. If chunks throw, those before the
  /// first of them are taken, and then its error is thrown: an InputError as such, any other as std::runtime_error.
  /// With several ranks, do not catch it within `start`.
  void run(std::uint64_t first, std::uint64_t end, const Work& work, const Take& take);

  /// As `run`, for chunks whose input only the leader can read. `next` gives one after another, and nothing at the end.
  void stream(const std::function<std::optional<std::string>()>& next,
              const std::function<std::string(const std::string& input, std::size_t thread)>& work,
              const std::function<void(const std::string& result)>& take);

  /// Returns the leader's argument on every rank, which waits for it without using the processor. For what the leader
  /// alone has made: a library's path, an adapted grid, the contents of a checkpoint.
  std::string share(std::string bytes);
  std::vector<double> share(const std::vector<double>& numbers);

 private:
  explicit Workers(Ranks& ranks);

  /// The next message, if one has come. Throws if it says that the sender has ended.
  std::optional<RankMessage> receive();
  void lead(const std::function<std::optional<std::string>()>& next, ThreadPool& pool,
            const std::function<void(const std::string& result)>& take);
  void follow(ThreadPool& pool);
  /// Exchanges the last messages. Returns, on the leader, the first error of another rank.
  std::exception_ptr end(const std::exception_ptr& own_error);

  Ranks& ranks_;
  std::size_t threads_;
  std::vector<bool> ended_;  ///< by rank
};

}  // namespace amplgen
