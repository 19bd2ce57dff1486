#pragma once

#include "server/store/archive.hpp"
#include "server/store/store.hpp"
#include "shared/base/error.hpp"
#include "shared/base/time.hpp"
#include "shared/base/worker_pool.hpp"

namespace wold {

// What a question to the archive will give.
template <typename Value>
struct Answer {
  std::optional<Value> value;
  std::optional<std::string> failure;

  // Null until it has come. Throws an Error if the read failed.
  Value* get() {
    if (failure) throw Error("The world's file cannot be read: {}. Run 'check'.", *failure);
    return value ? &*value : nullptr;
  }
};

// Puts questions to the world's file on a thread of its own. For the simulation thread. Each asker waits for its
// answers, which bounds the queue.
class ArchiveReader {
 public:
  ArchiveReader(const std::filesystem::path& world, Wakeup& answered)
      : archive_(world / kWorldFileName), worker_(1, SIZE_MAX, &answered) {}

  template <typename Question>
  auto ask(Question question) {
    using Value = std::invoke_result_t<Question, Archive&>;
    auto answer = std::make_shared<Answer<Value>>();
    worker_.submit([this, question, answer]() -> WorkerPool::Finish {
      Answer<Value> found;
      try {
        found.value = question(archive_);
      } catch (const Error& failure) {
        found.failure = failure.what();
      }
      return [answer, found = std::move(found)]() mutable { *answer = std::move(found); };
    });
    return answer;
  }

  // As a function to poll, which asks only once all that has happened so far is on disk, or the writer has
  // kept it waiting for too long.
  template <typename Question>
  auto ask_when_saved(Store& store, Question question, double patience_seconds = 0.25) {
    return [this, &store, patience_seconds, since = SteadyClock::now(), ticket = store.ticket(), question,
            answer = decltype(ask(question))()]() mutable {
      if (!answer && (store.is_saved(ticket) || store.failing() || seconds_since(since) > patience_seconds))
        answer = ask(question);
      return answer ? answer->get() : nullptr;
    };
  }

  void collect() { worker_.collect(); }

 private:
  Archive archive_;
  WorkerPool worker_;
};

}  // namespace wold
