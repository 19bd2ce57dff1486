#include "server/admin/figures.hpp"
#include "server/game/friends.hpp"
#include "shared/base/calendar.hpp"
#include "shared/base/log.hpp"
#include "shared/base/text.hpp"

namespace wold {
namespace {

using enum Command::Effect;

Progress help(const Invocation& call) {
  constexpr size_t kColumn = 39;
  const Command* asked = call.args.empty() ? nullptr : &find_command(call.args[0]);
  std::vector<std::string> lines;
  nlohmann::json names = nlohmann::json::array();
  for (const Command& command : command_table()) {
    if (asked != nullptr ? asked != &command : call.role < command.role) continue;
    lines.push_back(
        fmt::format("{:<{}}  {}", fmt::format("{} {}", command.name, command.usage), kColumn, command.summary));
    if (asked != nullptr) lines.back() += fmt::format(" (for {}s)", name_of(command.role));
    names.push_back(command.name);
  }
  return Reply{join(lines, "\n"), {{"commands", names}}};
}

Progress status(const Invocation& call) {
  return status_of(call.server);
}

Progress say(const Invocation& call) {
  check_not_muted(call.server.game, call.actor);
  const std::string text = call.text_from(0);
  log::info("<{}> {}", call.actor, text);
  call.server.gateway.broadcast(msg::Chat{call.actor, text, msg::Chat::Kind::kPublic});
  return Reply{"Said."};
}

Progress reload(const Invocation& call) {
  Game& game = call.server.game;
  Settings fresh;
  try {
    fresh = call.server.settings_source.read();
    game.bestiary.update_from(Bestiary::for_world(game.folder));
  } catch (const Error& failure) {
    throw Error("{} The old settings stay.", failure.what());
  }
  const SettingsChange change = adopt_settings(game.settings, fresh);
  call.server.gateway.broadcast(game.clock());
  std::string text = change.applied.empty() ? "Reloaded; no setting changed."
                                            : fmt::format("Reloaded, with new {}.", join(change.applied, ", "));
  if (!change.needs_restart.empty())
    text += fmt::format(" Only a restart changes {}.", join(change.needs_restart, ", "));
  std::vector<std::string> kinds;
  for (const auto& known : game.bestiary.kinds()) kinds.push_back(known.first);
  text += fmt::format(" The kinds of monster are: {}.", join(kinds, ", "));
  return Reply{text, {{"changed", change.applied}, {"needs_restart", change.needs_restart}}};
}

Progress jobs(const Invocation& call) {
  std::map<int, std::string> by_id;
  nlohmann::json list = nlohmann::json::array();
  for (const auto& entry : call.server.tasks.running()) {
    by_id[entry->id] = fmt::format("{}; for {}", entry->describe(), entry->actor);
    list.push_back({{"id", entry->id},
                    {"command", entry->command},
                    {"actor", entry->actor},
                    {"percent", 100 * entry->task->share_done()}});
    if (const auto left = entry->seconds_left()) list.back()["seconds_left"] = *left;
  }
  std::vector<std::string> lines;
  lines.reserve(by_id.size());
  for (const auto& entry : by_id) lines.push_back(entry.second);
  return Reply{lines.empty() ? "No job is running." : join(lines, "\n"), {{"jobs", list}}};
}

Progress cancel(const Invocation& call) {
  const int id = call.whole_number(0, "JOB", 1, INT_MAX);
  for (const auto& entry : call.server.tasks.running()) {
    if (entry->id != id) continue;
    if (call.role < Role::kAdmin && entry->actor != call.actor)
      throw Error("That job is {}'s. Ask an admin.", entry->actor);
    entry->task->cancel();
    return Reply{fmt::format("Cancelling job {}.", id)};
  }
  throw Error("No job {} is running. 'jobs' lists those that are.", id);
}

Progress stop(const Invocation& call) {
  const std::string first = call.args.empty() ? "" : lower_case(call.args[0]);
  if (first == "cancel") {
    if (!call.server.stop.cancel()) throw Error("No countdown is running.");
    call.server.gateway.broadcast(msg::Chat{"", "The server will not stop after all."});
    return Reply{"The countdown is cancelled."};
  }
  // Any other word might be a slip for one of these, so it stops nothing.
  int64_t seconds = 0;
  if (!first.empty() && first != "now")
    seconds = parse_number<uint32_t>(first) ? *parse_number<uint32_t>(first) : call.seconds(0);
  call.server.stop.start(seconds, call.text_from(1));
  return Reply{seconds == 0 ? "Stopped."
                            : fmt::format("Stopping in {}. 'stop cancel' calls it off.", duration_text(seconds))};
}

}  // namespace

std::vector<Command> server_commands() {
  return {
      {"help", "[COMMAND]", "Lists the commands", Role::kPlayer, kReads, help},
      {"status", "", "Shows the server's load and address", Role::kModerator, kReads, status},
      {"say", "TEXT...", "Speaks to every player", Role::kModerator, kActs, say},
      {"jobs", "", "Shows the progress of long commands", Role::kModerator, kReads, jobs},
      {"cancel", "JOB", "Ends a long command", Role::kModerator, kActs, cancel},
      {"reload", "", "Reads the settings and the monster file again", Role::kAdmin, kActs, reload},
      {"stop", "[DURATION|now|cancel] [REASON...]", "Saves and ends the server, after a countdown", Role::kAdmin, kActs,
       stop},
  };
}

}  // namespace wold
