#include "server/store/store.hpp"

#include <fcntl.h>
#include <sys/file.h>

#include "server/store/monster_table.hpp"
#include "server/store/schema.hpp"
#include "server/store/tables.hpp"
#include "shared/base/error.hpp"

namespace wold {
namespace {

constexpr const char* kFileName = "world.sqlite";

// The kernel lets go of it however the process ends.
FileDescriptor lock_folder(const std::filesystem::path& folder) {
  make_folder(folder);
  FileDescriptor lock(::open((folder / "world.lock").c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0600));
  if (lock && ::flock(lock.get(), LOCK_EX | LOCK_NB) == 0) return lock;
  if (errno == EWOULDBLOCK) {
    throw Error(
        "The world {0} is already open in another server. Stop that one with 'woldctl --world {0} stop', or "
        "choose another --world.",
        folder.string());
  }
  throw Error("Cannot lock the world {}: {}. Check the folder's rights.", folder.string(), last_system_error());
}

sql::Database open_for_writing(const std::filesystem::path& file) {
  // It holds password hashes. SQLite gives its own side files the same rights.
  { const FileDescriptor created(::open(file.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600)); }
  try {
    sql::Database database(file);
    prepare_schema(database);
    return database;
  } catch (const Error& failure) {
    throw Error("Cannot open {}: {}. Open it with the Wold that made it, restore a copy, or choose another --world.",
                file.string(), failure.what());
  }
}

}  // namespace

Store::Store(const std::filesystem::path& folder, Wakeup& saved)
    : lock_(lock_folder(folder)), writer_(open_for_writing(folder / kFileName), saved), reader_(folder / kFileName) {}

std::optional<WorldRecord> Store::read_world() {
  const std::lock_guard lock(reader_mutex_);
  return tables::read_world(reader_);
}

std::optional<std::string> Store::read_chunk(ChunkPos position) {
  const std::lock_guard lock(reader_mutex_);
  return tables::read_chunk(reader_, position);
}

std::map<int, std::string> Store::read_tops(ChunkPos stack) {
  const std::lock_guard lock(reader_mutex_);
  return tables::read_tops(reader_, stack);
}

std::optional<AccountRecord> Store::read_account(std::string_view name) {
  const std::lock_guard lock(reader_mutex_);
  return tables::read_account(reader_, name);
}

std::vector<MonsterRecord> Store::read_monsters_in(glm::ivec2 cell) {
  const std::lock_guard lock(reader_mutex_);
  return tables::read_monsters_in(reader_, cell);
}

std::vector<MonsterRecord> Store::read_kept_monsters() {
  const std::lock_guard lock(reader_mutex_);
  return tables::read_kept_monsters(reader_);
}

std::vector<MonsterRecord> Store::read_monsters(const MonsterFilter& filter) {
  const std::lock_guard lock(reader_mutex_);
  return tables::read_monsters(reader_, filter);
}

uint64_t Store::read_last_monster_id() {
  const std::lock_guard lock(reader_mutex_);
  return tables::read_last_monster_id(reader_);
}

Ticket Store::ticket() {
  ticket_given_ = true;
  return open_ticket_;
}

void Store::submit() {
  if (!std::exchange(ticket_given_, false) && batch_.empty()) return;
  writer_.submit(open_ticket_++, std::exchange(batch_, {}));
}

}  // namespace wold
