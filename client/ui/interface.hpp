#pragma once

#include <imgui.h>

#include <deque>

#include "client/gl/window.hpp"

namespace wold::ui {

inline constexpr ImU32 kInk = IM_COL32(244, 238, 224, 255);
inline constexpr ImU32 kFaintInk = IM_COL32(176, 186, 184, 255);
inline constexpr ImU32 kAccent = IM_COL32(244, 190, 92, 255);
inline constexpr ImU32 kWarning = IM_COL32(255, 158, 132, 255);
inline constexpr ImU32 kHealth = IM_COL32(206, 62, 58, 255);
inline constexpr ImU32 kPanel = IM_COL32(20, 30, 34, 226);

// Dear ImGui with Wold's fonts and colours.
class Interface {
 public:
  explicit Interface(const Window& window);
  Interface(const Interface&) = delete;
  ~Interface();

  // While the pointer is captured for play, widgets get no input.
  void begin_frame(const std::vector<InputEvent>& events);
  void end_frame();

 private:
  void feed_typing();

  const Window& window_;
  std::deque<InputEvent> typing_;
  int frames_to_wait_ = 0;
  int frames_unwanted_ = 0;
};

ImFont* bold_font();
ImFont* title_font();
// Sizes are in ems, so they follow the screen's scale.
inline float em(float count) {
  return count * ImGui::GetFontSize();
}

ImU32 faded(ImU32 colour, float opacity);
// Text on a rounded plate, centred on a point. It is drawn as it is, whatever it holds.
void draw_plate(ImVec2 centre, const std::string& text, ImU32 colour = kInk, float opacity = 1);
// ASCII with a shadow, centred on a point.
void draw_bold(ImVec2 centre, const std::string& text, ImU32 colour, float pixels);
// Filled to a share, and palely as far as `trailing_share`.
void draw_bar(ImVec2 corner, ImVec2 size, float share, ImU32 colour, float trailing_share = 0, float opacity = 1);
void wrapped_text(const std::string& text, ImU32 colour = kInk);
// A panel of the given width centred at a share of the screen's height. End it with ImGui::End().
void begin_panel(const char* id, float width, float from_top = 0.5F);
bool wide_button(const char* label, bool primary = false);

}  // namespace wold::ui
