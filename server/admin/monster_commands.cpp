#include "server/admin/command.hpp"
#include "shared/base/error.hpp"
#include "shared/base/text.hpp"

namespace wold {
namespace {

using enum Command::Effect;

// Looks near the given height first, so that the usual case loads little.
class Spawn {
 public:
  explicit Spawn(const Invocation& call)
      : server_(call.server),
        kind_(call.server.game.bestiary.named(call.args[0])),
        at_(call.position(1)),
        count_(call.args.size() > 4 ? call.whole_number(4, "COUNT", 1, Monsters::kMostKept) : 1) {}

  std::optional<Reply> operator()() {
    const World& world = server_.game.world;
    for (; all_arrived(land_); hold_more()) {
      if (land_.empty()) continue;
      if (const auto feet = standing_room_near(world, kind_.physique, at_, reach_)) return add_at(*feet);
      if (!searched_all()) continue;
      if (const auto feet = floating_room_near(world, kind_.physique, at_, reach_)) return add_at(*feet);
      throw Error("The column at {} {} has no room for a {}. Choose another place.", at_.x, at_.z, kind_.name);
    }
    return std::nullopt;
  }

 private:
  // Up to the sky and the sea's surface, and well into the ground.
  bool searched_all() const {
    constexpr int kMargin = 64;
    const int top = server_.game.world.sky_starts_at(at_);
    return reach_ >= std::max(std::abs(top - at_.y), top < 0 ? std::abs(at_.y) : 0) + kMargin;
  }

  void hold_more() {
    reach_ = land_.empty() ? 16 : 2 * reach_;
    const BlockPos extent(2, reach_ + Physique::kTallest + 2, 2);
    const BlockPos edge(kWorldRadius, kWorldHeight, kWorldRadius);
    land_ = server_.game.world.hold(BlockBox{at_ - extent, at_ + extent}.clipped_to({-edge, edge}));
  }

  Reply add_at(glm::dvec3 feet) {
    Game& game = server_.game;
    if (const size_t kept = game.monsters.count_kept(); kept + count_ > Monsters::kMostKept) {
      throw Error("{} were spawned already, and the limit is {}. Remove some with 'despawn'.", counted(kept, "monster"),
                  Monsters::kMostKept);
    }
    const int level = monster_level_at(feet, game.record.spawn);
    for (int i = 0; i < count_; ++i) game.monsters.add(kind_, feet, level, true);
    const BlockPos at = block_at(feet);
    return {fmt::format("Spawned {} {} of level {} at {} {} {}.", count_, kind_.name, level, at.x, at.y, at.z),
            {{"spawned", count_}, {"level", level}, {"x", at.x}, {"y", at.y}, {"z", at.z}}};
  }

  CommandTarget& server_;
  const MonsterKind& kind_;
  BlockPos at_;
  int count_;
  int reach_ = 0;
  std::vector<ChunkHold> land_;
};

Progress spawn(const Invocation& call) {
  return Spawn(call);
}

MonsterFilter filter_of(const Invocation& call) {
  MonsterFilter filter;
  if (!call.args.empty() && lower_case(call.args[0]) != "all") filter.kind = lower_case(call.args[0]);
  if (call.args.size() <= 1) return filter;
  if (call.args.size() != 5) throw Error("Give all of X Y Z RADIUS, or none of them.");
  filter.centre = feet_in(call.position(1));
  filter.radius = call.whole_number(4, "RADIUS", 0, 4 * kWorldRadius);
  return filter;
}

Progress despawn(const Invocation& call) {
  const MonsterFilter filter = filter_of(call);
  struct Result {
    bool done = false;
    std::optional<size_t> removed;
  };
  auto result = std::make_shared<Result>();
  call.server.game.monsters.remove_all(filter, [result](std::optional<size_t> removed) { *result = {true, removed}; });
  return [result, kind = filter.kind, &bestiary = call.server.game.bestiary]() -> std::optional<Reply> {
    if (!result->done) return std::nullopt;
    if (!result->removed) throw Error("The stored monsters cannot be read, so none was removed. See the log.");
    // A kind that has left monsters.toml can still be removed; only one that matches nothing is a slip.
    if (kind && result->removed == 0) bestiary.named(*kind);
    return Reply{fmt::format("Removed {}.", counted(*result->removed, "monster")), {{"removed", *result->removed}}};
  };
}

Progress list_monsters(const Invocation& call) {
  constexpr size_t kMostListed = 200;
  constexpr size_t kMostPrinted = 12;
  const MonsterFilter filter = filter_of(call);
  if (filter.kind) call.server.game.bestiary.named(*filter.kind);
  std::vector<std::string> lines;
  nlohmann::json list = nlohmann::json::array();
  size_t count = 0;
  for (const auto& [id, monster] : call.server.game.monsters.all()) {
    const glm::dvec3 feet = monster.body.feet;
    if (!monster.active || monster.dead() || !filter.matches(monster.kind->name, feet) || ++count > kMostListed)
      continue;
    const std::string_view mood = kMoodNames.at(static_cast<size_t>(monster.mood));
    list.push_back({{"id", id},
                    {"kind", monster.kind->name},
                    {"level", monster.level},
                    {"health", monster.health},
                    {"mood", mood},
                    {"x", feet.x},
                    {"y", feet.y},
                    {"z", feet.z}});
    if (count > kMostPrinted) continue;
    const BlockPos at = block_at(feet);
    lines.push_back(fmt::format("{} of level {} at {} {} {}, health {} of {}, {}", monster.kind->name, monster.level,
                                at.x, at.y, at.z, monster.health, monster.max_health, mood));
  }
  lines.push_back(counted(count, "monster") + " active.");
  return Reply{join(lines, "\n"), {{"count", count}, {"monsters", list}}};
}

}  // namespace

std::vector<Command> monster_commands() {
  return {
      {"spawn", "KIND X Y Z [COUNT]", "Adds monsters that stay active until killed", Role::kAdmin, kWrites, spawn},
      {"despawn", "KIND|all [X Y Z RADIUS]", "Removes monsters, stored ones too", Role::kAdmin, kWrites, despawn},
      {"monsters", "[KIND|all] [X Y Z RADIUS]", "Lists the active monsters", Role::kModerator, kReads, list_monsters},
  };
}

}  // namespace wold
