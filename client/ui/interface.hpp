#pragma once

#include <functional>
#include <span>

#include "client/gl/window.hpp"
#include "client/ui/style.hpp"
#include "client/ui/transcript.hpp"

namespace wold::ui {

// Dear ImGui with Wold's fonts, fed from the window's events.
//
// This ImGui samples keys and buttons once a frame, so in a slow frame it would miss a tap, or put letters in the wrong
// field. The screens are therefore laid out again, unseen, after each event: whatever the frame rate, every event meets
// the screen that the one before it left.
class Interface {
 public:
  // Sees each event first, and gives true to keep it from the widgets.
  using Router = std::function<bool(const InputEvent&)>;

  explicit Interface(const Window& window, bool keeps_transcript = false);
  Interface(const Interface&) = delete;
  ~Interface();

  // Once a frame, before draw(). `lay_out` makes the screens; here no time passes in it.
  void take(std::span<const InputEvent> events, const Router& route, const std::function<void()>& lay_out);
  // Over whatever the window shows.
  void draw(double seconds, const std::function<void()>& lay_out);

  const std::string& transcript() const { return transcript_.lines; }

  // The player's wish, on top of the screen's own scale. A small window gets less.
  double scale = 1;

 private:
  void fit_window();
  void feed(const InputEvent& event, const std::function<void()>& lay_out);
  void pass(const std::function<void()>& lay_out, double seconds = 0);

  const Window& window_;
  Transcript transcript_;
  std::string clipboard_;
  float font_scale_ = 0;
  ImVec2 pointer_{-FLT_MAX, -FLT_MAX};
};

// Whether a text field has the keys.
inline bool typing() {
  return ImGui::GetIO().WantTextInput;
}

}  // namespace wold::ui
