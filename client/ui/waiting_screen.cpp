#include "client/ui/waiting_screen.hpp"

#include <fmt/core.h>

#include <cmath>

namespace wold::ui {

bool draw_waiting_screen(const std::string& doing, float progress) {
  const Sheet sheet("On the way", 24);
  wrapped_text(doing);
  progress_bar(progress);
  ImGui::Spacing();
  return wide_button("Cancel");
}

Answer draw_lost_screen(const std::string& why, std::optional<double> seconds_to_wait) {
  const Sheet sheet("Connection lost", 28);
  wrapped_text(why, kRedPen);
  wrapped_text(
      seconds_to_wait ? fmt::format("Trying again in {:.0f} s.", std::ceil(*seconds_to_wait)) : "Trying again…",
      kFaintPen);
  return back_or("Try now", false, "Leave");
}

}  // namespace wold::ui
