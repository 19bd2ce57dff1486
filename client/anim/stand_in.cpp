#include "client/anim/stand_in.hpp"

#include <array>
#include <functional>
#include <numbers>

namespace wold {
namespace {

constexpr float kPi = std::numbers::pi_v<float>;
constexpr glm::vec3 kAcross(1, 0, 0);
constexpr glm::vec3 kAhead(0, 0, 1);

// Nodes, which are the joints too.
enum Bone : uint16_t { kRoot, kBody, kLeftFoot, kRightFoot, kBones };

void add_ball(Model& model, Bone bone, glm::vec3 centre, glm::vec3 radii, glm::vec3 colour, bool tinted = false) {
  constexpr int kRings = 6;
  constexpr int kSides = 10;
  const auto point = [&](int ring, int side) {
    const float down = kPi * ring / kRings;
    const float around = 2 * kPi * side / kSides;
    return centre +
           radii * glm::vec3(std::sin(down) * std::sin(around), std::cos(down), std::sin(down) * std::cos(around));
  };
  const auto add_face = [&](const std::array<glm::vec3, 3>& corners) {
    const glm::vec3 normal = glm::normalize(glm::cross(corners[1] - corners[0], corners[2] - corners[0]));
    for (const glm::vec3 corner : corners) {
      model.parts[0].indices.push_back(model.vertices.size());
      model.vertices.push_back({.position = corner,
                                .normal = normal,
                                .colour = colour,
                                .joints = {bone, 0, 0, 0},
                                .tinted = static_cast<uint8_t>(tinted ? UINT8_MAX : 0)});
    }
  };
  for (int ring = 1; ring < kRings; ++ring) {
    for (int side = 0; side < kSides; ++side) {
      add_face({point(ring - 1, side), point(ring, side), point(ring, side + 1)});
      add_face({point(ring, side), point(ring + 1, side + 1), point(ring, side + 1)});
    }
  }
}

// `move` gives a bone's transform at a phase from 0 to 1.
void add_clip(Model& model, const char* name, float seconds, const std::function<Transform(Bone, float)>& move) {
  constexpr int kKeys = 16;
  Clip& clip = model.clips.emplace_back(Clip{name, seconds});
  for (const Bone bone : {kRoot, kBody, kLeftFoot, kRightFoot}) {
    Channel& channel = clip.channels.emplace_back(Channel{bone});
    for (int key = 0; key <= kKeys; ++key) {
      const Transform transform = move(bone, static_cast<float>(key) / kKeys);
      channel.translation.seconds.push_back(seconds * key / kKeys);
      channel.translation.values.push_back(transform.translation);
      channel.rotation.values.push_back(transform.rotation);
    }
    channel.rotation.seconds = channel.translation.seconds;
  }
}

Transform waddle(Bone bone, float phase) {
  constexpr float kHalfStep = 0.26F;
  const float sway = std::sin(2 * kPi * phase);
  if (bone == kRoot) return {};
  if (bone == kBody) return {{0, 0.03F * sway * sway, 0}, glm::angleAxis(0.08F * sway, kAhead)};
  // For half the cycle a foot is planted, and passes at an even speed.
  const float own = glm::fract(phase + (bone == kLeftFoot ? 0 : 0.5F));
  return {{0, std::max(-0.1F * std::sin(2 * kPi * own), 0.0F), kHalfStep * (std::abs(4 * own - 2) - 1)}};
}

}  // namespace

Model make_stand_in() {
  Model model{.nodes = {{"root"}, {"body", kRoot}, {"left", kRoot}, {"right", kRoot}}, .parts = {{}}};
  for (int bone = 0; bone < kBones; ++bone) model.joints.push_back({bone});
  constexpr glm::vec3 kClay(0.5F, 0.36F, 0.26F);
  add_ball(model, kBody, {0, 0.39F, 0}, {0.23F, 0.29F, 0.2F}, {0.6F, 0.55F, 0.5F}, true);
  add_ball(model, kBody, {0, 0.81F, 0.01F}, {0.2F, 0.19F, 0.19F}, kClay);
  for (const float side : {1.0F, -1.0F}) {
    add_ball(model, kBody, {side * 0.075F, 0.83F, 0.165F}, {0.028F, 0.042F, 0.025F}, glm::vec3(0.01F));
    add_ball(model, kBody, {side * 0.26F, 0.42F, 0.02F}, {0.06F, 0.13F, 0.07F}, kClay);
    add_ball(model, side > 0 ? kLeftFoot : kRightFoot, {side * 0.11F, 0.06F, 0.03F}, {0.08F, 0.06F, 0.12F},
             kClay * 0.5F);
  }

  const auto leaning = [](float most) {
    return [most](Bone bone, float phase) {
      return bone == kBody ? Transform{{}, glm::angleAxis(most * std::sin(kPi * phase), kAcross)} : Transform{};
    };
  };
  add_clip(model, "idle", 2.4F, leaning(0.04F));
  add_clip(model, "walk", 0.8F, waddle);
  add_clip(model, "attack", 0.4F, leaning(0.55F));
  add_clip(model, "hit", 0.3F, leaning(-0.3F));
  add_clip(model, "death", 0.6F, [](Bone bone, float phase) {
    const float fallen = bone == kRoot ? phase * phase : 0;
    return Transform{{0, 0.18F * fallen, 0.4F * fallen}, glm::angleAxis(-kPi / 2 * fallen, kAcross)};
  });
  return model;
}

}  // namespace wold
