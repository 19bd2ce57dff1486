#pragma once

#include "assets/models/motion.hpp"

namespace wold::sculpt {

// Where the joints of a two-legged creature are; of pairs, the left one.
struct BipedJoints {
  glm::vec3 hips, spine, chest, head, jaw, eyes, shoulder, elbow, wrist, hip, knee, ankle;
  float toe;
  float stoop = 0;  // degrees that the back is bent when it stands at ease
};

struct Biped {
  Biped(Skeleton& skeleton, const BipedJoints& joints);

  int hips, spine, chest, head, jaw, eyes, arm, forearm, hand;
  Leg leg;
  float stoop;
};

// Lets the lower part of a skirt or a loincloth go with the thigh on its side.
void drape_over_thighs(Face& face, const Skeleton& skeleton, const Biped& rig, float waist, float hem);

// How the body goes with a gait. Angles are in degrees.
struct Carriage {
  Gait gait;
  float crouch;  // metres
  float bob;     // metres that the hips are up in mid-step; negative for a run, which is lowest then
  float sway;    // metres to the side
  float lean;
  float arm_swing;
  float elbow;
};

struct BipedManner {
  Carriage walk, run;
  float lying_height;  // of the hips, face down
  float lying_pitch;
  glm::vec3 lying_head;
};

// All but the attack, which is each creature's own.
void add_biped_clips(Model& model, const Biped& rig, const BipedManner& manner);
// Adds the easy stance that every standing clip starts from and ends in, and plants the feet.
void stand(Pose& pose, const Biped& rig);

}  // namespace wold::sculpt
