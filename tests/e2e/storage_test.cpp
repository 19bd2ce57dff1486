#include <sys/resource.h>

#include <csignal>

#include "server/store/sqlite.hpp"
#include "shared/base/files.hpp"
#include "tests/e2e/failure.hpp"
#include "tests/support/live_server.hpp"
#include "tests/support/test_player.hpp"

namespace wold::test {
namespace {

using testing::HasSubstr;

// To the server this is a full disk. Its log is a file too, and stays well below the limit.
void limit_files(LiveServer& server, std::optional<rlim_t> bytes) {
  rlimit limit{};
  ASSERT_EQ(::prlimit(server.process().id(), RLIMIT_FSIZE, nullptr, &limit), 0);
  limit.rlim_cur = bytes.value_or(limit.rlim_max);
  ASSERT_EQ(::prlimit(server.process().id(), RLIMIT_FSIZE, &limit, nullptr), 0);
}

std::string stored_chunk(const LiveServer& server, int x) {
  sql::Database file(server.world() / "world.sqlite", sql::Database::Access::kRead);
  sql::Rows row = file.query("SELECT data FROM chunks WHERE x = ? AND y = 0 AND z = 0", x);
  return row.next() ? row.bytes(0) : "";
}

std::string flip_a_byte(const LiveServer& server, int x) {
  std::string bytes = stored_chunk(server, x);
  bytes.at(bytes.size() / 2) ^= 0x10;
  sql::Database(server.world() / "world.sqlite")
      .run("UPDATE chunks SET data = ? WHERE x = ? AND y = 0 AND z = 0", sql::Blob{bytes}, x);
  return bytes;
}

TEST(FullDisk, TheServerSaysSoAcknowledgesNothingAndRecoversByItself) {
  LiveServer server;
  TestPlayer ann(server.address(), "ann");
  server.ask("setblock 0 9 0 brick");
  limit_files(server, 8000);
  const Finished unsaved = server.woldctl({"setblock", "0", "10", "0", "glass"});
  expect_failure(unsaved, "cannot save");
  EXPECT_FALSE(server.ask("status").at("saving"));
  EXPECT_TRUE(eventually([&] { return server.process().errors().find("Cannot save the world") != std::string::npos; }));
  EXPECT_THAT(ann.answer_to(ann->place({2, 4, 0}, 0)), HasSubstr("cannot save"));
  expect_failure(server.woldctl({"setblock", "0", "11", "0", "glass"}), "cannot save");
  EXPECT_EQ(server.block({900, 3, 0}), "grass");
  EXPECT_EQ(TestPlayer(server.address(), "bob").ending().reason, msg::Goodbye::Reason::kBusy);

  limit_files(server, std::nullopt);
  ASSERT_TRUE(ann.until([&] { return server.ask("status").at("saving").get<bool>(); }));
  EXPECT_EQ(ann.answer_to(ann->place({3, 4, 0}, 0)), "");
  const std::string in_doubt = server.block({0, 10, 0});
  server.process().end_with(SIGKILL);
  server.start();
  EXPECT_EQ(server.block({3, 4, 0}), "brick");
  EXPECT_EQ(server.block({2, 4, 0}), "air");
  EXPECT_EQ(server.block({0, 10, 0}), in_doubt);
  EXPECT_EQ(server.block({0, 11, 0}), "air");
}

TEST(Repair, AChunkWithAFlippedByteIsKeptUntilABackupAndTheHistoryRebuildIt) {
  LiveServer server;
  server.ask("setblock 2 4 2 brick");
  server.ask("setspawn -2 4 2");
  const std::string backup = server.ask("backup").at("file");
  server.ask("setblock 3 4 2 lamp");
  server.ask("setblock 3 4 2 glass");
  server.ask("setblock 640 4 0 brick");
  server.ask("stop");
  const std::string flipped = flip_a_byte(server, 0);
  const std::string flipped_and_not_in_backup = flip_a_byte(server, 20);
  server.start();

  TestPlayer ann(server.address(), "ann");
  EXPECT_EQ(ann.sees({2, 4, 2}), Block::kDamaged);
  EXPECT_THAT(server.process().errors(), HasSubstr("Chunk 0 0 0 cannot be read"));
  EXPECT_NE(server.woldctl({"setblock", "1", "4", "1", "sand"}).status, 0);
  EXPECT_EQ(ann.answer_to(ann->place({-4, 4, 2}, 0)), "");
  EXPECT_EQ(stored_chunk(server, 0), flipped);

  const LiveServer other;
  expect_failure(server.woldctl({"repair", other.ask("backup").at("file")}), "another seed");
  expect_failure(server.woldctl({"repair", server.world() / "no such file"}), "no such file");

  const Finished repair = server.woldctl({"--json", "repair", backup});
  expect_failure(repair, "Repaired 1 chunk. Damaged chunks left as they are: 1.");
  EXPECT_EQ(nlohmann::json::parse(repair.output).at("left"), 1);
  EXPECT_EQ(stored_chunk(server, 20), flipped_and_not_in_backup);
  EXPECT_TRUE(ann.until([&] { return ann.sees({2, 4, 2}) == Block::kBrick; }));
  EXPECT_EQ(ann.answer_to(ann->place({0, 4, 2}, 0)), "");
  server.process().end_with(SIGKILL);
  server.start();
  EXPECT_EQ(server.block({2, 4, 2}), "brick");
  EXPECT_EQ(server.block({3, 4, 2}), "glass");
}

TEST(Repair, AChunkThatIsStillWholeInMemoryIsWrittenAgain) {
  const LiveServer server;
  const std::string backup = server.ask("backup").at("file");
  const TestPlayer ann(server.address(), "ann");
  server.ask("setblock 2 4 2 brick");
  const std::string sound = stored_chunk(server, 0);
  flip_a_byte(server, 0);
  EXPECT_EQ(server.ask("repair " + backup).at("repaired").size(), 1);
  EXPECT_EQ(stored_chunk(server, 0), sound);
}

}  // namespace
}  // namespace wold::test
