#pragma once

#include "client/app/options.hpp"
#include "client/app/targeting.hpp"
#include "client/core/chase_camera.hpp"
#include "client/core/footing.hpp"
#include "client/gl/window.hpp"
#include "client/prefs/preferences.hpp"
#include "client/render/scene.hpp"
#include "client/ui/hud.hpp"
#include "shared/voxel/ray_cast.hpp"

namespace wold {

// The local player: turns keys and mouse into controls, edits and blows, and carries the camera.
class Avatar {
 public:
  Avatar(Client& client, const Crowd& crowd, ui::Notices& notices, const Preferences& preferences, const Stance& stance)
      : client_(client), crowd_(crowd), notices_(notices), preferences_(preferences), stance_(stance) {}

  // Told of each block that the player asks to place.
  std::function<void(uint32_t request, Block)> on_place;

  // In the mouse's counts, and in the wheel's notches.
  void turn(glm::dvec2 counts);
  void scroll(double notches);
  // When an action's key goes down. Those that are not the avatar's are passed over.
  void act(Action action);
  // Keeps the keys of just these actions down, for a benchmark.
  void hold(std::vector<Action> actions);
  // `window` is null while a menu has the keys.
  void update(double seconds, const Window* window, const Smoothing& smoothing);

  // The dead see themselves from outside.
  bool third_person() const { return stance_.third_person || client_.dead(); }
  // Not when a wall has pushed the camera up to the head.
  bool sees_itself() const { return third_person() && glm::distance(chase_.position(), eye_) > 1.1; }
  Camera camera() const {
    return {third_person() ? chase_.position() : eye_, stance_.look_degrees.x, stance_.look_degrees.y,
            static_cast<double>(preferences_.field_of_view)};
  }
  Look look() const { return Look::from_degrees(stance_.look_degrees.x, stance_.look_degrees.y); }
  const Stance& stance() const { return stance_; }
  // Nothing while a click would strike.
  std::optional<RayHit> target() const;
  uint64_t selected() const { return targeting_.selected(); }

 private:
  void choose_slot(int slot);
  void toggle_flight();
  void use(Action action);
  void use_held_item();
  glm::dvec3 aim_origin() const;

  Client& client_;
  const Crowd& crowd_;
  ui::Notices& notices_;
  const Preferences& preferences_;
  Stance stance_;
  bool strike_wanted_ = false;  // a click that came too soon after the last blow
  Instant fought_at_;
  uint32_t tapped_ = 0;  // keys pressed since the last step, which count even if already released
  std::vector<Action> held_;
  double scrolled_ = 0;
  std::optional<Action> repeating_;
  Instant used_at_;
  Footing footing_;
  ChaseCamera chase_;
  Targeting targeting_;
  glm::dvec3 eye_{0};
};

}  // namespace wold
