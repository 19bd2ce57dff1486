#pragma once

#include "client/core/client.hpp"
#include "client/ui/map_frame.hpp"

// What both maps show over the land.
namespace wold::ui {

// A place that a player steers by.
struct Landmark {
  enum class Kind { kSpawn, kWaypoint, kHome, kFriend };

  Kind kind;
  std::string name;
  BlockPos position;
  ImU32 colour;
};

// Those that matter most come last.
std::vector<Landmark> landmarks_of(const Client& client);
std::string distance_text(double blocks);

// One that is out of the frame is held at its edge.
glm::dvec2 pixel_of(const Landmark& landmark, const MapFrame& frame);
// Claims, landmarks and the player.
void draw_marks(ImDrawList& canvas, const MapFrame& frame, const Client& client, double yaw_degrees, bool with_names);

}  // namespace wold::ui
