#include "server/config/settings.hpp"

#include <gmock/gmock.h>

#include "shared/base/files.hpp"
#include "tests/support/files.hpp"

namespace wold {
namespace {

using test::error_of;
using testing::HasSubstr;

Settings from_file(const std::string& contents) {
  const test::TempFolder folder;
  write_private_file(folder / "server.toml", contents);
  Settings settings;
  apply_settings_file(settings, folder / "server.toml");
  return settings;
}

TEST(Settings, ReadTheSameHoweverTheFileWasSaved) {
  for (const std::string& saved :
       test::saved_forms("MOTD = \"Hi\"\nMax_Players = 7\nmonsters = false\npassword_cost = 'Minimal'\n")) {
    const Settings settings = from_file(saved);
    EXPECT_EQ(settings.motd, "Hi");
    EXPECT_EQ(settings.max_players, 7);
    EXPECT_FALSE(settings.monsters);
    EXPECT_EQ(settings.password_cost, "minimal");
  }
}

TEST(Settings, AMistakeNamesItsLineAndItsCure) {
  const auto mistake = [](const std::string& contents) { return error_of([&] { from_file(contents); }); };
  EXPECT_THAT(mistake("\nmax_player = 3"),
              HasSubstr("server.toml:2: unknown setting 'max_player'. Did you mean 'max_players'?"));
  EXPECT_THAT(mistake("max_players = 0"),
              HasSubstr(":1: max_players must be a whole number from 1 to 100000, not '0'"));
  EXPECT_THAT(mistake("day_seconds = 1.5"), HasSubstr("not '1.5'"));
  EXPECT_THAT(mistake("motd = hello"), HasSubstr("double quotes"));
  EXPECT_THAT(mistake("motd = 'a'\nMOTD = 'b'"), HasSubstr("set twice"));
  EXPECT_THAT(mistake("[server]\nmotd = 'a'"), HasSubstr("section"));
  EXPECT_THAT(mistake(std::string(2 << 20, '#')), HasSubstr("larger than 1024 KiB"));
}

TEST(Settings, WhatIsDescribedReadsBack) {
  Settings settings;
  for (const char* assignment :
       {"motd=Zoë's \"place\" = \\home", "spawn_radius = 0", "spawn_protection=3", "monsters=FALSE", "day_seconds=0"}) {
    apply_assignment(settings, assignment);
  }
  const Settings again = from_file(describe_settings(settings));
  EXPECT_EQ(again.motd, "Zoë's \"place\" = \\home");
  EXPECT_EQ(again.spawn_protection, 3);
  EXPECT_EQ(describe_settings(again), describe_settings(settings));
}

}  // namespace
}  // namespace wold
