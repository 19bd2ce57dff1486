#pragma once

#include "client/ui/map_land.hpp"
#include "client/ui/map_marks.hpp"

namespace wold::ui {

// The sheet with the large map: drag to move, wheel to zoom, click to set, share or forget a waypoint.
class WorldMap {
 public:
  WorldMap(Client& client, MapLand& land) : client_(client), land_(land) {}

  // Centres it on the player.
  void open();
  // True once it is to be closed.
  bool draw(double yaw_degrees);

 private:
  void steer(const MapFrame& frame);
  void choose(const MapFrame& frame, glm::dvec2 pixel);
  void draw_legend(ImDrawList& canvas, const MapFrame& frame) const;
  void draw_choice();
  void draw_sharing(const Landmark& mark);
  int ground_at(glm::ivec2 column) const;

  Client& client_;
  MapLand& land_;
  glm::dvec2 centre_{0};
  double zoom_ = -1;  // a block is 2 to this power of sixteenths of an em
  double dragged_pixels_ = 0;
  std::optional<Landmark> chosen_;  // one with no name is a place that may become a waypoint
  bool just_chosen_ = false;
  std::string title_;
};

}  // namespace wold::ui
