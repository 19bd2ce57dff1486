#pragma once

#include <glm/vec2.hpp>

struct GLFWwindow;

namespace wold::gl {

// A window with a current OpenGL 4.5 core context. One at a time, on the main thread.
class Context {
 public:
  // With `debug`, the driver's error messages are logged and counted. Throws an Error.
  Context(glm::ivec2 size, bool visible, bool debug);
  Context(const Context&) = delete;
  ~Context();

  GLFWwindow* window() const { return window_; }
  int errors() const { return errors_; }

 private:
  GLFWwindow* window_ = nullptr;
  int errors_ = 0;
};

}  // namespace wold::gl
