#include "server/admin/command.hpp"
#include "shared/base/error.hpp"
#include "shared/base/text.hpp"

namespace wold {
namespace {

using enum Command::Effect;

constexpr int64_t kMaxFillChunks = 4096;
constexpr int kMinutesPerDay = 24 * 60;

// Works through a box a chunk at a time, with the next few loading meanwhile.
class Fill {
 public:
  Fill(const Invocation& call, const BlockBox& box, Block block)
      : server_(call.server), actor_(call.actor), box_(box), block_(block) {
    const glm::ivec3 span = chunk_of(box.high) - chunk_of(box.low) + 1;
    if (const int64_t chunks = int64_t{span.x} * span.y * span.z; chunks > kMaxFillChunks) {
      throw Error("That box touches {} chunks, and the limit is {}. Fill it in parts.", chunks, kMaxFillChunks);
    }
    box.for_each_chunk([&](ChunkPos position) { remaining_.push_back(position); });
  }

  std::optional<Reply> operator()() {
    constexpr size_t kLoadAhead = 32;
    World& world = server_.game.world;
    while (ahead_.size() < std::min(kLoadAhead, remaining_.size()))
      ahead_.push_back(world.hold(remaining_[ahead_.size()]));
    if (!ahead_.front()->arrived() || server_.game.store.congested()) return std::nullopt;

    if (ahead_.front()->state() == ChunkSlot::State::kReady) {
      changed_ += world.fill(box_.clipped_to(box_of(remaining_.front())), block_, actor_);
    } else {
      ++damaged_;
    }
    ahead_.pop_front();
    remaining_.pop_front();
    if (!remaining_.empty()) {
      server_.wakeup.ring();
      return std::nullopt;
    }
    std::string text = fmt::format("Changed {} block{}.", changed_, changed_ == 1 ? "" : "s");
    if (damaged_ > 0) text += fmt::format(" Damaged chunks left as they are: {}. The log names them.", damaged_);
    return Reply{text, {{"changed", changed_}}, damaged_ > 0};
  }

 private:
  CommandTarget& server_;
  std::string actor_;
  BlockBox box_;
  Block block_;
  std::deque<ChunkPos> remaining_;
  std::deque<ChunkHold> ahead_;
  size_t changed_ = 0;
  size_t damaged_ = 0;
};

Progress get_block(const Invocation& call) {
  const BlockPos at = call.position(0);
  return [at, slot = call.server.game.world.hold(chunk_of(at))]() -> std::optional<Reply> {
    if (!slot->arrived()) return std::nullopt;
    if (slot->state() == ChunkSlot::State::kFailed) throw Error("That block's chunk is damaged. The log says how.");
    const std::string name(kind_of(slot->chunk().get(index_in_chunk(at))).name);
    return Reply{name, {{"block", name}}};
  };
}

Progress set_block(const Invocation& call) {
  const BlockPos at = call.position(0);
  return Fill(call, {at, at}, block_named(call.args[3]));
}

Progress fill(const Invocation& call) {
  const BlockPos first = call.position(0);
  const BlockPos second = call.position(3);
  return Fill(call, {glm::min(first, second), glm::max(first, second)}, block_named(call.args[6]));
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
      {"getblock", "X Y Z", "Names the block at a place", Role::kAdmin, kReads, get_block},
      {"setblock", "X Y Z BLOCK", "Changes one block", Role::kAdmin, kWrites, set_block},
      {"fill", "X1 Y1 Z1 X2 Y2 Z2 BLOCK", "Fills a box, both corners included", Role::kAdmin, kWrites, fill},
      {"setspawn", "X Y Z", "Moves the spawn point", Role::kAdmin, kWrites, set_spawn},
      {"time", "[HH:MM]", "Shows or sets the time of day", Role::kAdmin, kWritesIfGiven, time},
  };
}

}  // namespace wold
