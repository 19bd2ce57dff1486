#pragma once

#include <optional>

#include "client/ui/widgets.hpp"

namespace wold::ui {

// On the way into a world. True when the player gives up.
bool draw_waiting_screen(const std::string& doing, float progress);

// With no seconds to wait, a try is under way. kOn asks for one now.
Answer draw_lost_screen(const std::string& why, std::optional<double> seconds_to_wait);

}  // namespace wold::ui
