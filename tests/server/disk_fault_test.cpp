#include <gmock/gmock.h>
#include <sqlite3.h>

#include <random>

#include "server/store/archive.hpp"
#include "server/store/store.hpp"
#include "shared/base/error.hpp"
#include "shared/base/program.hpp"
#include "tests/server/faulty_disk.hpp"
#include "tests/support/process.hpp"

namespace wold {
namespace {

namespace fs = std::filesystem;
using test::eventually;
using testing::HasSubstr;
using Operation = test::FaultyDisk::Operation;
using enum Operation::Kind;

constexpr int kEdits = 4;

std::string chunk_after(int edit, size_t bytes = 5000) {
  return std::string(bytes, static_cast<char>('a' + edit));
}

// Like a real one, it changes a chunk, an account and the history together.
Ticket submit_edit(Store& store, int edit, size_t bytes = 5000) {
  Batch& batch = store.batch();
  batch.world = WorldRecord{1, "flat", 1};
  batch.chunks.push_back({{0, 0, 0}, std::make_shared<const std::string>(chunk_after(edit, bytes))});
  batch.accounts.push_back({.name = "ann", .experience = edit});
  batch.history.push_back({edit, "ann", {0, 0, 0}, {{}}});
  const Ticket ticket = store.ticket();
  store.submit();
  return ticket;
}

class DiskFault : public testing::Test {
 protected:
  DiskFault() {
    divert(Stream::kErrors, [this](std::string_view lines) {
      const std::lock_guard lock(log_mutex_);
      log_ += lines;
    });
  }
  ~DiskFault() override { divert(Stream::kErrors, nullptr); }

  std::string take_log() {
    const std::lock_guard lock(log_mutex_);
    return std::exchange(log_, {});
  }

  void save_edit(Store& store, int edit, size_t bytes = 5000) {
    const Ticket ticket = submit_edit(store, edit, bytes);
    ASSERT_TRUE(eventually([&] { return store.is_saved(ticket); }));
    acknowledged_ = edit;
  }

  // A world is made, edited, closed, opened and edited again. A start that fails is tried once more.
  void live_through(const fs::path& world) {
    acknowledged_ = 0;
    while (acknowledged_ < kEdits && !HasFatalFailure()) {
      std::optional<Store> store;
      if (const std::string refusal = test::error_of([&] { store.emplace(world, wakeup_); }); !refusal.empty()) {
        EXPECT_THAT(refusal, HasSubstr(world / kWorldFileName));
        store.emplace(world, wakeup_);
      }
      for (int i = 0; i < kEdits / 2; ++i) save_edit(*store, acknowledged_ + 1);
    }
  }

  // How many edits a world holds, each of them whole and once.
  int edits_in(const fs::path& world) {
    Store store(world, wakeup_);
    sql::Database file(world / kWorldFileName, sql::Database::Access::kRead);
    const auto edits = static_cast<int>(file.integer("SELECT count(*) FROM history"));
    EXPECT_EQ(file.integer("SELECT count(*) FROM pragma_integrity_check WHERE integrity_check = 'ok'"), 1);
    EXPECT_EQ(file.integer("SELECT max(experience) FROM accounts"), edits);
    EXPECT_TRUE(store.read_chunk({0, 0, 0}) == (edits > 0 ? std::optional(chunk_after(edits)) : std::nullopt));
    return edits;
  }

  // The power also goes right after the last acknowledgement, so no later sync covers for one that failed.
  void fail_each_in_turn(Operation::Kind kind, int code, int at_least) {
    int turn = 0;
    for (bool struck = true; struck && !HasFailure(); ++turn) {
      SCOPED_TRACE(turn);
      const test::TempFolder folder;
      int seen = 0;
      disk_.set_fault([&](Operation operation) { return operation.kind == kind && seen++ == turn ? code : 0; });
      live_through(folder / "world");
      disk_.set_fault(nullptr);
      struck = seen > turn;
      disk_.copy_after_power_cut(folder / "world", folder / "cut", [] { return false; });
      EXPECT_EQ(edits_in(folder / "world"), kEdits);
      EXPECT_EQ(edits_in(folder / "cut"), kEdits);
    }
    EXPECT_GT(turn, at_least);
    EXPECT_THAT(take_log(), testing::AllOf(HasSubstr("Cannot save the world"), HasSubstr("Saving works again")));
    print_line(fmt::format("{} operations failed in turn.", turn - 1));
  }

