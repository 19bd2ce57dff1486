#pragma once

#include "client/ui/style.hpp"
#include "shared/net/messages.hpp"

namespace wold::ui {

// The player's own health, breath and level over the hotbar, and the red that a wound leaves at the screen's edges.
class VitalsPanel {
 public:
  // Under a sheet only the red shows, so that a wound is noticed there too.
  void draw(const msg::Vitals& vitals, bool under_sheet);

 private:
  int last_health_ = 0;
  float flash_ = 0;
  float trailing_share_ = 0;  // follows the health downward a moment late, to show what was lost
};

// True when the player asks to come back.
bool draw_death_screen(const std::string& name, const std::string& death);

// What a share in a kill brought, as a sentence.
std::string describe(const msg::Reward& reward);

}  // namespace wold::ui
