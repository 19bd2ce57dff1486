#include "server/admin/command.hpp"
#include "shared/base/log.hpp"
#include "shared/base/statistics.hpp"
#include "shared/base/text.hpp"

namespace wold {
namespace {

using enum Command::Effect;

Progress help(const Invocation& call) {
  const Command* asked = call.args.empty() ? nullptr : &find_command(call.args[0]);
  std::vector<std::string> lines;
  nlohmann::json names = nlohmann::json::array();
  for (const Command& command : command_table()) {
    if (asked != nullptr ? asked != &command : call.role < command.role) continue;
    lines.push_back(fmt::format("{:<36}{}", fmt::format("{} {}", command.name, command.usage), command.summary));
    names.push_back(command.name);
  }
  return Reply{join(lines, "\n"), {{"commands", names}}};
}

Progress status(const Invocation& call) {
  const auto& [game, gateway, stats, wakeup, stopping] = call.server;
  const std::vector<double> ticks = stats.tick_ms();
  const double median = percentile(ticks, 0.5);
  const double p99 = percentile(ticks, 0.99);
  const double longest = percentile(ticks, 1);
  const double memory = resident_mib();
  const size_t players = game.players.all().size();
  return Reply{fmt::format("players      {} of {}\nmonsters     {} active\nchunks       {} loaded\ntick         {:.2f} "
                           "ms median, {:.2f} p99, {:.2f} longest\n"
                           "memory       {:.0f} MiB\nsaving       {}\naddress      {}\nfingerprint  {}",
                           players, game.settings.max_players, game.monsters.count_active(), game.world.loaded_count(),
                           median, p99, longest, memory, game.store.failing() ? "FAILING, see the log" : "works",
                           gateway.address().text(), gateway.fingerprint()),
               {{"players", players},
                {"monsters", game.monsters.count_active()},
                {"chunks_loaded", game.world.loaded_count()},
                {"tick_ms", {{"p50", median}, {"p99", p99}, {"max", longest}}},
                {"systems_ms", stats.mean_ms_by_system()},
                {"rss_mib", memory},
                {"saving", !game.store.failing()},
                {"address", gateway.address().text()},
                {"fingerprint", gateway.fingerprint()}}};
}

Progress say(const Invocation& call) {
  const std::string text = call.text_from(0);
  log::info("<{}> {}", call.actor, text);
  call.server.gateway.broadcast(msg::Chat{call.actor, text});
  return Reply{"Said."};
}

Progress stop(const Invocation& call) {
  call.server.stop_requested = true;
  return Reply{"Stopped."};
}

}  // namespace

std::vector<Command> server_commands() {
  return {
      {"help", "[COMMAND]", "Lists the commands", Role::kPlayer, kReads, help},
      {"status", "", "Shows the server's load and address", Role::kAdmin, kReads, status},
      {"say", "TEXT...", "Speaks to every player", Role::kAdmin, kReads, say},
      {"stop", "", "Saves the world and ends the server", Role::kAdmin, kReads, stop},
  };
}

}  // namespace wold
