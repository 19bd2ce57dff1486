#pragma once

#include <glm/vec2.hpp>

#include "client/ui/slot.hpp"

namespace wold::ui {

// What lies over the world during play: crosshair, hotbar and notices.
class Hud {
 public:
  // Below a readiness of 1, a ring round the crosshair shows the wait for the next blow.
  void draw(const Inventory& inventory, size_t chosen_slot, double readiness, const Materials& materials);
  // Shown over the hotbar for a few seconds.
  void notify(std::string text, ImU32 colour = kInk, double seconds = 4);

 private:
  std::string notice_;
  ImU32 notice_colour_ = kInk;
  double notice_until_ = 0;
};

// From the bottom of the screen to the top of the hotbar.
float hotbar_height();
float hotbar_width();

}  // namespace wold::ui
