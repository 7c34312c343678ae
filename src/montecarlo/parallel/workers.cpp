// The leader hands out chunks to its own threads and to the other ranks, two for each thread, so that none waits for
// a message. On every rank the main thread only passes messages, and sleeps in between.
#include "montecarlo/parallel/workers.hpp"

#include <sched.h>

#include <algorithm>
#include <cstring>
#include <map>
#include <numeric>
#include <stdexcept>
#include <utility>

#include "montecarlo/parallel/ranks.hpp"
#include "montecarlo/parallel/thread_pool.hpp"
#include "text/input_error.hpp"

namespace amplgen {
namespace {

using MessageKind = RankMessage::Kind;

/// How long to sleep before the next look for messages: longer, the longer none has come.
class PollingPause {
 public:
  std::chrono::microseconds next() { return pause_ = std::min(2 * pause_, longest); }
  void reset() { pause_ = shortest; }

 private:
  static constexpr std::chrono::microseconds shortest{100};
  static constexpr std::chrono::microseconds longest{3000};
  std::chrono::microseconds pause_ = shortest;
};

std::size_t usable_processors() {
  cpu_set_t set;
  return sched_getaffinity(0, sizeof set, &set) == 0 ? CPU_COUNT(&set)
                                                     : std::max(1U, std::thread::hardware_concurrency());
}

template <class Number>
std::string numbers_as_bytes(std::span<const Number> numbers) {
  return numbers.empty() ? "" : std::string(reinterpret_cast<const char*>(numbers.data()), numbers.size_bytes());
}

template <class Number>
std::vector<Number> bytes_as_numbers(const std::string& bytes) {
  std::vector<Number> numbers(bytes.size() / sizeof(Number));
  if (!numbers.empty()) std::memcpy(numbers.data(), bytes.data(), numbers.size() * sizeof(Number));
  return numbers;
}

std::exception_ptr error_of_rank(const RankMessage& ended) {
  const std::string text = "rank " + std::to_string(ended.rank) + ": " + ended.bytes;
  return ended.number == 2 ? std::make_exception_ptr(InputError(text))
                           : std::make_exception_ptr(std::runtime_error(text));
}

RankMessage last_message_to_leader(const std::exception_ptr& error) {
  try {
    if (error) std::rethrow_exception(error);
    return {MessageKind::ended, 0, "it ended before the leader", 0};
  } catch (const InputError& cause) {
    return {MessageKind::ended, 2, cause.what(), 0};
  } catch (const std::exception& cause) {
    return {MessageKind::ended, 1, cause.what(), 0};
  }
}

}  // namespace

Workers::Workers(Ranks& ranks)
    : ranks_(ranks), threads_(ranks.size() > 1 ? 1 : usable_processors()), ended_(ranks.size()) {}

int Workers::start(const std::function<int(Workers&)>& body) {
  Ranks ranks;
  Workers workers(ranks);
  int status = 0;
  std::exception_ptr error;
  try {
    status = body(workers);
  } catch (const std::exception&) {
    error = std::current_exception();
  }
  const std::exception_ptr foreign_error = workers.end(error);
  if (!workers.leads()) return 0;
  if (error || foreign_error) std::rethrow_exception(error ? error : foreign_error);
  return status;
}

std::exception_ptr Workers::end(const std::exception_ptr& own_error) {
  if (!leads()) ranks_.send(last_message_to_leader(own_error));
  for (std::size_t rank = 1; leads() && rank < ranks(); ++rank) ranks_.send({MessageKind::ended, 0, "", rank});
  std::exception_ptr first;
  PollingPause pause;
  while (leads() ? std::count(ended_.begin() + 1, ended_.end(), false) > 0 : !ended_[0]) {
    const std::optional<RankMessage> message = ranks_.receive();
    if (!message) std::this_thread::sleep_for(pause.next());
    if (!message || message->kind != MessageKind::ended) continue;
    ended_[message->rank] = true;
    if (!first && message->number != 0) first = error_of_rank(*message);
  }
  return first;
}

bool Workers::leads() const { return ranks_.rank() == 0; }
std::size_t Workers::ranks() const { return ranks_.size(); }
void Workers::set_threads(std::size_t threads) { threads_ = std::max<std::size_t>(threads, 1); }

std::optional<RankMessage> Workers::receive() {
  std::optional<RankMessage> message = ranks_.receive();
  if (!message || message->kind != MessageKind::ended) return message;
  ended_[message->rank] = true;
  std::rethrow_exception(error_of_rank(*message));
}

std::string Workers::share(std::string bytes) {
  if (leads()) {
    for (std::size_t rank = 1; rank < ranks(); ++rank) ranks_.send({MessageKind::shared, 0, bytes, rank});
    return bytes;
  }
  for (PollingPause pause;; std::this_thread::sleep_for(pause.next())) {
    std::optional<RankMessage> message = receive();
    if (!message) continue;
    if (message->kind != MessageKind::shared) throw std::logic_error("the ranks are out of step");
    return std::move(message->bytes);
  }
}

std::vector<double> Workers::share(const std::vector<double>& numbers) {
  return bytes_as_numbers<double>(share(numbers_as_bytes<double>(numbers)));
}

void Workers::lead(const std::function<std::optional<std::string>()>& next, ThreadPool& pool,
                   const std::function<void(const std::string&)>& take) {
  std::vector<std::size_t> threads(ranks());  // zero until a rank is ready
  std::vector<std::size_t> busy(ranks());
  threads[0] = threads_;
  std::map<std::uint64_t, RankMessage> answers;
  std::uint64_t given = 0;
  std::uint64_t taken = 0;
  bool exhausted = false;
  std::exception_ptr error_of_next;

  const auto hand_out = [&](std::size_t tasks_for_each_thread) {
    const std::size_t window = 8 * std::accumulate(threads.begin(), threads.end(), std::size_t{0});
    for (std::size_t rank = 0; rank < ranks(); ++rank) {
      while (!exhausted && given - taken < window && busy[rank] < tasks_for_each_thread * threads[rank]) {
        std::optional<std::string> input;
        try {
          input = next();
        } catch (const std::exception&) {
          error_of_next = std::current_exception();
        }
        exhausted = !input;
        if (exhausted) return;
        RankMessage task{MessageKind::task, given++, std::move(*input), rank};
        ++busy[rank];
        rank == 0 ? pool.submit(std::move(task)) : ranks_.send(std::move(task));
      }
    }
  };

  PollingPause pause;
  while (!exhausted || taken < given || std::ranges::count(threads, 0) > 0) {
    std::optional<RankMessage> message = receive();
    if (!message) {
      hand_out(1);
      hand_out(2);
      if (exhausted && taken == given && ranks() == 1) break;
      message = pool.collect(ranks() > 1 ? pause.next() : std::chrono::seconds(1));
    }
    if (!message) continue;
    if (message->kind == MessageKind::ready) {
      threads[message->rank] = message->number;
      continue;
    }
    if (exhausted) pause.reset();
    --busy[message->rank];
    answers.emplace(message->number, std::move(*message));
    hand_out(2);
    while (const auto answer = answers.extract(taken)) {
      if (answer.mapped().kind == MessageKind::input_error) throw InputError(answer.mapped().bytes);
      if (answer.mapped().kind == MessageKind::other_error) throw std::runtime_error(answer.mapped().bytes);
      ++taken;
      take(answer.mapped().bytes);
    }
  }
  if (error_of_next) std::rethrow_exception(error_of_next);
  for (std::size_t rank = 1; rank < ranks(); ++rank) ranks_.send({MessageKind::no_more_tasks, 0, "", rank});
}

void Workers::follow(ThreadPool& pool) {
  ranks_.send({MessageKind::ready, threads_, "", 0});
  for (PollingPause pause;;) {
    if (std::optional<RankMessage> message = receive()) {
      if (message->kind == MessageKind::no_more_tasks) return;
      if (message->kind != MessageKind::task) throw std::logic_error("the ranks are out of step");
      pool.submit(std::move(*message));
    } else if (std::optional<RankMessage> answer = pool.collect(pause.next())) {
      ranks_.send(std::move(*answer));
    }
  }
}

void Workers::stream(const std::function<std::optional<std::string>()>& next,
                     const std::function<std::string(const std::string&, std::size_t)>& work,
                     const std::function<void(const std::string&)>& take) {
  ThreadPool pool(threads_, work);
  leads() ? lead(next, pool, take) : follow(pool);
}

void Workers::run(std::uint64_t first, std::uint64_t end, const Work& work, const Take& take) {
  std::uint64_t given = first;
  std::uint64_t taken = first;
  stream(
      [&]() -> std::optional<std::string> {
        if (given >= end) return std::nullopt;
        const std::uint64_t chunk = given++;
        return numbers_as_bytes<std::uint64_t>({&chunk, 1});
      },
      [&](const std::string& input, std::size_t thread) {
        return numbers_as_bytes<double>(work(bytes_as_numbers<std::uint64_t>(input)[0], thread));
      },
      [&](const std::string& result) { take(taken++, bytes_as_numbers<double>(result)); });
}

}  // namespace amplgen
