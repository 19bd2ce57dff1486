#pragma once

#include <functional>

#include "client/anim/actor.hpp"
#include "client/anim/playback.hpp"

namespace wold {

// The height of the drawn ground a little above or below a point.
using GroundHeight = std::function<std::optional<double>(glm::dvec3 near)>;

// Plays an actor's part with one rig, which must outlive it: chooses its motion, turns it, and stands it on the land.
class Character {
 public:
  Character(const Rig& rig, const Actor& actor, glm::dvec3 drawn_feet);

  // Cheap, and for every frame, with the seconds since the last.
  void advance(const Actor& actor, glm::dvec3 drawn_feet, double elapsed);
  // Renews skin(), as often as it is worth it. Without `bends_legs` the body is only tilted to the slope.
  void pose(const GroundHeight& ground, bool bends_legs);

  const Rig& rig() const { return *rig_; }
  Motion motion() const { return playback_.motion(); }
  const std::shared_ptr<const std::vector<glm::mat4>>& skin() const { return skin_; }
  // Where the model's space lies in the world.
  glm::dvec3 origin() const;
  glm::mat3 axes() const { return body_axes() * (scale_ * presence()); }
  // From 1 down to 0 as a corpse goes.
  float presence() const;
  // From 1 down to 0 after a blow.
  float flash() const { return flash_; }

 private:
  void turn(const Actor& actor, float seconds);
  Motion choose_motion(const Actor& actor) const;
  void feel_slope(const GroundHeight& ground);
  void plant_feet(const GroundHeight& ground, std::span<const glm::mat4> places, Pose& pose);
  // Of something that faces as the body does, and follows these shares of the slope ahead and across.
  glm::mat3 tilted_axes(float pitch_share, float roll_share) const;
  glm::mat3 body_axes() const;

  const Rig* rig_;
  Playback playback_;
  std::shared_ptr<const std::vector<glm::mat4>> skin_;
  float scale_ = 1;
  glm::dvec3 feet_;
  glm::vec2 velocity_{0};  // along x and z, smoothed
  float heading_;          // the body's yaw, in radians
  glm::vec2 look_{0};      // yaw from the heading, and pitch
  bool backwards_ = false;
  bool catching_up_ = false;  // standing, it turns its feet after its look
  glm::vec2 slope_{0};        // the ground's rise along x and z
  float grounded_ = 1;        // fades to 0 in air and water
  float crouch_ = 0;          // in blocks, so that the lowest foot reaches the ground
  float airborne_seconds_ = 0;
  float dead_seconds_ = 0;
  float unposed_seconds_ = 1;
  float flash_ = 0;
  uint32_t gesture_count_;
};

}  // namespace wold
