#pragma once

#include <glm/vec2.hpp>

#include "client/ui/slot.hpp"

namespace wold::ui {

struct NameTag {
  std::string name;
  glm::vec2 place;  // as a share of the screen, from its top left
  float opacity;
};

// What lies over the world during play: crosshair, hotbar, names and notices.
class Hud {
 public:
  void draw(const Inventory& inventory, size_t chosen_slot, const std::vector<NameTag>& tags,
            const Materials& materials);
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
