#include "server/upkeep/backups.hpp"

#include <fcntl.h>
#include <fmt/chrono.h>
#include <unistd.h>

#include <algorithm>
#include <regex>

#include "server/store/archive.hpp"
#include "server/store/store.hpp"
#include "server/upkeep/world_check.hpp"
#include "shared/base/log.hpp"

namespace wold {
namespace {

namespace fs = std::filesystem;

// Without its -wal, a world's file lacks the last commits.
constexpr std::array kSideFiles{"-wal", "-shm", "-journal"};

void sync(const fs::path& path) {
  const FileDescriptor opened(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
  if (!opened || ::fsync(opened.get()) != 0) throw Error("{}", last_system_error());
}

// A file beside its destination, for the owner alone, that is removed unless it has been moved there.
class Draft {
 public:
  explicit Draft(const fs::path& destination) : path_(destination.string() + ".unfinished-XXXXXX") {
    if (!FileDescriptor(::mkostemp(path_.data(), O_CLOEXEC))) throw Error("{}", last_system_error());
  }
  Draft(const Draft&) = delete;
  ~Draft() { ::unlink(path_.c_str()); }

  void fill_from(Archive& source, Meter& meter) const {
    source.copy_to(path_, [&](double share) {
      meter.share_done = 0.95 * share;
      return !meter.cancelled;
    });
    meter.report(0.95);
    sync(path_);
  }

  void move_to(const fs::path& destination, unsigned flags) const {
    int status = ::renameat2(AT_FDCWD, path_.c_str(), AT_FDCWD, destination.c_str(), flags);
    // Network file systems take no flags.
    if (status != 0 && errno == EINVAL && !exists(destination)) status = ::rename(path_.c_str(), destination.c_str());
    if (status != 0) throw Error("{}", last_system_error());
    sync(absolute(destination).parent_path());
  }

 private:
  std::string path_;
};

// By a second name where that is possible, so that the world is never without its file.
void keep_in(const fs::path& folder, const fs::path& file) {
  if (!exists(file)) return;
  if (::link(file.c_str(), (folder / file.filename()).c_str()) != 0) fs::copy_file(file, folder / file.filename());
  sync(folder / file.filename());
}

}  // namespace

void write_backup(const fs::path& world, const fs::path& file, Meter& meter) {
  std::error_code unreachable;
  if (exists(file, unreachable) || exists(fs::path(file.string() + "-wal"), unreachable)) {
    throw Error("{} exists, and a backup replaces nothing. Choose a new name, or remove it first.", file.string());
  }
  make_folder(absolute(file).parent_path());
  Archive source(world / kWorldFileName);
  try {
    const Draft draft(file);
    draft.fill_from(source, meter);
    draft.move_to(file, RENAME_NOREPLACE);
  } catch (const std::runtime_error& failure) {
    if (meter.cancelled) throw;
    throw Error("Cannot write {}: {}. Check the folder's rights and free space.", file.string(), failure.what());
  }
}

fs::path dated_backup_path(const fs::path& world, std::string_view prefix, std::string_view ending) {
  std::error_code unreachable;
  for (std::time_t moment = std::time(nullptr);; ++moment) {
    fs::path path =
        world / kBackupFolderName / fmt::format("{}-{:%Y%m%d-%H%M%S}{}", prefix, fmt::gmtime(moment), ending);
    if (!exists(path, unreachable)) return path;
  }
}

std::vector<fs::path> scheduled_backups(const fs::path& world) {
  const std::regex dated(fmt::format(R"({}-\d{{8}}-\d{{6}}\.sqlite)", kScheduledPrefix));
  std::vector<fs::path> files;
  std::error_code unreadable;
  for (fs::directory_iterator at(world / kBackupFolderName, unreadable); at != fs::end(at); at.increment(unreadable)) {
    if (std::regex_match(at->path().filename().string(), dated)) files.push_back(at->path());
  }
  std::ranges::sort(files);
  return files;
}

std::optional<fs::path> restore_backup(const fs::path& world, const fs::path& file) {
  Meter meter;
  const WorldCheck check = check_world(file, meter);
  if (!check.faults.empty()) {
    throw Error("{} is damaged ({}), so the world is left as it is. Restore another backup.", file.string(),
                check.faults[0]);
  }
  if (!check.damaged.empty())
    log::warning("{} has {} damaged chunks; 'check' lists them.", file.string(), check.damaged.size());

  const FileDescriptor lock = lock_world(world);
  const fs::path live = world / kWorldFileName;
  std::optional<fs::path> kept;
  try {
    const Draft draft(live);
    {
      Archive source(file);
      draft.fill_from(source, meter);
    }
    if (exists(live)) {
      kept = dated_backup_path(world, "replaced", "");
      fs::create_directories(*kept);
      keep_in(*kept, live);
      for (const char* ending : kSideFiles) keep_in(*kept, live.string() + ending);
      for (const fs::path& folder : {*kept, kept->parent_path(), world}) sync(folder);
    }
    for (const char* ending : kSideFiles) fs::remove(live.string() + ending);
    sync(world);
    draft.move_to(live, 0);
  } catch (const std::runtime_error& failure) {
    throw Error("Cannot restore into {}: {}. Check the folder's rights and free space.", world.string(),
                failure.what());
  }
  return kept;
}

}  // namespace wold
