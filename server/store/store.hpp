#pragma once

#include "server/store/writer.hpp"
#include "shared/base/files.hpp"

namespace wold {

// Makes the folder if it is missing, and keeps any other server out of it. Throws an Error.
FileDescriptor lock_world(const std::filesystem::path& folder);

// A world's folder: its lock and its database.
class Store {
 public:
  // Makes the folder and the file if they are missing. Throws an Error. `saved` rings after each commit.
  // `vet` sees a stored world before anything is written to it, and throws an Error to refuse it.
  Store(const std::filesystem::path& folder, Wakeup& saved, const std::function<void(const WorldRecord&)>& vet = {});

  // From any thread; they may wait for the disk, but not for the writer. Nothing means missing; failure throws.
  std::optional<WorldRecord> read_world();
  std::optional<std::string> read_chunk(ChunkPos position);
  std::map<int, std::string> read_tops(ChunkPos stack);
  // The chunks that differ from the generator's, in the stacks between these two.
  std::vector<ChunkPos> read_edited(ChunkPos low, ChunkPos high);
  std::optional<AccountRecord> read_account(std::string_view name);
  AccountLists read_account_lists(std::string_view name);
  size_t count_coloured();
  std::vector<ClaimRecord> read_claims();
  std::vector<TrustRecord> read_trust();
  std::vector<uint16_t> read_conjured(ChunkPos chunk);
  std::vector<MonsterRecord> read_monsters_in(glm::ivec2 cell);
  std::vector<MonsterRecord> read_kept_monsters();
  std::vector<MonsterRecord> read_monsters(const MonsterFilter& filter);
  uint64_t read_last_monster_id();
  std::vector<Restriction> read_restrictions();
  int64_t read_last_rollback();
  std::vector<UnsettledRecord> read_unsettled();

  // The rest is for the simulation thread, and never waits.

  // What is put here between two submits is saved in one transaction.
  Batch& batch() { return batch_; }
  // Will count as saved once the open batch is.
  Ticket ticket();
  void submit();
  bool is_saved(Ticket ticket) const { return writer_.saved() >= ticket; }
  bool takes_more() const { return !writer_.congested() && !writer_.failing(); }
  size_t unsaved_bytes() const { return writer_.unsaved_bytes(); }
  bool congested() const { return writer_.congested(); }
  bool failing() const { return writer_.failing(); }

 private:
  template <typename Read, typename... Keys>
  auto locked(Read read, Keys... keys) {
    const std::lock_guard lock(reader_mutex_);
    return read(reader_, keys...);
  }

  FileDescriptor lock_;
  Writer writer_;
  std::mutex reader_mutex_;
  sql::Database reader_;
  Batch batch_;
  Ticket open_ticket_ = 1;
  bool ticket_given_ = false;
};

}  // namespace wold
