#include "client/app/crowd.hpp"

#include <glm/geometric.hpp>
#include <numbers>

#include "shared/noise/simplex.hpp"
#include "shared/voxel/ray_cast.hpp"

namespace wold {
namespace {

constexpr double kStrideRadiansPerBlock = 2.3;
constexpr double kNameRangeBlocks = 64;

// The same name wears the same colour on every screen.
glm::vec3 tunic_colour(std::string_view name) {
  constexpr std::array<glm::vec3, 8> kDyes{{{0.55F, 0.05F, 0.04F},
                                            {0.03F, 0.16F, 0.52F},
                                            {0.72F, 0.38F, 0.03F},
                                            {0.24F, 0.07F, 0.42F},
                                            {0.02F, 0.34F, 0.38F},
                                            {0.68F, 0.16F, 0.03F},
                                            {0.6F, 0.12F, 0.28F},
                                            {0.62F, 0.62F, 0.6F}}};
  uint32_t hash = 0;
  for (const char letter : name) hash = hash_cell(hash, letter, 0);
  return kDyes[hash % kDyes.size()];
}

}  // namespace

void Crowd::update(const Client& client, const Terrain& terrain, const Smoothing& smoothing, double seconds) {
  std::erase_if(members_, [&](const auto& entry) { return !client.others().all().contains(entry.first); });
  for (const auto& [id, other] : client.others().all()) {
    const RemotePlayer::Pose pose = other.pose();
    Member& member = members_.try_emplace(id, Member{other.name(), {}, {pose.feet}}).first->second;
    Figure& figure = member.figure;
    const double walked = std::hypot(pose.feet.x - figure.feet.x, pose.feet.z - figure.feet.z);
    const double pace = std::min(walked / (kWalkSpeed * seconds + 1e-9), 1.0);
    figure.feet = member.footing.follow(client.land(), smoothing, pose.feet, pose.on_ground, seconds);
    figure.yaw_degrees = pose.yaw_degrees;
    figure.pitch_degrees = pose.pitch_degrees;
    figure.stride = std::fmod(figure.stride + walked * kStrideRadiansPerBlock, 2 * std::numbers::pi);
    figure.swing += (pace - figure.swing) * (1 - std::exp(-10 * seconds));
    figure.colour = tunic_colour(member.name);
    const glm::vec4 light = terrain.light_at(client.land(), pose.feet + glm::dvec3(0, 1.2, 0));
    figure.light = glm::mix(light, figure.light, static_cast<float>(std::exp(-20 * seconds)));
  }
}

std::vector<Figure> Crowd::figures(glm::dvec3 camera) const {
  std::vector<Figure> shown;
  for (const auto& [id, member] : members_) {
    if (glm::distance(member.figure.feet + glm::dvec3(0, kEyeHeight, 0), camera) > 0.5) shown.push_back(member.figure);
  }
  return shown;
}

std::vector<ui::NameTag> Crowd::name_tags(const BlockSource& land, const View& view) const {
  std::vector<ui::NameTag> tags;
  for (const auto& [id, member] : members_) {
    const glm::dvec3 above = member.figure.feet + glm::dvec3(0, kBodyHeight + 0.15, 0);
    const double distance = glm::distance(above, view.position);
    const auto pixel = view.project(above);
    if (!pixel || distance > kNameRangeBlocks) continue;
    // Behind a hill a name stays faintly readable, so that friends find each other.
    const bool hidden =
        cast_ray(land, view.position, above, [](Block block) { return kind_of(block).opaque; }).has_value();
    const double opacity = std::min((kNameRangeBlocks - distance) / 12, hidden ? 0.45 : 1.0);
    tags.push_back({member.name, *pixel / glm::vec2(view.size), static_cast<float>(opacity)});
  }
  return tags;
}

}  // namespace wold
