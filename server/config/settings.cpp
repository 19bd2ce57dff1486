#include "server/config/settings.hpp"

#include <arpa/inet.h>

#include <algorithm>
#include <set>
#include <sstream>
#include <variant>

#include "shared/base/calendar.hpp"
#include "shared/base/clip.hpp"
#include "shared/base/error.hpp"
#include "shared/base/text.hpp"
#include "shared/toml/toml_file.hpp"

namespace wold {
namespace {

struct Whole {
  int Settings::*field;
  int least;
  int most;

  std::string range() const { return fmt::format("a whole number from {} to {}", least, most); }
  bool assign(Settings& settings, std::string_view text) const {
    const auto number = parse_number<int>(text);
    if (!number || *number < least || *number > most) return false;
    settings.*field = *number;
    return true;
  }
};

struct Switch {
  bool Settings::*field;

  static std::string range() { return "true or false"; }
  bool assign(Settings& settings, std::string_view text) const {
    const std::string word = lower_case(text);
    if (word != "true" && word != "false") return false;
    settings.*field = word == "true";
    return true;
  }
};

struct Choice {
  std::string Settings::*field;
  std::vector<std::string> choices;

  std::string range() const { return join(choices, " or "); }
  bool assign(Settings& settings, std::string_view text) const {
    if (std::ranges::find(choices, lower_case(text)) == choices.end()) return false;
    settings.*field = lower_case(text);
    return true;
  }
};

struct Text {
  std::string Settings::*field;
  size_t most;

  std::string range() const { return fmt::format("UTF-8 text of up to {} characters", most); }
  bool assign(Settings& settings, std::string_view text) const {
    if (!is_utf8(text) || count_characters(text) > most) return false;
    settings.*field = text;
    return true;
  }
};

struct Duration {
  int64_t Settings::*field;
  std::string none;  // the word for 0

  std::string range() const { return fmt::format("a duration such as 30m, 12h or 7d, or {}", none); }
  bool assign(Settings& settings, std::string_view text) const {
    const auto seconds = lower_case(text) == none ? 0 : parse_duration(text);
    if (!seconds || (*seconds == 0 && lower_case(text) != none)) return false;
    settings.*field = *seconds;
    return true;
  }
};

struct Host {
  std::string Settings::*field;

