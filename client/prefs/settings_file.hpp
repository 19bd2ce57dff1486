#pragma once

#include <filesystem>

#include "client/prefs/preferences.hpp"

namespace wold {

// The preferences on disk. A file with a fault gives what can be read of it, and is never written over.
class SettingsFile {
 public:
  explicit SettingsFile(std::filesystem::path file) : file_(std::move(file)) {}

  Preferences read();
  // Writes only what differs between the two. So a flag's value is not saved, and neither an editor's nor another
  // window's change is lost.
  void save_changes(const Preferences& before, const Preferences& after);
  // Moves a broken file out of the way, and starts a new one from what could be read. Gives where it went.
  std::filesystem::path set_aside();

  // Why the last read or save failed, with the file and the line; else empty.
  const std::string& problem() const { return problem_; }
  bool broken() const { return broken_; }

 private:
  void write(const Preferences& preferences);

  std::filesystem::path file_;
  std::string problem_;
  bool broken_ = false;
};

// In the XDG folder for settings.
std::filesystem::path settings_path();

// The text of a settings file.
std::string describe_preferences(const Preferences& preferences);

}  // namespace wold
