#pragma once

#include "client/app/options.hpp"
#include "client/app/targeting.hpp"
#include "client/core/chase_camera.hpp"
#include "client/core/footing.hpp"
#include "client/gl/window.hpp"
#include "client/render/scene.hpp"
#include "client/ui/hud.hpp"
#include "shared/voxel/ray_cast.hpp"

namespace wold {

// The local player: turns keys and mouse into controls, edits and blows, and carries the camera.
class Avatar {
 public:
  Avatar(Client& client, const Crowd& crowd, ui::Hud& hud, const Options& options);

  void handle(const InputEvent& event);
  // `window` is null while a menu has the keys.
  void update(double seconds, const Window* window, const Smoothing& smoothing);

  // The dead see themselves from outside.
  bool third_person() const { return prefers_third_person_ || client_.dead(); }
  // Not when a wall has pushed the camera up to the head.
  bool sees_itself() const { return third_person() && glm::distance(chase_.position(), eye_) > 1.1; }
  Camera camera() const { return {third_person() ? chase_.position() : eye_, look_.x, look_.y}; }
  Look look() const { return Look::from_degrees(look_.x, look_.y); }
  // Nothing while a click would strike.
  std::optional<RayHit> target() const;
  uint64_t selected() const { return targeting_.selected(); }

 private:
  void choose_slot(int slot);
  void use(int button);
  void use_held_item();
  glm::dvec3 aim_origin() const;

  Client& client_;
  const Crowd& crowd_;
  ui::Hud& hud_;
  glm::dvec2 look_;
  bool flying_;
  bool prefers_third_person_;
  bool strike_wanted_ = false;  // a click that came too soon after the last blow
  Instant fought_at_;
  uint32_t tapped_ = 0;  // keys pressed since the last step, which count even if already released
  double scrolled_ = 0;
  std::optional<int> repeating_;
  Instant used_at_;
  Footing footing_;
  ChaseCamera chase_;
  Targeting targeting_;
  glm::dvec3 eye_{0};
};

}  // namespace wold
