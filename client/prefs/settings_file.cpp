#include "client/prefs/settings_file.hpp"

#include "shared/base/error.hpp"
#include "shared/base/files.hpp"
#include "shared/base/text.hpp"
#include "shared/toml/toml_file.hpp"

namespace wold {
namespace fs = std::filesystem;
namespace {

void read_entry(const std::string& section, const TomlEntry& entry, Preferences& preferences) {
  std::vector<std::string> known;
  for (const Preference& preference : preference_table()) {
    if (preference.section != section) continue;
    known.push_back(preference.key);
    if (preference.key != entry.key) continue;
    try {
      return preference.read(preferences, std::string(trim(entry.text())));
    } catch (const Error& failure) {
      throw Error("{}: {}: {}", entry.place, entry.key, failure.what());
    }
  }
  throw Error("{}: There is no setting '{}'{}.{}", entry.place, printable(entry.key),
              section.empty() ? "" : fmt::format(" under [{}]", printable(section)), suggest(entry.key, known));
}

// Reads on past a bad entry, and notes the first.
void read_table(const toml::table& table, const std::string& section, const fs::path& file, Preferences& preferences,
                std::string& problem) {
  for (const TomlEntry& entry : entries_of(table, file)) {
    try {
      if (section.empty() && entry.value.is_table()) {
        read_table(*entry.value.as_table(), entry.key, file, preferences, problem);
      } else {
        read_entry(section, entry, preferences);
      }
    } catch (const Error& failure) {
      if (problem.empty()) problem = failure.what();
    }
  }
}

}  // namespace

Preferences SettingsFile::read() {
  Preferences preferences;
  problem_.clear();
  try {
    std::error_code unreachable;
    if (exists(file_, unreachable)) read_table(read_toml_file(file_), "", file_, preferences, problem_);
  } catch (const Error& failure) {
    problem_ = failure.what();
  }
  broken_ = !problem_.empty();
  return preferences;
}

void SettingsFile::save_changes(const Preferences& before, const Preferences& after) {
  Preferences stored = read();
  if (broken_) return;
  for (const Preference& preference : preference_table()) {
    if (preference.write(before) != preference.write(after)) preference.copy(after, stored);
  }
  write(stored);
}

fs::path SettingsFile::set_aside() {
  const Preferences readable = read();
  if (!broken_) return {};
  fs::path aside = file_.string() + ".broken";
  std::error_code failure;
  for (int number = 2; exists(aside, failure); ++number) aside = fmt::format("{}.broken{}", file_.string(), number);
  fs::rename(file_, aside, failure);
  if (failure) {
    problem_ = fmt::format("Cannot move {}: {}. Check the folder's rights.", file_.string(), failure.message());
    return {};
  }
  problem_.clear();
  broken_ = false;
  write(readable);
  return aside;
}

void SettingsFile::write(const Preferences& preferences) {
  try {
    make_folder(file_.parent_path());
    // A link into somebody's collection of dotfiles stays a link.
    std::error_code unreachable;
    const fs::path target = fs::canonical(file_, unreachable);
    write_private_file(unreachable ? file_ : target, describe_preferences(preferences));
  } catch (const Error& failure) {
    problem_ = failure.what();
  }
}

fs::path settings_path() {
  return user_config_folder() / "settings.toml";
}

std::string describe_preferences(const Preferences& preferences) {
  std::string text = "# Wold's settings. The game writes this file afresh when one of them changes.\n";
  std::string section;
  for (const Preference& preference : preference_table()) {
    if (std::exchange(section, preference.section) != preference.section) text += fmt::format("\n[{}]\n", section);
    const std::string line = fmt::format("{} = {}", preference.key, preference.write(preferences));
    text += preference.help.empty() ? line + "\n" : fmt::format("{:<26} # {}\n", line, preference.help);
  }
  return text;
}

}  // namespace wold
