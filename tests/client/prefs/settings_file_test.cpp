#include "client/prefs/settings_file.hpp"

#include <GLFW/glfw3.h>
#include <gmock/gmock.h>

#include "client/gl/window.hpp"
#include "client/prefs/key_names.hpp"
#include "shared/base/files.hpp"
#include "tests/support/files.hpp"

namespace wold {
namespace {

using namespace test;
using testing::ElementsAre;
using testing::HasSubstr;

class SettingsFileTest : public testing::Test {
 protected:
  Preferences read(const std::string& text) {
    write_private_file(path, text);
    return file.read();
  }

  TempFolder folder;
  std::filesystem::path path = folder / "settings.toml";
  SettingsFile file{path};
};

TEST_F(SettingsFileTest, EverySettingSurvivesASave) {
  Preferences changed{Quality::kHigh, 1.35, 64, 0, 95, true, false, 60, 2.5, true, 1.25, 0.15, "Ann", "[::1]:7600"};
  for (size_t i = 0; i < kActionKinds.size(); ++i) changed.keys.bind(static_cast<Action>(i), GLFW_KEY_BACKSLASH);
  changed.hints_used.set();
  for (const Preference& preference : preference_table())
    EXPECT_NE(preference.write(changed), preference.write({})) << "this test leaves out " << preference.key;

  EXPECT_EQ(file.read(), Preferences{});
  file.save_changes({}, changed);
  EXPECT_EQ(file.read(), changed);
  EXPECT_EQ(file.problem(), "");
}

TEST_F(SettingsFileTest, ReadsTheSameHoweverItWasSaved) {
  for (const std::string& form :
       saved_forms("Quality = 'LOW'\nview = 96.0\nVSync = 'False'\n[Keys]\nJump = 'right_ctrl'\n")) {
    Preferences wanted{.quality = Quality::kLow, .view_blocks = 96, .vsync = false};
    wanted.keys.bind(Action::kJump, GLFW_KEY_RIGHT_CONTROL);
    EXPECT_EQ(read(form), wanted);
    EXPECT_EQ(file.problem(), "");
  }
}

TEST_F(SettingsFileTest, SavesNeitherAFlagNorOverAnotherWritersChange) {
  Preferences before = read("view = 96\n");
  before.view_blocks = 32;
  Preferences after = before;
  after.volume = 0.5;
  write_private_file(path, "view = 96\nfield_of_view = 90\n");
  file.save_changes(before, after);
  EXPECT_EQ(file.read(), (Preferences{.view_blocks = 96, .field_of_view = 90, .volume = 0.5}));
}

TEST_F(SettingsFileTest, AFaultIsNamedWithItsLineAndTheFileIsKept) {
  for (const auto& [line, cause] : std::initializer_list<std::pair<std::string, std::string>>{
           {"view = 9000", "from 16 to 512, not '9000'"},
           {"view = 64.5", "a whole number"},
           {"brightness = nan", "from 0.5 to 3"},
           {"vsync = 'maybe'", "true or false"},
           {"quality = high", "double quotes"},
           {"volune = 1", "Did you mean 'volume'?"},
           {"name = 'a b'", "A name is"},
           {"listen = 'a:b'", "not an address"},
           {"keys.jump = 'Escape'", "not a key that can be bound"},
           {"keys.jump = 'Spcae'", "Did you mean 'space'?"},
       }) {
    const std::string text = "field_of_view = 90\n" + line + "\n";
    read(text);
    EXPECT_THAT(file.problem(), testing::AllOf(testing::StartsWith(path.string() + ":2: "), HasSubstr(cause)));
    file.save_changes({}, {.volume = 0});
    EXPECT_EQ(read_file(path, 100), text);
  }
}

TEST_F(SettingsFileTest, WhatIsSoundInABrokenFileCountsAndOutlivesSettingItAside) {
  const std::string text = "view = 1\nvolume = 0.25\n";
  for (const char* name : {"settings.toml.broken", "settings.toml.broken2"}) {
    EXPECT_EQ(read(text), Preferences{.volume = 0.25});
    EXPECT_EQ(file.set_aside(), folder / name);
    EXPECT_EQ(read_file(folder / name, 100), text);
    EXPECT_EQ(file.read(), Preferences{.volume = 0.25});
    EXPECT_EQ(file.problem(), "");
  }
}

TEST(Bindings, StartWithAKeyEachAndNoneShared) {
  const Bindings keys;
  for (size_t i = 0; i < kActionKinds.size(); ++i) {
    const auto action = static_cast<Action>(i);
    EXPECT_THAT(keys.actions_of(keys.key_of(action)), ElementsAre(action));
  }
}

TEST(Bindings, ASharedKeyIsAConflictButNoKeyIsNot) {
  Bindings keys;
  keys.bind(Action::kMap, GLFW_KEY_W);
  EXPECT_THAT(keys.rivals_of(Action::kForward), ElementsAre(Action::kMap));
  EXPECT_THAT(keys.rivals_of(Action::kMap), ElementsAre(Action::kForward));
  keys.bind(Action::kMap, kNoKey);
  keys.bind(Action::kFly, kNoKey);
  EXPECT_THAT(keys.rivals_of(Action::kMap), testing::IsEmpty());
}

TEST(KeyNames, AreGlfwsAndEachLeadsBackToItsKey) {
  for (const auto& [key, name] : std::initializer_list<std::pair<int, const char*>>{
           {GLFW_KEY_GRAVE_ACCENT, "`"},
           {GLFW_KEY_LEFT, "Left"},
           {GLFW_KEY_END, "End"},
           {GLFW_KEY_PAUSE, "Pause"},
           {GLFW_KEY_KP_EQUAL, "Pad ="},
           {GLFW_KEY_MENU, "Menu"},
           {kFirstButton + GLFW_MOUSE_BUTTON_MIDDLE, "Middle click"},
       }) {
    EXPECT_EQ(name_of_key(key), name);
  }
  for (int key = 0; key <= kFirstButton + GLFW_MOUSE_BUTTON_LAST; ++key) {
    if (name_of_key(key).empty()) continue;
    EXPECT_EQ(key_named(name_of_key(key)), key);
  }
}

}  // namespace
}  // namespace wold
