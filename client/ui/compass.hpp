#pragma once

#include <optional>
#include <span>

#include "client/ui/style.hpp"

namespace wold::ui {

// Something to steer by.
struct Bearing {
  double degrees;  // clockwise from north
  ImU32 colour;
  std::string label;  // shown when the player faces it
};

// The strip at the top of the screen, with the clock at its left end.
void draw_compass(double yaw_degrees, double time_of_day, std::span<const Bearing> bearings);
float compass_left();

// What the player aims at.
struct Target {
  std::string name;
  std::string remark;
  std::optional<float> health;  // a share
  ImU32 colour = kInk;
};

// Under the compass.
void draw_target(const Target& target);

}  // namespace wold::ui
