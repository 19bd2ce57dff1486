#include "client/prefs/server_list.hpp"

#include <gmock/gmock.h>

#include "shared/base/files.hpp"
#include "tests/support/files.hpp"

namespace wold {
namespace {

using namespace test;
using testing::ElementsAre;
namespace fs = std::filesystem;

TEST(ServerList, KeepsTheLatestFirstForTheOwnerAloneAndLosesNoOtherWindowsEntry) {
  const TempFolder folder;
  const SavedServer first{{"127.0.0.1", 7601}, "ann", "a\"b\\c"};
  const SavedServer second{{"::1", 7602}, "bob"};
  ServerList one(folder / "servers.toml");
  ServerList other(folder / "servers.toml");
  one.remember({first.address, "earlier"});
  other.remember(second);
  one.remember(first);
  EXPECT_THAT(ServerList(folder / "servers.toml").all(), ElementsAre(first, second));
  EXPECT_EQ(fs::status(folder / "servers.toml").permissions(), fs::perms::owner_read | fs::perms::owner_write);
  one.forget(one.all().front().address);
  EXPECT_THAT(ServerList(folder / "servers.toml").all(), ElementsAre(second));
}

TEST(ServerList, ReadsTheSameHoweverItWasSaved) {
  const TempFolder folder;
  for (const std::string& form : saved_forms("[[Server]]\nAddress = 'LocalHost'\nNAME = 'Ann'\n")) {
    write_private_file(folder / "servers.toml", form);
    EXPECT_THAT(ServerList(folder / "servers.toml").all(), ElementsAre(SavedServer{{"localhost"}, "Ann"}));
  }
}

TEST(ServerList, ABrokenFileIsReportedAndKept) {
  const TempFolder folder;
  const std::string text = "[[server]]\naddress = 'localhost:port'\n";
  write_private_file(folder / "servers.toml", text);
  ServerList list(folder / "servers.toml");
  list.remember({{"127.0.0.1"}, "ann"});
  EXPECT_THAT(list.problem(), testing::HasSubstr("servers.toml:2: 'localhost:port' is not an address"));
  EXPECT_NE(list.find({"127.0.0.1"}), nullptr);
  EXPECT_EQ(read_file(folder / "servers.toml", 100), text);
}

}  // namespace
}  // namespace wold
