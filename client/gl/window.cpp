#include "client/gl/window.hpp"

#include <GLFW/glfw3.h>

#include <glm/common.hpp>
#include <utility>

#include "shared/base/text.hpp"

namespace wold {
namespace {

using Kind = InputEvent::Kind;

Window& owner_of(GLFWwindow* window) {
  return *static_cast<Window*>(glfwGetWindowUserPointer(window));
}

GLFWmonitor* monitor_at(glm::ivec2 point) {
  int count = 0;
  GLFWmonitor** monitors = glfwGetMonitors(&count);
  for (int i = 0; i < count; ++i) {
    glm::ivec2 corner(0);
    glfwGetMonitorPos(monitors[i], &corner.x, &corner.y);
    const GLFWvidmode* mode = glfwGetVideoMode(monitors[i]);
    if (mode != nullptr && glm::clamp(point, corner, corner + glm::ivec2(mode->width, mode->height)) == point)
      return monitors[i];
  }
  return glfwGetPrimaryMonitor();
}

Kind kind_of_action(int action) {
  return action == GLFW_PRESS ? Kind::kKey : (action == GLFW_REPEAT ? Kind::kKeyRepeat : Kind::kRelease);
}

}  // namespace

Window::Window(glm::ivec2 size, bool gl_debug) : context_(size, true, gl_debug) {
  glfwSetWindowUserPointer(context_.window(), this);
  if (glfwRawMouseMotionSupported() == GLFW_TRUE) glfwSetInputMode(context_.window(), GLFW_RAW_MOUSE_MOTION, GLFW_TRUE);
  add_callbacks();
  glfwGetCursorPos(context_.window(), &pointer_.x, &pointer_.y);
  note_pointer();
}

void Window::add_callbacks() {
  GLFWwindow* window = context_.window();
  glfwSetKeyCallback(window, [](GLFWwindow* from, int key, int /*scancode*/, int action, int modifiers) {
    if (key != GLFW_KEY_UNKNOWN) owner_of(from).events_.push_back({kind_of_action(action), key, modifiers});
  });
  glfwSetCharCallback(window, [](GLFWwindow* from, unsigned character) {
    owner_of(from).events_.push_back({.kind = Kind::kText, .text = to_utf8(static_cast<int>(character))});
  });
  glfwSetMouseButtonCallback(window, [](GLFWwindow* from, int button, int action, int modifiers) {
    owner_of(from).events_.push_back({kind_of_action(action), kFirstButton + button, modifiers});
  });
  glfwSetScrollCallback(window, [](GLFWwindow* from, double x, double y) {
    owner_of(from).events_.push_back({.kind = Kind::kScroll, .amount = {x, y}});
  });
  glfwSetCursorPosCallback(window, [](GLFWwindow* from, double x, double y) {
    Window& owner = owner_of(from);
    const glm::dvec2 moved = glm::dvec2(x, y) - std::exchange(owner.pointer_, {x, y});
    owner.captured_ ? owner.events_.push_back({.kind = Kind::kTurn, .amount = moved}) : owner.note_pointer();
  });
  glfwSetWindowFocusCallback(window, [](GLFWwindow* from, int focused) {
    if (focused == GLFW_FALSE) owner_of(from).events_.push_back({Kind::kFocusLost});
  });
}

void Window::note_pointer() {
  glm::ivec2 size(0);
  glfwGetWindowSize(context_.window(), &size.x, &size.y);
  // Of a run of moves, only the last matters.
  if (!events_.empty() && events_.back().kind == Kind::kPoint) events_.pop_back();
  events_.push_back({.kind = Kind::kPoint, .amount = pointer_ * glm::dvec2(pixels()) / glm::dvec2(glm::max(size, 1))});
}

std::vector<InputEvent> Window::poll() {
  glfwPollEvents();
  // Capturing pulls a pointer that is outside the window into it, which is no turn of the head.
  if (std::exchange(just_captured_, false)) {
    std::erase_if(events_, [](const InputEvent& event) { return event.kind == InputEvent::Kind::kTurn; });
  }
  return std::exchange(events_, {});
}

bool Window::key_held(int key) const {
  if (key >= kFirstButton) return glfwGetMouseButton(context_.window(), key - kFirstButton) == GLFW_PRESS;
  return key >= GLFW_KEY_SPACE && glfwGetKey(context_.window(), key) == GLFW_PRESS;
}

std::string Window::clipboard() const {
  const char* text = glfwGetClipboardString(context_.window());
  return text != nullptr ? text : "";
}

void Window::set_clipboard(const std::string& text) const {
  glfwSetClipboardString(context_.window(), text.c_str());
}

void Window::capture_pointer(bool captured) {
  if (std::exchange(captured_, captured) == captured) return;
  glfwSetInputMode(context_.window(), GLFW_CURSOR, captured ? GLFW_CURSOR_DISABLED : GLFW_CURSOR_NORMAL);
  glfwGetCursorPos(context_.window(), &pointer_.x, &pointer_.y);
  just_captured_ = captured;
  if (!captured) note_pointer();
}

glm::ivec2 Window::pixels() const {
  glm::ivec2 size(0);
  if (glfwGetWindowAttrib(context_.window(), GLFW_ICONIFIED) == GLFW_FALSE) {
    glfwGetFramebufferSize(context_.window(), &size.x, &size.y);
  }
  return size;
}

float Window::content_scale() const {
  float scale = 1;
  glfwGetWindowContentScale(context_.window(), &scale, nullptr);
  return glm::clamp(scale, 1.0F, 4.0F);
}

void Window::grow_to_scale() {
  glm::ivec2 size(0);
  glfwGetWindowSize(context_.window(), &size.x, &size.y);
  GLFWmonitor* monitor = glfwGetPrimaryMonitor();
  // Where a window is not measured in pixels, the desktop has scaled it already.
  if (content_scale() == 1 || size != pixels() || monitor == nullptr) return;
  glm::ivec2 room(0);
  glfwGetMonitorWorkarea(monitor, nullptr, nullptr, &room.x, &room.y);
  size = glm::max(size, glm::min(glm::ivec2(glm::vec2(size) * content_scale()), room));
  glfwSetWindowSize(context_.window(), size.x, size.y);
}

void Window::set_full_screen(bool on) {
  GLFWwindow* window = context_.window();
  if (on == (glfwGetWindowMonitor(window) != nullptr)) return;
  if (!on) {
    glfwSetWindowMonitor(window, nullptr, windowed_corner_.x, windowed_corner_.y, windowed_size_.x, windowed_size_.y,
                         GLFW_DONT_CARE);
    return;
  }
  glfwGetWindowPos(window, &windowed_corner_.x, &windowed_corner_.y);
  glfwGetWindowSize(window, &windowed_size_.x, &windowed_size_.y);
  GLFWmonitor* monitor = monitor_at(windowed_corner_ + windowed_size_ / 2);
  const GLFWvidmode* mode = monitor != nullptr ? glfwGetVideoMode(monitor) : nullptr;
  // The desktop's own mode, so that the screen does not blank.
  if (mode != nullptr) glfwSetWindowMonitor(window, monitor, 0, 0, mode->width, mode->height, mode->refreshRate);
}

void Window::set_vsync(bool on) {
  glfwSwapInterval(on ? 1 : 0);
}

void Window::present() {
  glfwSwapBuffers(context_.window());
}

bool Window::wants_to_close() const {
  return glfwWindowShouldClose(context_.window()) == GLFW_TRUE;
}

std::string typed_by(int key) {
  const char* name = key > GLFW_KEY_SPACE && key <= GLFW_KEY_WORLD_2 ? glfwGetKeyName(key, 0) : nullptr;
  return name != nullptr ? name : "";
}

}  // namespace wold
