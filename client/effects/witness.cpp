#include "client/effects/witness.hpp"

#include "shared/content/digging.hpp"

namespace wold {
namespace {

using Kind = Happening::Kind;

constexpr uint64_t kOwnId = 0;
constexpr double kNoticedBlocks = 40;
// A fill changes hundreds at once.
constexpr size_t kMostBlocksInAFrame = 6;
constexpr double kStrideBlocks = 1.9;
// Further than this in a frame is a teleport.
constexpr double kLongestMoveBlocks = 8;

}  // namespace

Witness::Witness(Client& client) : client_(client) {
  client.land().on_block = [this](BlockPos at, Block before, Block after) { see_block(at, before, after); };
}

void Witness::see_block(BlockPos at, Block before, Block after) {
  const glm::dvec3 middle = glm::dvec3(at) + 0.5;
  if (seen_.size() >= kMostBlocksInAFrame || glm::distance(middle, client_.smooth_feet()) > kNoticedBlocks) return;
  if (is_tangible(after)) {
    seen_.push_back({Kind::kPlace, middle, after});
  } else if (is_tangible(before)) {
    seen_.push_back({Kind::kBreak, middle, before});
  }
}

std::vector<Happening> Witness::watch(double seconds) {
  if (!client_.playing()) return {};
  const glm::dvec3 feet = client_.smooth_feet();
  follow(kOwnId,
         {.feet = feet, .on_ground = client_.prediction().body().on_ground, .condition = client_.own_condition()}, "",
         seconds);
  const auto is_near = [&](const RemoteEntity* other) {
    return other != nullptr && glm::distance(other->pose().feet, feet) < kNoticedBlocks;
  };
  std::erase_if(tracks_, [&](const auto& entry) {
    return entry.first != kOwnId && !is_near(client_.others().find(entry.first));
  });
  for (const auto& [id, other] : client_.others().all()) {
    if (!is_near(&other)) continue;
    const RemoteEntity::Pose pose = other.pose();
    follow(id, {.feet = pose.feet, .on_ground = pose.on_ground, .condition = other.condition}, other.model(), seconds);
  }
  follow_digging(seconds);
  return std::exchange(seen_, {});
}

void Witness::follow(uint64_t id, Track now, const std::string& voice, double seconds) {
  now.wet =
      kind_of(BlockReader(client_.land()).get(block_at(now.feet + glm::dvec3(0, 0.3, 0)))).shape == Shape::kLiquid;
  const auto [entry, is_new] = tracks_.try_emplace(id, now);
  const Track before = entry->second;
  Happening event{.at = now.feet + glm::dvec3(0, 1, 0), .voice = voice, .own = id == kOwnId};
  const auto tell = [&](Kind kind) {
    event.kind = kind;
    seen_.push_back(event);
  };

  if (now.condition.health < before.condition.health) tell(now.condition.health == 0 ? Kind::kDeath : Kind::kCry);
  if (now.condition.gestures != before.condition.gestures && now.condition.gesture == msg::Gesture::kAttack) {
    tell(Kind::kSwing);
  }
  if (event.own && now.condition.level > before.condition.level) tell(Kind::kLevel);
  now.seconds_to_call = before.seconds_to_call - seconds;
  if (now.seconds_to_call <= 0) {
    if (!is_new && !voice.empty() && now.condition.health > 0) tell(Kind::kCall);
    now.seconds_to_call = std::uniform_real_distribution(4.0, 20.0)(random_);
  }
  follow_feet(before, now, event);
  entry->second = now;
}

void Witness::follow_feet(const Track& before, Track& now, Happening event) {
  const glm::dvec3 move = now.feet - before.feet;
  if (glm::length(move) > kLongestMoveBlocks) return;
  now.walked = before.walked + (now.on_ground || now.wet ? std::hypot(move.x, move.z) : 0);
  const bool landed = now.on_ground && !before.on_ground;
  const bool fell_in = now.wet && !before.wet && !before.on_ground;
  if (now.walked < kStrideBlocks && !landed && !fell_in) return;
  now.walked = 0;
  event.at = now.feet;
  event.kind = fell_in ? Kind::kSplash : (now.wet ? Kind::kStroke : Kind::kStep);
  event.block = Block::kWater;
  // Feet that are on an edge, or on their way down a step, have their ground a little aside.
  BlockReader blocks(client_.land());
  const BlockPos under = block_at(now.feet - glm::dvec3(0, 0.2, 0));
  if (!now.wet) event.block = blocks.get(under);
  BlockBox{under - 1, under + BlockPos(1, 0, 1)}.for_each_block([&](BlockPos at) {
    if (!now.wet && !is_solid(event.block)) event.block = blocks.get(at);
  });
  seen_.push_back(std::move(event));
}

void Witness::follow_digging(double seconds) {
  const std::optional<Client::DigProgress> digging = client_.digging();
  seconds_to_chip_ = digging ? seconds_to_chip_ - seconds : 0;
  if (!digging || seconds_to_chip_ > 0) return;
  seconds_to_chip_ = kStepsPerSwing * kStepSeconds;
  // On the side that faces the digger.
  const glm::dvec3 middle = glm::dvec3(digging->at) + 0.5;
  const glm::dvec3 to_eye = client_.smooth_feet() + glm::dvec3(0, kEyeHeight, 0) - middle;
  const double longest = std::max({std::abs(to_eye.x), std::abs(to_eye.y), std::abs(to_eye.z), 1.0});
  seen_.push_back({.kind = Kind::kChip, .at = middle + 0.6 * to_eye / longest, .block = digging->block, .own = true});
}

}  // namespace wold
