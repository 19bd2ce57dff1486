#include "server/store/store.hpp"

#include <fcntl.h>
#include <sys/file.h>

#include "server/store/account_tables.hpp"
#include "server/store/archive.hpp"
#include "server/store/land_tables.hpp"
#include "server/store/moderation_tables.hpp"
#include "server/store/monster_table.hpp"
#include "server/store/tables.hpp"
#include "server/store/world_file.hpp"
#include "shared/base/error.hpp"

namespace wold {
// The kernel lets go of it however the process ends.
FileDescriptor lock_world(const std::filesystem::path& folder) {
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

Store::Store(const std::filesystem::path& folder, Wakeup& saved, const std::function<void(const WorldRecord&)>& vet)
    : lock_(lock_world(folder)),
      writer_(open_world_file(folder / kWorldFileName, vet), saved),
      reader_(folder / kWorldFileName, sql::Database::Access::kRead) {}

std::optional<WorldRecord> Store::read_world() {
  return locked(tables::read_world);
}

std::optional<std::string> Store::read_chunk(ChunkPos position) {
  return locked(tables::read_chunk, position);
}

std::map<int, std::string> Store::read_tops(ChunkPos stack) {
  return locked(tables::read_tops, stack);
}

std::vector<ChunkPos> Store::read_edited(ChunkPos low, ChunkPos high) {
  return locked(tables::read_edited, low, high);
}

std::optional<AccountRecord> Store::read_account(std::string_view name) {
  return locked(tables::read_account, name);
}

AccountLists Store::read_account_lists(std::string_view name) {
  return locked(tables::read_account_lists, name);
}

size_t Store::count_coloured() {
  return locked(tables::count_coloured);
}

std::vector<ClaimRecord> Store::read_claims() {
  return locked(tables::read_claims);
}

std::vector<TrustRecord> Store::read_trust() {
  return locked(tables::read_trust);
}

std::vector<uint16_t> Store::read_conjured(ChunkPos chunk) {
  return locked(tables::read_conjured, chunk);
}

std::vector<MonsterRecord> Store::read_monsters_in(glm::ivec2 cell) {
  return locked(tables::read_monsters_in, cell);
}

std::vector<MonsterRecord> Store::read_kept_monsters() {
  return locked(tables::read_kept_monsters);
}

std::vector<MonsterRecord> Store::read_monsters(const MonsterFilter& filter) {
  return locked(tables::read_monsters, filter);
}

uint64_t Store::read_last_monster_id() {
  return locked(tables::read_last_monster_id);
}

std::vector<Restriction> Store::read_restrictions() {
  return locked(tables::read_restrictions);
}

int64_t Store::read_last_rollback() {
  return locked(tables::read_last_rollback);
}

std::vector<UnsettledRecord> Store::read_unsettled() {
  return locked(tables::read_unsettled);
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
