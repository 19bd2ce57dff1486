#include "client/app/crowd.hpp"

#include "client/render/place_figure.hpp"

namespace wold {
namespace {

// Within this many blocks, a character of a player's size is posed in every frame and its legs are bent to the ground.
constexpr double kNearBlocks = 28;
constexpr double kMiddleBlocks = 64;
constexpr double kMiddlePoseSeconds = 1.0 / 20;
constexpr double kFarPoseSeconds = 1.0 / 8;
constexpr double kLightSeconds = 0.2;
// How soon one who stands still notices that the ground has been dug away or built on.
constexpr double kGroundSeconds = 0.5;
// How far above and below a point the ground is looked for.
constexpr double kGroundReach = 1;

// Whether a clock that has just advanced has passed a multiple of the period.
bool is_due(double clock, double advanced, double period) {
  return std::floor(clock / period) != std::floor((clock - advanced) / period);
}

bool contains(const Actor& actor, glm::dvec3 feet, glm::dvec3 point) {
  const glm::dvec3 away = point - feet;
  return std::hypot(away.x, away.z) < actor.width / 2 + 0.1 && away.y > 0 && away.y < actor.height + 0.1;
}

}  // namespace

void Crowd::update(std::span<const Actor> actors, const LitSource& land, const Terrain& terrain,
                   const Smoothing& smoothing, glm::dvec3 camera, double seconds) {
  const Surroundings around{land, terrain, smoothing, camera, seconds};
  ++updates_;
  figures_.clear();
  for (const Actor& actor : actors) {
    if (!(actor.height > 0)) continue;
    Member& member = members_[actor.id];
    member.last_update = updates_;
    member.clock = member.character ? member.clock + seconds : static_cast<double>(actor.id * 61 % 127) / 127;
    member.follow(actor, around);
    const Rig& rig = models_.find(actor.model);
    if (!member.character || &member.character->rig() != &rig) member.character.emplace(rig, actor, member.feet);
    Character& character = *member.character;
    character.advance(actor, member.feet, seconds);
    member.pose(actor, around);
    member.light_up(actor, around);
    if (character.presence() < 0.01F || contains(actor, member.feet, camera)) continue;

    Figure& figure = figures_.emplace_back(place_figure(rig, character.skin(), character.origin(), character.axes()));
    figure.gear = gear_mask(*rig.model, actor.gear);
    figure.tint = actor.tint;
    figure.trim = actor.trim;
    figure.flash = character.flash();
    figure.light = *member.light;
  }
  std::erase_if(members_, [&](const auto& entry) { return entry.second.last_update != updates_; });
}

std::optional<glm::dvec3> Crowd::feet_of(uint64_t id) const {
  const auto found = members_.find(id);
  return found != members_.end() ? std::optional(found->second.feet) : std::nullopt;
}

void Crowd::Member::follow(const Actor& actor, const Surroundings& around) {
  still_seconds = std::exchange(body, actor.feet) == actor.feet ? still_seconds + around.seconds : 0;
  if (character && still_seconds > kGroundSeconds && !is_due(clock, around.seconds, kGroundSeconds)) return;
  feet = footing.follow(around.land, around.smoothing, actor.feet, actor.on_ground, around.seconds);
}

void Crowd::Member::pose(const Actor& actor, const Surroundings& around) {
  if (is_due(clock, around.seconds, kGroundSeconds) || block_at(feet) != ground_centre) ground.reset();
  const double distance = glm::distance(feet, around.camera) / std::max(actor.height / 1.8, 1.0);
  const bool near = distance < kNearBlocks;
  const double period = distance < kMiddleBlocks ? kMiddlePoseSeconds : kFarPoseSeconds;
  if (!near && character->skin() && !is_due(clock, around.seconds, period)) return;

  const auto height_near = [&](glm::dvec3 point) -> std::optional<double> {
    if (!ground) {
      const Rig& rig = character->rig();
      const float spread = std::max(rig.body.size().x, rig.body.size().z) / 2 * actor.height / rig.height;
      ground_centre = block_at(feet);
      const int radius = static_cast<int>(std::min(spread, 4.0F)) + 2;
      ground.emplace(around.land, BlockBox{ground_centre, ground_centre}.grown(radius), around.smoothing);
    }
    const auto drop = ground->distance(point + glm::dvec3(0, kGroundReach, 0), {0, -1, 0}, 2 * kGroundReach);
    return drop ? std::optional(point.y + kGroundReach - *drop) : std::nullopt;
  };
  character->pose(height_near, near);
}

void Crowd::Member::light_up(const Actor& actor, const Surroundings& around) {
  if (!light || is_due(clock, around.seconds, kLightSeconds)) {
    light_found =
        around.terrain.light_at(around.land, actor.feet + glm::dvec3(0, std::max(0.6 * actor.height, 0.5), 0));
  }
  light =
      glm::mix(light_found, light.value_or(light_found), static_cast<float>(std::exp(-around.seconds / kLightSeconds)));
}

}  // namespace wold
