#pragma once

#include <string>
#include <vector>

#include "client/gl/context.hpp"

namespace wold {

// Keys are GLFW's, which go by position on the keyboard.
struct InputEvent {
  enum class Kind { kKey, kKeyRepeat, kText, kButton, kScroll, kTurn, kFocusLost };

  Kind kind;
  int code = 0;  // a key or a button
  int modifiers = 0;
  std::string text;
  glm::dvec2 amount{0};
};

// The game's window and what the player does to it. For the main thread.
class Window {
 public:
  Window(glm::ivec2 size, bool gl_debug);

  // Everything since the last call, in order, so that a tap within one frame is not missed.
  std::vector<InputEvent> poll();
  bool key_held(int key) const;
  bool button_held(int button) const;
  std::string clipboard() const;

  // Hides the pointer and turns its motion into kTurn events.
  void capture_pointer(bool captured);
  bool pointer_captured() const { return captured_; }

  // 0 by 0 while minimised.
  glm::ivec2 pixels() const;
  void set_vsync(bool on);
  void present();
  bool wants_to_close() const;
  const gl::Context& context() const { return context_; }

 private:
  void add_callbacks();

  gl::Context context_;
  std::vector<InputEvent> events_;
  bool captured_ = false;
  glm::dvec2 pointer_{0};
};

}  // namespace wold
