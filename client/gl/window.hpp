#pragma once

#include <string>
#include <vector>

#include "client/gl/context.hpp"

namespace wold {

// Keys are GLFW's, which go by position on the keyboard. The mouse's buttons are keys too, from this one up.
inline constexpr int kFirstButton = 1000;

struct InputEvent {
  enum class Kind { kKey, kKeyRepeat, kRelease, kText, kScroll, kTurn, kPoint, kFocusLost };

  Kind kind;
  int code = 0;  // a key
  int modifiers = 0;
  std::string text;
  glm::dvec2 amount{0};  // scrolled or turned; for kPoint, the place in pixels
};

// The game's window and what the player does to it. For the main thread.
class Window {
 public:
  Window(glm::ivec2 size, bool gl_debug);

  // Everything since the last call, in order, so that a tap within one frame is not missed.
  std::vector<InputEvent> poll();
  bool key_held(int key) const;
  std::string clipboard() const;
  void set_clipboard(const std::string& text) const;

  // Hides the pointer and turns its motion into kTurn events.
  void capture_pointer(bool captured);
  bool pointer_captured() const { return captured_; }

  // 0 by 0 while minimised.
  glm::ivec2 pixels() const;
  // How much larger the desktop wants things drawn.
  float content_scale() const;
  // By that scale, as far as the screen has room.
  void grow_to_scale();
  // On the screen that has the window's middle.
  void set_full_screen(bool on);
  void set_vsync(bool on);
  void present();
  bool wants_to_close() const;
  const gl::Context& context() const { return context_; }

 private:
  void add_callbacks();
  void note_pointer();

  gl::Context context_;
  std::vector<InputEvent> events_;
  bool captured_ = false;
  bool just_captured_ = false;
  glm::dvec2 pointer_{0};
  glm::ivec2 windowed_corner_{0};
  glm::ivec2 windowed_size_{0};
};

// What the player's layout types with a key, or nothing for one that types nothing. Needs a Window.
std::string typed_by(int key);

}  // namespace wold
