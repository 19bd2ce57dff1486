#include "client/anim/rig.hpp"

#include <algorithm>

#include "shared/base/text.hpp"

namespace wold {
namespace {

// Large models are measured by a sample of their vertices.
constexpr size_t kSampledVertices = 400;

bool is_named(const Node& node, std::string_view word) {
  return !node.name.starts_with("gear.") && lower_case(node.name).find(word) != std::string::npos;
}

int find_node(const Model& model, std::string_view word) {
  const auto found = std::ranges::find_if(model.nodes, [&](const Node& node) { return is_named(node, word); });
  return found != model.nodes.end() ? static_cast<int>(found - model.nodes.begin()) : -1;
}

std::vector<Leg> find_legs(const Model& model) {
  std::vector<Leg> legs;
  for (int foot = 0; foot < std::ssize(model.nodes); ++foot) {
    const int shin = is_named(model.nodes[foot], "foot") ? model.nodes[foot].parent : -1;
    const int thigh = shin >= 0 && is_named(model.nodes[shin], "shin") ? model.nodes[shin].parent : -1;
    if (thigh < 0 || !is_named(model.nodes[thigh], "thigh")) continue;
    if (std::ranges::count(legs, thigh, &Leg::thigh) == 0) legs.push_back({thigh, shin, foot});
  }
  return legs;
}

std::vector<bool> find_carriers(const Model& model, const std::vector<Leg>& legs) {
  std::vector<bool> carries(model.nodes.size());
  for (const Leg& leg : legs) carries[leg.thigh] = true;
  for (size_t node = 0; node < carries.size(); ++node) {
    if (model.nodes[node].parent >= 0 && carries[model.nodes[node].parent]) carries[node] = true;
  }
  for (const Leg& leg : legs) {
    for (int node = leg.thigh; node >= 0; node = model.nodes[node].parent) carries[node] = true;
  }
  return carries;
}

float find_reach(const Rig& rig) {
  constexpr int kFrames = 8;
  constexpr float kMargin = 1.2F;  // for what lies between the samples, and for bent legs
  const Model& model = *rig.model;
  const size_t stride = model.vertices.size() / (8 * kSampledVertices) + 1;
  float reach = 0;
  for (size_t motion = 0; motion < rig.clips.size(); ++motion) {
    const float seconds = rig.clips[motion] != nullptr ? rig.clips[motion]->seconds : 0;
    for (int frame = 0; frame <= (seconds > 0 ? kFrames : 0); ++frame) {
      const auto skin = skin_of(model, rig.pose(static_cast<Motion>(motion), seconds * frame / kFrames));
      for (size_t i = 0; i < model.vertices.size(); i += stride) {
        reach = std::max(reach, glm::distance(skinned_position(model.vertices[i], skin), {0, rig.height / 2, 0}));
      }
    }
  }
  return reach * kMargin;
}

// From one frame to the next, of the points that stay below a height. A foot that scuffs forwards does not count.
float median_step_back(const std::vector<std::vector<glm::vec3>>& frames, float highest) {
  std::vector<float> steps;
  for (size_t frame = 1; frame < frames.size(); ++frame) {
    for (size_t i = 0; i < frames[frame].size(); ++i) {
      const glm::vec3 from = frames[frame - 1][i];
      const glm::vec3 to = frames[frame][i];
      if (std::max(from.y, to.y) <= highest && to.z < from.z) steps.push_back(from.z - to.z);
    }
  }
  if (steps.empty()) return 0;
  const auto median = steps.begin() + std::ssize(steps) / 2;
  std::ranges::nth_element(steps, median);
  return *median;
}

}  // namespace

Rig::Rig(Model from) : model(std::make_shared<const Model>(std::move(from))) {
  for (size_t motion = 0; motion < clips.size(); ++motion)
    clips[motion] = find_clip(*model, static_cast<Motion>(motion));
  idle = clip(Motion::kIdle) != nullptr ? pose(Motion::kIdle, 0) : rest_pose(*model);
  const bool has_body = std::ranges::count(model->vertices, 0, &SkinVertex::gear) > 0;
  body = extent_of(*model, skin_of(*model, idle), has_body ? kBodyOnly : kAllGear);
  height = std::max({body.size().y, glm::length(body.size()) / 100, 1e-9F});
  reach = find_reach(*this);
  if (const Clip* walk = clip(Motion::kWalk)) walk_speed = ground_speed(*this, *walk);
  if (const Clip* run = clip(Motion::kRun)) run_speed = ground_speed(*this, *run);
  legs = find_legs(*model);
  carries = find_carriers(*model, legs);
  upright = legs.empty() ? body.size().z < height : legs.size() <= 2;
  head = find_node(*model, "head");
  if (!upright) return;
  spine = find_node(*model, "spine");
  chest = find_node(*model, "chest");
}

Pose Rig::pose(Motion motion, float seconds) const {
  return clip(motion) != nullptr ? pose_at(*model, *clip(motion), seconds) : idle;
}

// It goes by the skin and not by bones, so that it works whatever they are called.
float ground_speed(const Rig& rig, const Clip& clip) {
  constexpr size_t kFrames = 96;
  constexpr float kSoleShare = 0.05F;
  constexpr float kContactShare = 0.008F;
  if (clip.seconds <= 0) return 0;
  const Model& model = *rig.model;
  const auto standing = skin_of(model, rig.idle);
  std::vector<const SkinVertex*> soles;
  for (const SkinVertex& vertex : model.vertices) {
    const bool low = skinned_position(vertex, standing).y <= rig.body.low.y + kSoleShare * rig.height;
    if (low && vertex.gear == 0) soles.push_back(&vertex);
  }

  std::vector<std::vector<glm::vec3>> frames(kFrames + 1);
  float floor = rig.body.high.y;
  for (size_t frame = 0; frame <= kFrames; ++frame) {
    const auto skin = skin_of(model, pose_at(model, clip, clip.seconds * frame / kFrames));
    for (size_t i = 0; i < soles.size(); i += soles.size() / kSampledVertices + 1) {
      floor = std::min(floor, frames[frame].emplace_back(skinned_position(*soles[i], skin)).y);
    }
  }
  // A toe that dips under the ground in passing is not the floor.
  floor = std::max(floor, rig.body.low.y);
  const float per_cycle = kFrames * median_step_back(frames, floor + kContactShare * rig.height);
  return per_cycle > 0.1F * rig.height ? per_cycle / clip.seconds : 0;
}

}  // namespace wold