  test::FaultyDisk disk_;
  test::TempFolder folder_;
  Wakeup wakeup_;
  std::atomic<int> acknowledged_ = 0;

 private:
  std::mutex log_mutex_;
  std::string log_;
};

TEST_F(DiskFault, NothingIsLostOrDoubledWhicheverWriteFails) {
  fail_each_in_turn(kWrite, SQLITE_FULL, 50);
}

TEST_F(DiskFault, NothingIsLostOrDoubledWhicheverSyncFails) {
  fail_each_in_turn(kSync, SQLITE_IOERR_FSYNC, 2 * kEdits);
}

TEST_F(DiskFault, APowerCutAtAnyMomentKeepsWhatWasAcknowledged) {
  std::vector<int> acknowledged_at_cut;
  std::minstd_rand chance(1);
  disk_.set_fault([&](Operation operation) {
    if (operation.kind == kRead) return 0;
    for (const double share_kept : {0.0, 0.7}) {
      disk_.copy_after_power_cut(folder_ / "world", folder_ / std::to_string(acknowledged_at_cut.size()),
                                 [&] { return std::bernoulli_distribution(share_kept)(chance); });
      acknowledged_at_cut.push_back(acknowledged_);
    }
    return 0;
  });
  live_through(folder_ / "world");
  disk_.set_fault(nullptr);
  for (size_t cut = 0; cut < acknowledged_at_cut.size() && !HasFailure(); ++cut) {
    SCOPED_TRACE(cut);
    const int acknowledged = acknowledged_at_cut[cut];
    EXPECT_THAT(edits_in(folder_ / std::to_string(cut)), testing::AnyOf(acknowledged, acknowledged + 1));
  }
  EXPECT_EQ(acknowledged_at_cut.back(), kEdits);
  print_line(fmt::format("{} power cuts.", acknowledged_at_cut.size()));
}

TEST_F(DiskFault, AFileThatTakesNoMoreOfItsLogIsReportedAndLosesNothing) {
  constexpr size_t kPastACheckpoint = 5 << 20;
  Store store(folder_ / "world", wakeup_);
  disk_.set_fault([](Operation operation) { return operation.kind == kWrite && !operation.on_log ? SQLITE_FULL : 0; });
  save_edit(store, 1, kPastACheckpoint);
  save_edit(store, 2);
  EXPECT_THAT(take_log(), HasSubstr("Cannot move the world's log into its file: database or disk is full"));
  disk_.copy_after_power_cut(folder_ / "world", folder_ / "cut", [] { return false; });
  disk_.set_fault(nullptr);
  save_edit(store, 3);
  save_edit(store, 4);
  EXPECT_THAT(take_log(), HasSubstr("goes into its file again"));
  EXPECT_EQ(edits_in(folder_ / "cut"), 2);
}

TEST_F(DiskFault, NothingIsAcknowledgedWhileTheFileIsMovedOrAnotherProgramWritesToIt) {
  const fs::path file = folder_ / kWorldFileName;
  Store store(folder_.path(), wakeup_);
  const auto expect_held_until = [&](int edit, const char* said, const std::function<void()>& mend) {
    const Ticket ticket = submit_edit(store, edit);
    ASSERT_TRUE(eventually([&] { return store.failing(); }));
    EXPECT_FALSE(store.is_saved(ticket));
    mend();
    ASSERT_TRUE(eventually([&] { return store.is_saved(ticket); }));
    EXPECT_THAT(take_log(), HasSubstr(said));
    EXPECT_TRUE(store.takes_more());
  };
  rename(file, folder_ / "elsewhere");
  expect_held_until(1, "has been moved", [&] { rename(folder_ / "elsewhere", file); });
  sql::Database other(file);
  other.execute("BEGIN IMMEDIATE");
  expect_held_until(2, "database is locked", [&] { other.execute("ROLLBACK"); });
  EXPECT_EQ(other.integer("SELECT count(*) FROM history"), 2);
}

}  // namespace
}  // namespace wold
