#include "server/config/bestiary.hpp"

#include <gmock/gmock.h>

#include <fstream>

#include "tests/support/files.hpp"

namespace wold {
namespace {

using testing::AllOf;
using testing::HasSubstr;

Bestiary with_file(const std::string& text) {
  const test::TempFolder folder;
  std::ofstream(folder / "monsters.toml") << text;
  return Bestiary::for_world(folder.path());
}

TEST(Bestiary, AWorldAddsKindsAndChangesKeysHoweverItsFileWasSaved) {
  for (const std::string& text : test::saved_forms(
           "[Wolf]\nHealth = 9\n[bear]\nmodel = \"Boar\"\nwidth = 2\ntemper = \"Defensive\"\nspawn_on = [\"SAND\"]\n"
           "drops = [{ Item = \"Club\", chance = 0.1 }]\n")) {
    const Bestiary bestiary = with_file(text);
    EXPECT_EQ(bestiary.named("wolf").health, 9);
    EXPECT_EQ(bestiary.named("wolf").damage, 8);
    const MonsterKind& bear = bestiary.named("BEAR");
    EXPECT_EQ(bear.model, "boar");
    EXPECT_EQ(bear.physique.radius, 1);
    EXPECT_EQ(bear.temper, MonsterKind::Temper::kDefensive);
    EXPECT_EQ(bear.spawn_on, std::vector{Block::kSand});
    EXPECT_EQ(bear.drops.at(0).item, item_named("club"));
    EXPECT_EQ(bear.drops.at(0).chance, 0.1);
  }
}

TEST(Bestiary, NamesTheFileTheLineAndTheCauseOfEachMistake) {
  const std::map<std::string, std::string> causes{
      {"helth = 5", "Did you mean 'health'"},
      {"health = 0", "from 1 to 100000"},
      {"health = 2.5", "whole number"},
      {"height = nan", "from 0.3 to 4"},
      {"temper = \"cross\"", "hostile or defensive or timid"},
      {"model = \"../x\"", "without its ending"},
      {"spawn_on = \"grass\"", "a list"},
      {"spawn_on = [\"gras\"]", "Did you mean 'grass'"},
      {"spawn_on = [\"water\"]", "stood on"},
      {"spawn_biomes = \"forest\"", "a list"},
      {"spawn_biomes = [\"moon\"]", "meadow or forest"},
      {"drops = [{ item = \"clubb\" }]", "Did you mean 'club'"},
      {"drops = [{ chance = 1 }]", "no item"},
      {"drops = [\"club\"]", "a list of up to 16"},
      {"[\"two words\"]", "a kind's name"},
      {"[IMP]", "set twice"},
      {"health = ", ""},
  };
  for (const auto& mistake : causes) {
    EXPECT_THAT(test::error_of([&] { with_file("[imp]\n" + mistake.first + "\n"); }),
                AllOf(testing::ContainsRegex("monsters.toml:[12]: "), HasSubstr(mistake.second)));
  }
  EXPECT_THAT(test::error_of([] { with_file("health = 5\n"); }), HasSubstr("belongs to no kind"));
}

}  // namespace
}  // namespace wold
