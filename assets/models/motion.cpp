#include "assets/models/motion.hpp"

#include <algorithm>

namespace wold::sculpt {

void add_clip(Model& model, const std::string& name, float seconds, const Motion& motion) {
  // Enough that a running foot, which is down for a fifth of the cycle, stays put between keys too.
  constexpr int kIntervals = 60;
  Clip clip{name, seconds};
  for (int i = 0; i <= kIntervals; ++i) {
    Pose pose(model.skeleton);
    motion(pose, static_cast<float>(i) / kIntervals);
    clip.frames.push_back(std::move(pose.joints));
  }
  model.clips.push_back(std::move(clip));
}

void add_gait(Model& model, const std::string& name, const Gait& gait, const Motion& motion) {
  add_clip(model, name, gait.seconds, motion);
  model.clips.back().ground_speed = gait.speed;
  model.clips.back().planted = gait.planted;
}

float wave(float turns) {
  return std::cos(glm::two_pi<float>() * turns);
}

float ease(float t, std::initializer_list<glm::vec2> keys) {
  glm::vec2 from = *keys.begin();
  if (t <= from.x) return from.y;
  for (const glm::vec2 to : keys) {
    if (t < to.x) return glm::mix(from.y, to.y, glm::smoothstep(from.x, to.x, t));
    from = to;
  }
  return from.y;
}

float pulse(float t, float start, float peak, float end) {
  return ease(t, {{start, 0}, {peak, 1}, {end, 0}});
}

float topple(float t, float start, float impact) {
  const float fallen = std::clamp((t - start) / (impact - start), 0.0F, 1.0F);
  return fallen * fallen - 0.05F * pulse(t, impact, impact + 0.07F, impact + 0.17F);
}

void step(Pose& pose, const Leg& leg, const Gait& gait, float phase) {
  phase = glm::fract(phase);
  const float stride = gait.speed * gait.seconds;
  const float half_step = stride * gait.planted / 2;
  const glm::vec3 middle = pose.skeleton[leg.foot].at * glm::vec3(1 - gait.narrow, 1, 1) - glm::vec3(0, 0, gait.behind);
  if (phase <= gait.planted) {
    pose.reach(leg, middle + glm::vec3(0, 0, half_step - stride * phase));
    return;
  }
  const float swing = (phase - gait.planted) / (1 - gait.planted);
  const float rest = 1 - swing;
  // The foot leaves and meets the ground at the ground's speed, so it overshoots a little at both ends.
  const float overshoot = stride * (1 - gait.planted) * swing * rest * (std::pow(swing, 4.0F) - std::pow(rest, 4.0F));
  const float forward = half_step * (2 * glm::smoothstep(0.0F, 1.0F, swing) - 1) + overshoot;
  const float arc = std::sin(glm::pi<float>() * swing) * (1 + gait.kick * (rest - swing));
  const float curl = gait.curl * ease(swing, {{0, 0}, {0.25, 1}, {0.85, -0.12}, {1, 0}});
  pose.reach(leg, middle + glm::vec3(0, gait.lift * arc, forward), rotation({curl, 0, 0}));
}

}  // namespace wold::sculpt
