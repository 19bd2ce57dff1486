#include "client/app/targeting.hpp"

namespace wold {
namespace {

constexpr double kSelectBlocks = 24;
constexpr double kKeptSeconds = 5;
// Snouts and tails reach beyond the body's box.
constexpr double kAimMargin = 0.3;
// What is in a fight is hit if it is in front, though it be at one's knees and far under the crosshair.
constexpr double kCosineOfSweep = 0.75;

bool is_in_sweep(const Client& client, glm::dvec3 direction, const RemoteEntity& other) {
  const glm::dvec3 feet = client.prediction().body().feet;
  const glm::dvec3 facing = look_towards(glm::dvec3(0), direction).direction();
  const bool fighting = other.condition.gestures > 0 && other.is_monster();
  return fighting && glm::dot(facing, look_towards(feet, other.pose().feet).direction()) > kCosineOfSweep;
}

}  // namespace

void Targeting::update(const Client& client, const Crowd& crowd, glm::dvec3 from, glm::dvec3 direction,
                       double seconds) {
  const glm::dvec3 eye = Bulk{client.prediction().body().feet}.eye();
  double nearest = kSelectBlocks;
  within_reach_ = 0;
  seconds_unaimed_ += seconds;
  for (const auto& [id, other] : client.others().all()) {
    if (other.dead() || !(other.is_monster() || client.rules().pvp)) continue;
    const Bulk body = other.bulk();
    const Bulk drawn{crowd.feet_of(id).value_or(body.feet),
                     {body.physique.radius + kAimMargin, body.physique.height + kAimMargin / 2}};
    std::optional<double> distance = drawn.entered_by(from, direction);
    const double gap = body.distance_to(eye);
    if (!distance && gap <= kStrikeBlocks && is_in_sweep(client, direction, other)) distance = kStrikeBlocks + gap;
    if (!distance || *distance >= nearest || !can_see(client.land(), eye, body)) continue;
    nearest = *distance;
    selected_ = id;
    seconds_unaimed_ = 0;
    within_reach_ = gap <= kStrikeBlocks && can_touch(client.land(), eye, body) ? id : 0;
  }
  const RemoteEntity* target = client.others().find(selected_);
  if (target == nullptr || target->dead() || seconds_unaimed_ > kKeptSeconds) selected_ = 0;
}

}  // namespace wold
