#include "server/admin/backup_schedule.hpp"

#include "server/upkeep/backups.hpp"
#include "shared/base/log.hpp"

namespace wold {
namespace {

namespace fs = std::filesystem;

// Before a world's first backup, and before another try at one that failed.
constexpr double kShortWaitSeconds = 3600;

void remove_oldest(const fs::path& world, size_t kept) {
  const std::vector<fs::path> files = scheduled_backups(world);
  for (size_t i = 0; i + kept < files.size(); ++i) {
    std::error_code failure;
    if (!fs::remove(files[i], failure)) log::warning("Cannot remove {}: {}.", files[i].string(), failure.message());
  }
}

}  // namespace

std::shared_ptr<Task> make_backup_task(CommandTarget& server, const fs::path& file, std::function<void()> then) {
  Game& game = server.game;
  if (game.store.takes_more()) game.save_everything();
  return std::make_shared<ThreadTask>(game.store, server.wakeup,
                                      [world = game.folder, file, then = std::move(then)](Meter& meter) {
                                        write_backup(world, file, meter);
                                        const uintmax_t bytes = file_size(file);
                                        if (then) then();
                                        return Reply{fmt::format("Wrote {}, of {:.1f} MB.", file.string(), bytes / 1e6),
                                                     {{"file", file.string()}, {"bytes", bytes}}};
                                      });
}

BackupSchedule::BackupSchedule(CommandTarget& server) : server_(server) {
  const std::vector<fs::path> files = scheduled_backups(server.game.folder);
  std::error_code unreadable;
  const fs::file_time_type written = last_write_time(files.empty() ? fs::path() : files.back(), unreadable);
  if (!unreadable)
    last_ = started_ - std::max(fs::file_time_type::clock::now() - written, fs::file_time_type::duration(0));
}

void BackupSchedule::advance() {
  const Game& game = server_.game;
  const auto interval = static_cast<double>(game.settings.backup_every);
  const double short_wait = std::min(interval, kShortWaitSeconds);
  const bool due = last_ ? seconds_since(*last_) >= interval : seconds_since(started_) >= short_wait;
  if (interval == 0 || running_ || !due || (failed_at_ && seconds_since(*failed_at_) < short_wait)) return;

  running_ = true;
  const auto prune = [world = game.folder, kept = game.settings.backups_kept] { remove_oldest(world, kept); };
  const auto task = make_backup_task(server_, dated_backup_path(game.folder, kScheduledPrefix), prune);
  server_.tasks.start("backup", "the schedule", task)->on_finish = [this,
                                                                    begun = SteadyClock::now()](const Reply& reply) {
    running_ = false;
    (reply.failed ? failed_at_ : last_) = begun;
    log::write(reply.failed ? log::Level::kError : log::Level::kInfo, "Scheduled backup: " + reply.text);
  };
}

}  // namespace wold
