#include "server/store/archive.hpp"
#include "tests/server/simulation.hpp"

namespace wold {
namespace {

namespace fs = std::filesystem;
using testing::HasSubstr;

class WorldFile : public test::Simulation {
 protected:
  WorldFile() {
    load_around({0, 4, 0});
    save();
    land_.clear();
    game_.reset();
  }

  // The change is in the log alone, as after a crash.
  void change_and_crash(const std::string& script) {
    const test::TempFolder copies;
    {
      sql::Database database(file_);
      database.execute(script);
      for (const fs::path& path : {file_, log_}) copy_file(path, copies / path.filename());
    }
    for (const fs::path& path : {file_, log_}) rename(copies / path.filename(), path);
  }

  std::map<std::string, std::string> contents() const {
    std::map<std::string, std::string> by_name;
    for (const auto& entry : fs::directory_iterator(folder_.path())) {
      // That one is only an index of the log, which any reader builds anew.
      if (!entry.path().string().ends_with("-shm")) by_name[entry.path()] = read_file(entry, SIZE_MAX);
    }
    return by_name;
  }

  void expect_refusal(const std::string& cause) {
    const auto before = contents();
    EXPECT_THAT(test::error_of([this] { open(); }), testing::AllOf(HasSubstr(file_), HasSubstr(cause)));
    EXPECT_TRUE(contents() == before) << cause;
  }

  fs::path file_ = folder_ / kWorldFileName;
  fs::path log_ = file_.string() + "-wal";
};

TEST_F(WorldFile, CutShortAnywhereItIsRefusedAndNeverTakenForNew) {
  const size_t whole = file_size(file_);
  for (const size_t length : std::vector<size_t>{whole - 1, whole - 4096, whole / 2, 4096, 100, 99, 5, 0}) {
    SCOPED_TRACE(length);
    resize_file(file_, length);
    expect_refusal("cut short");
  }
}

TEST_F(WorldFile, ALogDoesNotHideThatItIsCutShortOrGone) {
  change_and_crash("UPDATE world SET time_of_day = 0.25");
  for (const size_t length : std::vector<size_t>{file_size(file_) - 1, file_size(file_) - 8192, 4096, 0}) {
    SCOPED_TRACE(length);
    resize_file(file_, length);
    expect_refusal("cut short");
  }
  remove(file_);
  expect_refusal("it is missing, but its log is there");
}

TEST_F(WorldFile, ReadOnlyItIsRefusedEvenToRoot) {
  permissions(file_, fs::perms::owner_read);
  expect_refusal("read-only");
}

TEST_F(WorldFile, OneThatIsNotThisWoldsIsLeftAloneWithItsLogAndAsABackup) {
  const std::string sound = read_file(file_, SIZE_MAX);
  for (const auto& [script, cause] : std::vector<std::pair<std::string, std::string>>{
           {"PRAGMA application_id = 5", "another program's"},
           {"PRAGMA user_version = 999", "format 999 is from a newer Wold"},
           {"INSERT INTO block_names VALUES (9999, 'marzipan')", "'marzipan' is from a newer Wold"},
           {"UPDATE world SET generator_version = 999", "generator 'flat' is from a newer Wold"},
           {"DELETE FROM world", "lost its seed"}}) {
    write_private_file(file_, sound);
    change_and_crash(script);
    expect_refusal(cause);
    sql::Database(file_).execute("PRAGMA wal_checkpoint");
    expect_refusal(cause);
    sql::Database(file_).execute("PRAGMA journal_mode = DELETE");
    expect_refusal(cause);
  }
}

TEST_F(WorldFile, AFirstStartThatWasCutOffIsBegunAgain) {
  resize_file(file_, 5000);
  rename(file_, file_.string() + ".unfinished");
  open();
  EXPECT_FALSE(game_->store.read_chunk({0, 0, 0}));
  EXPECT_FALSE(fs::exists(file_.string() + ".unfinished"));
}

}  // namespace
}  // namespace wold
