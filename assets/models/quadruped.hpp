#pragma once

#include <array>

#include "assets/models/motion.hpp"

namespace wold::sculpt {

// Where the joints of a four-legged animal are; of pairs, the left one.
struct QuadrupedJoints {
  glm::vec3 hips, chest, neck, head, jaw, eyes, ear, tail, tail_tip;
  std::array<glm::vec3, 4> foreleg;   // shoulder, elbow, wrist, ankle
  std::array<glm::vec3, 4> hind_leg;  // hip, stifle, hock, ankle
  float toe;
};

// The root is the middle of the back, so that both halves can flex about it in a gallop.
struct Quadruped {
  Quadruped(Skeleton& skeleton, const QuadrupedJoints& joints);

  int body, hips, chest, neck, head, jaw, eyes, ear, tail, tail_tip;
  Leg fore, hind;
};

// A leg down to the ankle, with radii at its four joints.
void sculpt_leg(Model& model, const Leg& leg, const std::array<glm::vec2, 4>& radii, Paint upper, Paint lower);
void sculpt_hoof(Model& model, const Leg& leg, float radius, Paint paint);

struct QuadrupedManner {
  Gait walk, run;
  float hind_lead;     // of a cycle, by which a hind foot lands before the forefoot on its side: 0.25 walks, 0.5 trots
  float bound;         // metres that the body rises and falls in a gallop
  float running_neck;  // degrees that the neck is lowered
  float running_tail;  // degrees that the tail is raised
  float lying_height;  // of the spine, when it lies on its side
  glm::vec3 lying_neck, lying_head;
  Motion idle;  // what it does with its head, on top of breathing
};

// All but the attack, which is each animal's own.
void add_quadruped_clips(Model& model, const Quadruped& rig, const QuadrupedManner& manner);
// Plants the hind feet, and holds the forefeet this far from where they stand.
void stand(Pose& pose, const Quadruped& rig, glm::vec3 forefeet = {0, 0, 0});

}  // namespace wold::sculpt