  static std::string range() { return "an IP address of this machine, such as 127.0.0.1 or ::"; }
  bool assign(Settings& settings, std::string_view text) const {
    in6_addr ignored{};
    const std::string host(text);
    if (::inet_pton(AF_INET, host.c_str(), &ignored) != 1 && ::inet_pton(AF_INET6, host.c_str(), &ignored) != 1)
      return false;
    settings.*field = host;
    return true;
  }
};

struct Setting {
  std::string key;
  std::variant<Whole, Switch, Choice, Text, Duration, Host> kind;
  std::string meaning;
  bool needs_restart = false;
};

const std::vector<Setting>& table() {
  static const std::vector<Setting> settings{
      {"motd", Text{&Settings::motd, 256}, "The greeting"},
      {"max_players", Whole{&Settings::max_players, 1, 100'000}, "How many may be in at once"},
      {"max_view", Whole{&Settings::max_view, 32, 512}, "The longest view that a player is sent, in blocks"},
      {"max_horizon", Whole{&Settings::max_horizon, 0, 32'000}, "How far off a player may see land, in blocks"},
      {"spawn_radius", Whole{&Settings::spawn_radius, 0, 100'000}, "New players are scattered within it"},
      {"spawn_protection", Whole{&Settings::spawn_protection, 0, 100'000}, "The radius in which only admins build"},
      {"monsters", Switch{&Settings::monsters}, "Natural spawning of monsters"},
      {"monster_cap", Whole{&Settings::monster_cap, 0, 100}, "The most that spawn in an area of 64 by 64 blocks"},
      {"monster_free_radius", Whole{&Settings::monster_free_radius, 0, 100'000},
       "None spawn this near the spawn point"},
      {"pvp", Switch{&Settings::pvp}, "Whether players can hurt each other"},
      {"creative", Switch{&Settings::creative}, "Creative mode for all whom the command has not set otherwise"},
      {"claim_quota", Whole{&Settings::claim_quota, 0, 1000}, "How many chunks each player may claim"},
      {"teleport_cooldown", Duration{&Settings::teleport_cooldown, "none"}, "The time between a player's teleports"},
      {"day_seconds", Whole{&Settings::day_seconds, 0, 10'000'000}, "The length of a day; 0 stops the clock"},
      {"password_cost", Choice{&Settings::password_cost, {"normal", "minimal"}}, "The work of hashing a password"},
      {"connections_per_address", Whole{&Settings::connections_per_address, 1, 100'000},
       "How many one address may have open"},
      {"limit_loopback", Switch{&Settings::limit_loopback}, "Whether the limits by address hold for this machine too"},
      {"connection_timeout", Whole{&Settings::connection_timeout, 2, 600},
       "The seconds that a login may take, or a client be silent or not read"},
      {"login_kept", Duration{&Settings::login_kept, "never"}, "How long an unused saved login lasts"},
      {"generator", Choice{&Settings::generator, {"wilds", "hills", "flat"}}, "The land of a new world"},
      {"history_kept", Duration{&Settings::history_kept, "forever"}, "How far back inspect and rollback reach"},
      {"backup_every", Duration{&Settings::backup_every, "never"}, "The time between scheduled backups"},
      {"backups_kept", Whole{&Settings::backups_kept, 1, 10'000}, "How many scheduled backups are kept"},
      {"metrics_port", Whole{&Settings::metrics_port, 0, 65'535}, "Serves /metrics to Prometheus; 0 is off", true},
      {"metrics_host", Host{&Settings::metrics_host}, "Where /metrics is served; it asks for no password", true},
  };
  return settings;
}

void assign(Settings& settings, const std::string& place, std::string_view key, std::string_view value) {
  const auto setting = std::ranges::find(table(), lower_case(key), &Setting::key);
  if (setting == table().end()) {
    std::vector<std::string> keys;
    for (const Setting& known : table()) keys.push_back(known.key);
    throw Error("{}: unknown setting '{}'.{} The settings are: {}.", place, key, suggest(key, keys), join(keys, ", "));
  }
  std::visit(
      [&](const auto& kind) {
        if (kind.assign(settings, value)) return;
        throw Error("{}: {} must be {}, not '{}'.", place, setting->key, kind.range(), clipped(value));
      },
      setting->kind);
}

template <typename Value>
std::string as_toml(const Value& value) {
  std::ostringstream text;
  text << toml::toml_formatter(toml::value(value), toml::format_flags::allow_unicode_strings);
  return text.str();
}

template <typename Kind>
std::string value_of(const Kind& kind, const Settings& settings) {
  return as_toml(settings.*kind.field);
}

std::string value_of(const Duration& kind, const Settings& settings) {
  return as_toml(settings.*kind.field == 0 ? kind.none : duration_text(settings.*kind.field));
}

}  // namespace

void apply_settings_file(Settings& settings, const std::filesystem::path& file) {
  const toml::table parsed = read_toml_file(file);
  for (const TomlEntry& entry : entries_of(parsed, file)) {
    if (!entry.value.is_value()) {
      throw Error("{}: '{}' is a section or a list. Write each setting as key = value.", entry.place, entry.key);
    }
    assign(settings, entry.place, entry.key, entry.text());
  }
}

void apply_assignment(Settings& settings, std::string_view key_equals_value) {
  const size_t equals = key_equals_value.find('=');
  if (equals == std::string_view::npos) throw Error("--set takes KEY=VALUE, not '{}'.", key_equals_value);
  std::string_view value = trim(key_equals_value.substr(equals + 1));
  if (value.size() >= 2 && value.starts_with('"') && value.ends_with('"')) value = value.substr(1, value.size() - 2);
  assign(settings, "--set", trim(key_equals_value.substr(0, equals)), value);
}

Settings SettingsSource::read() const {
  Settings settings;
  std::error_code unreachable;
  if (!file_is_optional || exists(file, unreachable)) apply_settings_file(settings, file);
  for (const std::string& assignment : assignments) apply_assignment(settings, assignment);
  return settings;
}

SettingsChange adopt_settings(Settings& settings, const Settings& fresh) {
  SettingsChange change;
  for (const Setting& setting : table()) {
    const auto adopt = [&](const auto& kind) {
      if (settings.*kind.field == fresh.*kind.field) return;
      (setting.needs_restart ? change.needs_restart : change.applied).push_back(setting.key);
      if (!setting.needs_restart) settings.*kind.field = fresh.*kind.field;
    };
    std::visit(adopt, setting.kind);
  }
  return change;
}

std::vector<SettingLine> list_settings(const Settings& settings) {
  std::vector<SettingLine> lines;
  for (const Setting& setting : table()) {
    const auto add = [&](const auto& kind) {
      lines.push_back({setting.key, value_of(kind, settings), kind.range(),
                       setting.meaning + (setting.needs_restart ? ". Needs a restart" : "")});
    };
    std::visit(add, setting.kind);
  }
  return lines;
}

std::string describe_settings(const Settings& settings) {
  std::vector<std::string> entries;
  for (const auto& [key, value, range, meaning] : list_settings(settings)) {
    entries.push_back(fmt::format("# {} ({})\n{} = {}", meaning, range, key, value));
  }
  return join(entries, "\n");
}

std::string settings_template() {
  std::string text =
      "# Wold's settings, each at its default. To change one, take the # off its line and give it a value.\n"
      "# The command 'reload' reads this file again.\n";
  for (const auto& [key, value, range, meaning] : list_settings({})) {
    text += fmt::format("\n# {}.\n# Takes {}.\n#{} = {}\n", meaning, range, key, value);
  }
  return text;
}

}  // namespace wold
