#include "server/admin/chunk_tasks.hpp"
#include "shared/base/calendar.hpp"
#include "shared/base/text.hpp"
#include "shared/content/water.hpp"
#include "shared/voxel/ray_cast.hpp"

namespace wold {
namespace {

using enum Command::Effect;

// Newest first, each with its one change.
std::vector<HistoryRecord> history_of(Archive& archive, BlockPos at) {
  constexpr size_t kMostShown = 10;
  std::vector<HistoryRecord> acts;
  archive.for_each_act(chunk_of(at), [&](HistoryRecord act) {
    std::erase_if(act.changes, [&](BlockChange change) { return change.index != index_in_chunk(at); });
    if (!act.changes.empty()) acts.push_back(std::move(act));
    return acts.size() < kMostShown;
  });
  return acts;
}

BlockPos block_meant(const Invocation& call) {
  constexpr double kAimBlocks = 64;
  if (call.args.size() == 3) return call.position(0);
  const Player* caller = call.server.game.players.find(call.actor);
  if (caller == nullptr || !call.args.empty())
    throw Error("Give all of X Y Z. In chat, none means the block that you aim at.");
  const glm::dvec3 eye = caller->bulk().eye();
  const auto hit =
      cast_ray(call.server.game.world, eye, eye + caller->controls.look.direction() * kAimBlocks, is_tangible);
  if (!hit) throw Error("You aim at no block. Go nearer, or give X Y Z.");
  return hit->block;
}

Progress inspect(const Invocation& call) {
  const BlockPos at = block_meant(call);
  const auto question = [at](Archive& archive) { return history_of(archive, at); };
  return [at, poll = call.server.archive.ask_when_saved(call.server.game.store,
                                                        question)]() mutable -> std::optional<Reply> {
    const std::vector<HistoryRecord>* acts = poll();
    if (acts == nullptr) return std::nullopt;
    std::vector<std::string> lines;
    nlohmann::json list = nlohmann::json::array();
    for (const HistoryRecord& act : *acts) {
      const std::string_view before = plain_name(act.changes[0].before);
      const std::string_view after = plain_name(act.changes[0].after);
      lines.push_back(fmt::format("{}, {} ago: {} changed {} to {}{}", date_text(act.unix_ms),
                                  rough_duration_text((unix_ms_now() - act.unix_ms) / 1000), printable(act.actor),
                                  before, after,
                                  act.rollback != 0 ? fmt::format(", in rollback {}", act.rollback) : ""));
      list.push_back({{"unix_ms", act.unix_ms}, {"actor", act.actor}, {"before", before}, {"after", after}});
      if (act.rollback != 0) list.back()["rollback"] = act.rollback;
    }
    lines.insert(lines.begin(),
                 fmt::format("{} the block at {} {} {}{}", lines.empty() ? "History has no change to" : "Changes to",
                             at.x, at.y, at.z, lines.empty() ? "." : ":"));
    return Reply{join(lines, "\n"), {{"changes", list}}};
  };
}

Progress rollback(const Invocation& call) {
  RollbackScope scope{call.args[0], unix_ms_now() - 1000 * call.seconds(1)};
  if (call.args.size() == 2) return start_rollback(call, scope);
  if (lower_case(call.args.back()).ends_with("preview")) throw Error("Write that as --preview.");

  const Player* caller = call.server.game.players.find(call.actor);
  if (call.args.size() != 6 && (call.args.size() != 3 || caller == nullptr)) {
    throw Error("Give all of X Y Z RADIUS. In chat, RADIUS alone is around yourself.");
  }
  scope.centre = call.args.size() == 6 ? call.position(2) : block_at(caller->body.feet);
  scope.radius = call.whole_number(call.args.size() - 1, "RADIUS", 0, 4 * kWorldRadius);
  return start_rollback(call, scope);
}

Progress undo(const Invocation& call) {
  const auto last = static_cast<int>(call.server.game.last_rollback);
  if (last == 0) throw Error("History holds no rollback to undo.");
  return start_rollback(call, {.rollback = call.args.empty() ? last : call.whole_number(0, "ROLLBACK", 1, last)});
}

}  // namespace

std::vector<Command> history_commands() {
  return {
      {"inspect", "[X Y Z]", "Says who changed a block, and when", Role::kModerator, kReads, inspect},
      {"rollback", "NAME DURATION [X Y Z RADIUS] [--preview]", "Undoes one name's recent edits", Role::kModerator,
       kWrites, rollback},
      {"undo", "[ROLLBACK] [--preview]", "Takes back a rollback, by default the last", Role::kModerator, kWrites, undo},
  };
}

}  // namespace wold
