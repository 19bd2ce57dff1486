#include "client/app/cast.hpp"

#include "client/ui/colours_panel.hpp"

namespace wold {
namespace {

constexpr double kNameRangeBlocks = 64;
constexpr double kHealthRangeBlocks = 32;
// In the order of msg::Gesture.
constexpr std::array<std::string_view, 4> kGestureClips{"", "attack", "hit", "dig"};

glm::vec3 linear_of(const Dye& dye) {
  // The dyes are pale, to be read as text. Cloth in the sun needs less.
  constexpr float kCloth = 0.75F;
  const glm::vec3 srgb(dye.srgb >> 16, dye.srgb >> 8 & 255, dye.srgb & 255);
  return kCloth * glm::pow(srgb / 255.0F, glm::vec3(2.2F));
}

Actor actor_of(const BlockSource& land, const Physique& physique, const RemoteEntity::Pose& pose,
               const msg::Entities::Condition& condition) {
  const glm::dvec3 waist = Bulk{pose.feet, physique}.at_height(0.4);
  Actor actor{.id = condition.id,
              .height = static_cast<float>(physique.height),
              .width = static_cast<float>(2 * physique.radius),
              .feet = pose.feet,
              .yaw_degrees = pose.yaw_degrees,
              .pitch_degrees = pose.pitch_degrees,
              .on_ground = pose.on_ground,
              .swimming = !pose.on_ground && kind_of(BlockReader(land).get(block_at(waist))).shape == Shape::kLiquid,
              .dead = condition.health == 0,
              .gesture = kGestureClips.at(static_cast<size_t>(condition.gesture)),
              .gesture_count = condition.gestures};
  for (const Item item : {condition.held, condition.worn}) {
    if (item.gear() != nullptr) actor.gear.emplace_back(item.name());
  }
  return actor;
}

void dress_as_player(Actor& actor, Colours colours) {
  actor.model = "player";
  actor.tint = linear_of(colours.tunic_dye());
  actor.trim = linear_of(colours.trim_dye());
}

}  // namespace

std::vector<Actor> actors_of(const Client& client) {
  std::vector<Actor> actors;
  for (const auto& [id, other] : client.others().all()) {
    Actor& actor = actors.emplace_back(actor_of(client.land(), other.bulk().physique, other.pose(), other.condition));
    actor.id = id;
    actor.model = other.model();
    if (!other.is_monster()) dress_as_player(actor, other.condition.colours);
  }
  return actors;
}

Actor own_actor(const Client& client, Look look) {
  const RemoteEntity::Pose pose{client.smooth_feet(), look.yaw_degrees(), look.pitch_degrees(),
                                client.prediction().body().on_ground};
  Actor actor = actor_of(client.land(), {}, pose, client.own_condition());
  dress_as_player(actor, client.profile().colours);
  return actor;
}

std::vector<ui::Overhead> overheads_of(const Client& client, const Crowd& crowd, glm::dvec3 camera, uint64_t selected) {
  std::vector<ui::Overhead> overheads;
  for (const auto& [id, other] : client.others().all()) {
    const msg::Entities::Condition& condition = other.condition;
    const bool shows_health = id == selected || condition.health < condition.max_health;
    const std::optional<glm::dvec3> feet = crowd.feet_of(id);
    if (!feet || other.dead() || (other.is_monster() && !shows_health)) continue;

    const double distance = glm::distance(*feet, camera);
    const double range = other.is_monster() ? kHealthRangeBlocks : kNameRangeBlocks;
    if (distance > range) continue;
    // Behind a hill a player's name stays faintly readable, so that friends find each other.
    const bool hidden = !can_see(client.land(), camera, other.bulk());
    if (hidden && other.is_monster()) continue;

    ui::Overhead& overhead = overheads.emplace_back();
    overhead.place = *feet + glm::dvec3(0, other.bulk().physique.height + 0.12, 0);
    overhead.opacity = static_cast<float>(std::min((range - distance) / 8, hidden ? 0.45 : 1.0));
    if (shows_health) overhead.health = static_cast<float>(condition.health) / condition.max_health;
    if (!other.is_monster()) {
      overhead.label = other.name();
      overhead.colours = condition.colours;
      overhead.colour = ui::ink_of(condition.colours);
    }
  }
  return overheads;
}

std::optional<Ring> ring_under(const Client& client, const Crowd& crowd, uint64_t selected) {
  const RemoteEntity* target = client.others().find(selected);
  const std::optional<glm::dvec3> feet = crowd.feet_of(selected);
  if (target == nullptr || !feet) return std::nullopt;
  const auto radius = static_cast<float>(target->bulk().physique.radius + 0.55);
  return Ring{*feet, radius, target->is_monster() ? glm::vec3(1, 0.5F, 0.1F) : glm::vec3(1, 0.15F, 0.1F)};
}

}  // namespace wold
