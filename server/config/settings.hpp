#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace wold {

// The defaults. The table in settings.cpp gives each one's range and meaning.
struct Settings {
  std::string motd = "Welcome to Wold!";
  int max_players = 2000;
  int max_view = 256;
  int spawn_radius = 6;
  int spawn_protection = 16;
  bool monsters = true;
  int monster_cap = 4;
  int monster_free_radius = 48;
  bool pvp = false;
  int day_seconds = 1200;
  std::string password_cost = "normal";
  std::string generator = "hills";
};

// Each throws an Error that names the place and the cause. Keys and choices may be in any letter case.
void apply_settings_file(Settings& settings, const std::filesystem::path& file);
void apply_assignment(Settings& settings, std::string_view key_equals_value);

// As TOML that reads back to the same settings.
std::string describe_settings(const Settings& settings);

}  // namespace wold
