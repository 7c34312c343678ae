#include "montecarlo/parallel/thread_pool.hpp"

#include <utility>

#include "montecarlo/parallel/blocked_signals.hpp"
#include "text/input_error.hpp"

namespace amplgen {

ThreadPool::ThreadPool(std::size_t threads, Work work) : work_(std::move(work)) {
  const BlockedSignals blocked;
  try {
    for (std::size_t i = 0; i < threads; ++i) threads_.emplace_back(&ThreadPool::serve, this, i);
  } catch (...) {
    stop();
    throw;
  }
}

ThreadPool::~ThreadPool() { stop(); }

void ThreadPool::stop() {
  {
    const std::lock_guard lock(mutex_);
    stopping_ = true;
  }
  task_waits_.notify_all();
  for (std::thread& thread : threads_) thread.join();
}

void ThreadPool::submit(RankMessage task) {
  const std::lock_guard lock(mutex_);
  tasks_.push_back(std::move(task));
  task_waits_.notify_one();
}

std::optional<RankMessage> ThreadPool::collect(std::chrono::microseconds patience) {
  std::unique_lock lock(mutex_);
  if (!answer_waits_.wait_for(lock, patience, [this] { return !answers_.empty(); })) return std::nullopt;
  RankMessage answer = std::move(answers_.front());
  answers_.pop_front();
  return answer;
}

void ThreadPool::serve(std::size_t thread) {
  std::unique_lock lock(mutex_);
  while (true) {
    task_waits_.wait(lock, [this] { return stopping_ || !tasks_.empty(); });
    if (stopping_) return;
    RankMessage message = std::move(tasks_.front());
    tasks_.pop_front();
    lock.unlock();
    try {
      message.bytes = work_(message.bytes, thread);
      message.kind = RankMessage::Kind::result;
    } catch (const InputError& error) {
      message = {RankMessage::Kind::input_error, message.number, error.what(), message.rank};
    } catch (const std::exception& error) {
      message = {RankMessage::Kind::other_error, message.number, error.what(), message.rank};
    }
    lock.lock();
    answers_.push_back(std::move(message));
    answer_waits_.notify_one();
  }
}

}  // namespace amplgen
