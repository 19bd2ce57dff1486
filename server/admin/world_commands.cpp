#include "server/admin/chunk_tasks.hpp"
#include "shared/base/text.hpp"
#include "shared/content/water.hpp"

namespace wold {
namespace {

using enum Command::Effect;

constexpr int kMinutesPerDay = 24 * 60;

Progress get_block(const Invocation& call) {
  const BlockPos at = call.position(0);
  return [at, slot = call.server.game.world.hold(chunk_of(at))]() -> std::optional<Reply> {
    if (!slot->arrived()) return std::nullopt;
    if (slot->state() == ChunkSlot::State::kFailed) throw Error("That block's chunk is damaged. The log says how.");
    const std::string name(plain_name(slot->chunk().get(index_in_chunk(at))));
    return Reply{name, {{"block", name}}};
  };
}

Progress set_block(const Invocation& call) {
  const BlockPos at = call.position(0);
  return start_fill(call, {at, at}, block_named(call.args[3]));
}

Progress fill(const Invocation& call) {
  return start_fill(call, call.box(0), block_named(call.args[6]));
}

Progress pregen(const Invocation& call) {
  return start_pregen(call, call.box(0));
}

Progress set_spawn(const Invocation& call) {
  Game& game = call.server.game;
  const BlockPos at = game.record.spawn = call.position(0);
  game.save_record();
  return Reply{fmt::format("The spawn point is at {} {} {}.", at.x, at.y, at.z)};
}

int parse_minutes(std::string_view text) {
  const size_t colon = std::min(text.find(':'), text.size());
  const auto hours = parse_number<unsigned>(text.substr(0, colon));
  const auto minutes = parse_number<unsigned>(colon + 3 == text.size() ? text.substr(colon + 1) : "");
  if (!hours || !minutes || *hours > 23 || *minutes > 59) {
    throw Error("'{}' is not a time. Write HH:MM, from 00:00 to 23:59.", text);
  }
  return static_cast<int>(*hours * 60 + *minutes);
}

Progress time(const Invocation& call) {
  Game& game = call.server.game;
  if (!call.args.empty()) {
    game.record.time_of_day = static_cast<double>(parse_minutes(call.args[0])) / kMinutesPerDay;
    game.save_record();
    call.server.gateway.broadcast(game.clock());
  }
  const int minutes = static_cast<int>(game.record.time_of_day * kMinutesPerDay + 1e-6) % kMinutesPerDay;
  const std::string shown = fmt::format("{:02}:{:02}", minutes / 60, minutes % 60);
  return Reply{fmt::format("It is {}.", shown), {{"time", shown}}};
}

}  // namespace

std::vector<Command> world_commands() {
  return {
      {"getblock", "X Y Z", "Names the block at a place", Role::kModerator, kReads, get_block},
      {"setblock", "X Y Z BLOCK", "Changes one block", Role::kAdmin, kWrites, set_block},
      {"fill", "X1 Y1 Z1 X2 Y2 Z2 BLOCK", "Fills a box, both corners included", Role::kAdmin, kWrites, fill},
      {"road", "X1 Y1 Z1 X2 Y2 Z2 [MORE...]", "Lays a road through points", Role::kAdmin, kWrites, start_road},
      {"pregen", "X1 Y1 Z1 X2 Y2 Z2", "Generates and stores the land in a box", Role::kAdmin, kWrites, pregen},
      {"setspawn", "X Y Z", "Moves the spawn point", Role::kAdmin, kWrites, set_spawn},
      {"time", "[HH:MM]", "Shows or sets the time of day", Role::kAdmin, kWritesIfGiven, time},
  };
}

}  // namespace wold
