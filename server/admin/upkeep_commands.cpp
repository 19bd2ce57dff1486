#include "server/admin/backup_schedule.hpp"
#include "server/admin/chunk_tasks.hpp"
#include "server/upkeep/backups.hpp"
#include "server/upkeep/world_check.hpp"
#include "server/upkeep/world_map.hpp"
#include "shared/base/text.hpp"

namespace wold {
namespace {

using enum Command::Effect;

constexpr int kLargestMapRadius = 2048;

Progress backup(const Invocation& call) {
  const std::filesystem::path& world = call.server.game.folder;
  return make_backup_task(call.server,
                          call.args.empty() ? dated_backup_path(world, "manual") : call.file(0, "", kBackupFolderName));
}

Progress check(const Invocation& call) {
  Game& game = call.server.game;
  const auto file = call.args.empty() ? game.folder / kWorldFileName : call.file(0, "", kBackupFolderName);
  return std::make_shared<ThreadTask>(game.store, call.server.wakeup, [file](Meter& meter) {
    constexpr size_t kMostPrinted = 100;
    const WorldCheck found = check_world(file, meter);
    std::vector<std::string> lines = found.findings(kMostPrinted);
    lines.insert(lines.begin(), found.summary());
    nlohmann::json damaged = nlohmann::json::array();
    for (const auto& [chunk, cause] : found.damaged) {
      damaged.push_back({{"x", chunk.x}, {"y", chunk.y}, {"z", chunk.z}, {"cause", cause}});
    }
    return Reply{
        join(lines, " "), {{"chunks", found.chunks}, {"damaged", damaged}, {"faults", found.faults}}, !found.sound()};
  });
}

Progress repair(const Invocation& call) {
  return start_repair(call, call.file(0, "", kBackupFolderName));
}

Progress map(const Invocation& call) {
  Game& game = call.server.game;
  const std::filesystem::path file = call.file(0, ".png", "maps");
  const BlockPos centre{call.whole_number(1, "X", -kWorldRadius, kWorldRadius), 0,
                        call.whole_number(2, "Z", -kWorldRadius, kWorldRadius)};
  const int radius = call.whole_number(3, "RADIUS", 1, kLargestMapRadius);
  const auto draw = [world = game.folder, &generator = *game.generator, file, centre, radius](Meter& meter) {
    write_map(world, generator, centre, radius, file, meter);
    return Reply{fmt::format("Wrote {0}, of {1} by {1} blocks.", file.string(), 2 * radius + 1),
                 {{"file", file.string()}}};
  };
  return std::make_shared<ThreadTask>(game.store, call.server.wakeup, draw);
}

}  // namespace

std::vector<Command> upkeep_commands() {
  return {
      {"backup", "[FILE]", "Copies the world while people play", Role::kAdmin, kActs, backup},
      {"check", "[FILE]", "Lists the damage in the world, or in a backup", Role::kAdmin, kActs, check},
      {"repair", "FILE", "Rebuilds the damaged chunks from a backup and the history", Role::kAdmin, kWrites, repair},
      {"map", "FILE.png X Z RADIUS", "Draws the land from above", Role::kAdmin, kActs, map},
  };
}

}  // namespace wold
