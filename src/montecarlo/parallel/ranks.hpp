// Messages between the leader, rank 0, and the other processes of an MPI run. Nothing here blocks or spins.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>

namespace amplgen {

struct RankMessage {
  enum class Kind : std::uint8_t {
    ready,        ///< to the leader: `number` threads wait for work
    task,         ///< the input of chunk `number`
    result,       ///< its output
    input_error,  ///< or its error
    other_error,
    no_more_tasks,
    shared,
    ended,  ///< the last message of either side; from another rank, `number` is 0 or the exit status for its error
  };
  Kind kind = Kind::task;
  std::uint64_t number = 0;
  std::string bytes;
  std::size_t rank = 0;  ///< the other side
};

/// For one thread only. Messages between two ranks keep their order.
class Ranks {
 public:
  /// Starts MPI if a launcher started the program as one of several. Throws InputError then in a build without MPI.
  Ranks();
  Ranks(const Ranks&) = delete;
  Ranks& operator=(const Ranks&) = delete;
  /// Every message that was sent must be received, or be about to.
  ~Ranks();

  [[nodiscard]] std::size_t rank() const { return rank_; }
  [[nodiscard]] std::size_t size() const { return size_; }

  void send(RankMessage message);
  /// The next message, if one has come.
  std::optional<RankMessage> receive();

 private:
  struct Sending;
  std::unique_ptr<Sending> sending_;
  std::size_t rank_ = 0;
  std::size_t size_ = 1;
};

}  // namespace amplgen
