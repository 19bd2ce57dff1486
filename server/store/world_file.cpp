#include "server/store/world_file.hpp"

#include <fcntl.h>
#include <unistd.h>

#include "server/store/file_layout.hpp"
#include "server/store/schema.hpp"
#include "server/store/tables.hpp"
#include "shared/base/error.hpp"
#include "shared/base/files.hpp"

namespace wold {
namespace {

namespace fs = std::filesystem;

// A file system that cannot sync folders gives EINVAL, and SQLite too goes on without.
void sync_folder(const fs::path& folder) {
  const FileDescriptor opened(::open(folder.c_str(), O_RDONLY | O_CLOEXEC));
  if (opened && ::fsync(opened.get()) != 0 && errno != EINVAL) throw Error("{}", last_system_error());
}

// It gets its name only once it is whole. So a stump under that name is never a new world, but what is left of one.
void create(const fs::path& file) {
  const fs::path draft = file.string() + ".unfinished";
  fs::remove(draft);
  // It holds password hashes. SQLite gives its own side files the same rights.
  if (!FileDescriptor(::open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600))) {
    throw Error("{}", last_system_error());
  }
  {
    sql::Database database(draft);
    database.execute("PRAGMA journal_mode = MEMORY; PRAGMA synchronous = FULL");
    migrate(database);
  }
  fs::rename(draft, file);
  sync_folder(absolute(file).parent_path());
  sync_folder(absolute(file).parent_path() / "..");
}

void check_rights(const fs::path& file) {
  if (!is_regular_file(file)) throw Error("it is not a file");
  // Root could write to it anyway, but whoever took the right away meant it.
  if ((status(file).permissions() & fs::perms::owner_write) == fs::perms::none) throw Error("it is read-only");
  if (::access(file.c_str(), R_OK | W_OK) != 0) throw Error("it is read-only or private ({})", last_system_error());
}

void check_contents(const fs::path& file, const std::function<void(const WorldRecord&)>& vet) {
  const FileLayout layout(file);
  // A log may hold a later header than the file does.
  if (!layout.has_log()) {
    check_application(layout.application_id());
    layout.check_holds(layout.pages_in_header());
  }
  // On closing, a connection that may write would move the log into the file. One that may not would leave a new log.
  sql::Database database(file, layout.has_log() ? sql::Database::Access::kRead : sql::Database::Access::kWrite);
  int64_t pages = 0;
  try {
    pages = database.integer("PRAGMA page_count");
  } catch (const Error&) {
    // SQLite's word for a schema that is cut off is only "malformed".
    layout.check_holds(layout.pages_in_header());
    throw;
  }
  layout.check_holds(pages);
  if (stored_version(database) == 0) throw Error("it holds no world");
  check_block_names(database);
  if (const auto world = tables::read_world(database)) {
    if (vet) vet(*world);
  } else if (database.integer("SELECT EXISTS (SELECT 1 FROM chunks)") != 0) {
    throw Error("it has land, but has lost its seed");
  }
}

sql::Database open_for_writing(const fs::path& file) {
  sql::Database database(file);
  // FULL syncs the log at each commit, which in this mode the lower levels do not.
  database.execute("PRAGMA synchronous = FULL; PRAGMA journal_size_limit = 16777216");
  {
    // Where SQLite cannot change the mode, it answers with the old one and gives no error.
    sql::Rows mode = database.query("PRAGMA journal_mode = WAL");
    if (!mode.next() || mode.bytes(0) != "wal") throw Error("its file system cannot keep a write-ahead log");
    // The change is committed, or fails, as the statement ends.
    mode.next();
  }
  migrate(database);
  return database;
}

template <typename Step>
auto explained(const fs::path& file, std::string_view cure, Step step) {
  try {
    return step();
  } catch (const std::runtime_error& failure) {
    throw Error("Cannot open {}: {}. {}", file.string(), failure.what(), cure);
  }
}

}  // namespace

sql::Database open_world_file(const fs::path& file, const std::function<void(const WorldRecord&)>& vet) {
  constexpr const char* kCheckDisk = "Check the folder's rights and free space.";
  const bool missing = explained(file, kCheckDisk, [&] { return !exists(symlink_status(file)); });
  if (missing && exists(log_of(file))) {
    throw Error("Cannot open {}: it is missing, but its log is there. Put it back, or for a new world remove {}.",
                file.string(), log_of(file).string());
  }
  if (missing) explained(file, kCheckDisk, [&] { create(file); });
  explained(file, "Let the server's user write to it, or choose another --world.", [&] { check_rights(file); });
  explained(file,
            "It is left as it is. Open it with the Wold that made it, --restore a backup, or choose another --world.",
            [&] { check_contents(file, vet); });
  return explained(file, kCheckDisk, [&] { return open_for_writing(file); });
}

}  // namespace wold
