#include "server/store/writer.hpp"

#include <algorithm>

#include "server/store/tables.hpp"
#include "shared/base/error.hpp"
#include "shared/base/log.hpp"

namespace wold {
namespace {

constexpr size_t kCongestedBytes = 16 << 20;
constexpr auto kFirstRetryPause = std::chrono::milliseconds(4);
constexpr auto kLongestRetryPause = std::chrono::milliseconds(500);

size_t bytes_of(const Batch& batch) {
  constexpr size_t kRowBytes = 256;
  size_t bytes = kRowBytes * batch.rows();
  for (const ChunkRecord& chunk : batch.chunks) bytes += chunk.encoded->size() + (chunk.tops ? chunk.tops->size() : 0);
  for (const HistoryRecord& act : batch.history) bytes += act.changes.size() * sizeof(BlockChange);
  for (const ConjuredRecord& marks : batch.conjured) bytes += marks.indices.size() * sizeof(uint16_t);
  return bytes;
}

}  // namespace

Writer::Writer(sql::Database database, Wakeup& saved)
    : database_(std::move(database)), on_saved_(saved), thread_([this] { work(); }) {}

Writer::~Writer() {
  {
    const std::lock_guard lock(mutex_);
    stopping_ = true;
  }
  changed_.notify_one();
  thread_.join();
}

void Writer::submit(Ticket ticket, Batch batch) {
  {
    const std::lock_guard lock(mutex_);
    newest_ = ticket;
    if (!batch.empty()) {
      unsaved_bytes_ += bytes_of(batch);
      queued_.push_back(std::move(batch));
    }
  }
  changed_.notify_one();
}

bool Writer::congested() const {
  return unsaved_bytes_ > kCongestedBytes;
}

void Writer::work() {
  std::vector<Batch> taken;
  auto pause = kFirstRetryPause;
  for (bool last_try = false; !last_try;) {
    std::unique_lock lock(mutex_);
    if (failing_) changed_.wait_for(lock, pause, [this] { return stopping_; });
    pause = failing_ ? std::min(2 * pause, kLongestRetryPause) : kFirstRetryPause;
    changed_.wait(lock, [this] { return stopping_ || newest_ > saved_; });
    std::ranges::move(queued_, std::back_inserter(taken));
    queued_.clear();
    const Ticket ticket = newest_;
    last_try = stopping_;
    lock.unlock();

    if (!taken.empty() && !commit(taken)) {
      // On a full disk this may be the cure: a log that is all in the file is written again from its start.
      checkpoint();
      continue;
    }
    for (const Batch& batch : taken) unsaved_bytes_ -= bytes_of(batch);
    taken.clear();
    saved_ = ticket;
    on_saved_.ring();
    if (checkpointer_.due()) checkpoint();
  }
}

bool Writer::commit(const std::vector<Batch>& batches) {
  try {
    sql::Transaction transaction(database_);
    for (const Batch& batch : batches) tables::write(database_, batch);
    // SQLite would go on writing to a file that the next start does not find.
    if (database_.has_moved()) throw Error("its file has been moved, replaced or deleted");
    transaction.commit();
  } catch (const std::exception& failure) {
    if (!failing_.exchange(true)) {
      log::error("Cannot save the world: {}. Edits are refused until saving works again.", failure.what());
    }
    return false;
  }
  if (failing_.exchange(false)) log::info("Saving works again.");
  return true;
}

void Writer::checkpoint() {
  try {
    checkpointer_.run();
  } catch (const Error& failure) {
    if (!failing_ && !std::exchange(checkpoints_fail_, true)) {
      log::error("Cannot move the world's log into its file: {}. Nothing is lost, but the log grows.", failure.what());
    }
    return;
  }
  if (std::exchange(checkpoints_fail_, false)) log::info("The world's log goes into its file again.");
}

}  // namespace wold
