#include "server/admin/task_board.hpp"

#include "shared/base/calendar.hpp"
#include "shared/base/log.hpp"

namespace wold {
namespace {

constexpr size_t kMostTasks = 16;
// Tasks rest once the tick has taken this long in all, which counts the saving and sending that they cause.
constexpr double kTickBudgetMs = 10;
constexpr double kReportSeconds = 5;

}  // namespace

std::optional<double> TaskBoard::Entry::seconds_left() const {
  const double done = task->share_done();
  return done > 0 ? std::optional(seconds_since(started) * (1 - done) / done) : std::nullopt;
}

std::string TaskBoard::Entry::describe() const {
  const auto left = seconds_left();
  return fmt::format("Job {} ({}): {:.0f}% done{}", id, command, 100 * task->share_done(),
                     left ? fmt::format(", about {} left", rough_duration_text(std::ceil(*left))) : "");
}

void TaskBoard::check_room() const {
  if (entries_.size() >= kMostTasks)
    throw Error("{} jobs are running already. Wait for one, or 'cancel' it.", kMostTasks);
}

std::shared_ptr<TaskBoard::Entry> TaskBoard::start(std::string command, std::string actor, std::shared_ptr<Task> task) {
  return entries_.emplace_back(
      std::make_shared<Entry>(Entry{++last_id_, std::move(command), std::move(actor), std::move(task)}));
}

void TaskBoard::advance() {
  // On a server that is busy anyway, they still get one turn in each tick.
  const bool first_turn = std::exchange(last_tick_worked_, stats_.ticks()) != stats_.ticks();
  const Instant start = SteadyClock::now();
  for (size_t turn = 0; turn < entries_.size(); ++turn) {
    const bool spent = stats_.current_ms() + 1000 * seconds_since(start) > kTickBudgetMs;
    if (spent && !(first_turn && turn == 0)) break;
    advance(*entries_.front());
    entries_.splice(entries_.end(), entries_, entries_.begin());
  }
  entries_.remove_if([this](const std::shared_ptr<Entry>& entry) {
    entry->finished = entry->reply && (store_.is_saved(entry->ticket) || store_.failing());
    if (entry->finished && entry->on_finish) entry->on_finish(*entry->reply);
    return entry->finished;
  });
}

void TaskBoard::advance(Entry& entry) {
  if (entry.reply) return;
  try {
    entry.reply = entry.task->advance();
  } catch (const Error& failure) {
    entry.reply = {.text = failure.what(), .failed = true};
  }
  if (entry.reply) {
    // Callers wait for a writer that is only slow, which bounds these rows. For one that fails they do not.
    if (!store_.congested() || !store_.failing()) {
      store_.batch().audit.push_back(
          {unix_ms_now(), entry.actor, entry.command, (entry.reply->failed ? "Failed: " : "") + entry.reply->text});
    }
    entry.ticket = store_.ticket();
  } else if (seconds_since(entry.reported) > kReportSeconds) {
    entry.reported = SteadyClock::now();
    log::info("{}.", entry.describe());
  }
}

}  // namespace wold
