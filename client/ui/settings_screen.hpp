#pragma once

#include <optional>

#include "client/gl/window.hpp"
#include "client/prefs/settings_file.hpp"

namespace wold::ui {

// Changes the preferences in place. Whoever owns them applies and saves them.
class SettingsScreen {
 public:
  SettingsScreen(Preferences& preferences, SettingsFile& file) : preferences_(preferences), file_(file) {}

  // Takes the key for an action that waits for one, and then gives true.
  bool route(const InputEvent& event);
  // True when the player is done.
  bool draw();

 private:
  void draw_problem();
  void draw_picture();
  void draw_comfort();
  void draw_keys();
  void draw_key(Action action, float width);

  Preferences& preferences_;
  SettingsFile& file_;
  size_t page_ = 0;
  std::optional<Action> awaited_;
  std::string set_aside_at_;
};

}  // namespace wold::ui
