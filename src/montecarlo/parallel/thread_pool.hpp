// The threads of one rank. They turn messages with tasks into messages with results or errors.
#pragma once

#include <chrono>
#include <condition_variable>
#include <deque>
#include <functional>
#include <mutex>
#include <optional>
#include <thread>
#include <vector>

#include "montecarlo/parallel/ranks.hpp"

namespace amplgen {

class ThreadPool {
 public:
  using Work = std::function<std::string(const std::string& input, std::size_t thread)>;

  ThreadPool(std::size_t threads, Work work);
  ThreadPool(const ThreadPool&) = delete;
  ThreadPool& operator=(const ThreadPool&) = delete;
  /// Waits for the tasks that have begun, and drops the others.
  ~ThreadPool();

  void submit(RankMessage task);
  /// The answer to a task, as soon as there is one; nothing if there is none within `patience`.
  std::optional<RankMessage> collect(std::chrono::microseconds patience);

 private:
  void serve(std::size_t thread);
  void stop();

  Work work_;
  std::mutex mutex_;
  std::condition_variable task_waits_;
  std::condition_variable answer_waits_;
  std::deque<RankMessage> tasks_;
  std::deque<RankMessage> answers_;
  bool stopping_ = false;
  std::vector<std::thread> threads_;
};

}  // namespace amplgen
