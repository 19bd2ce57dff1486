#pragma once

#include "client/core/client.hpp"
#include "client/core/footing.hpp"
#include "client/gl/window.hpp"
#include "client/render/scene.hpp"
#include "client/ui/hud.hpp"
#include "shared/voxel/ray_cast.hpp"

namespace wold {

// The local player: turns keys and mouse into controls and edits, and carries the camera.
class Avatar {
 public:
  Avatar(Client& client, ui::Hud& hud, glm::dvec2 look_degrees, bool flying);

  void handle(const InputEvent& event);
  // `window` is null while a menu has the keys.
  void update(double seconds, const Window* window, const Smoothing& smoothing);

  Camera camera() const { return {eye_, look_.x, look_.y}; }
  std::optional<RayHit> target() const;
  size_t slot() const { return slot_; }

 private:
  void choose_slot(int slot);
  void use(int button);
  Look look() const { return Look::from_degrees(look_.x, look_.y); }

  Client& client_;
  ui::Hud& hud_;
  glm::dvec2 look_;
  bool flying_;
  size_t slot_ = 0;
  uint32_t tapped_ = 0;  // keys pressed since the last step, which count even if already released
  double scrolled_ = 0;
  std::optional<int> repeating_;
  Instant used_at_;
  Footing footing_;
  glm::dvec3 eye_{0};
};

}  // namespace wold
