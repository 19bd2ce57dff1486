#include "client/gl/window.hpp"

#include <GLFW/glfw3.h>

#include <utility>

#include "shared/base/text.hpp"

namespace wold {
namespace {

using Kind = InputEvent::Kind;

Window& owner_of(GLFWwindow* window) {
  return *static_cast<Window*>(glfwGetWindowUserPointer(window));
}

}  // namespace

Window::Window(glm::ivec2 size, bool gl_debug) : context_(size, true, gl_debug) {
  glfwSetWindowUserPointer(context_.window(), this);
  if (glfwRawMouseMotionSupported() == GLFW_TRUE) glfwSetInputMode(context_.window(), GLFW_RAW_MOUSE_MOTION, GLFW_TRUE);
  add_callbacks();
}

void Window::add_callbacks() {
  GLFWwindow* window = context_.window();
  glfwSetKeyCallback(window, [](GLFWwindow* from, int key, int /*scancode*/, int action, int modifiers) {
    if (action == GLFW_RELEASE) return;
    owner_of(from).events_.push_back({action == GLFW_PRESS ? Kind::kKey : Kind::kKeyRepeat, key, modifiers});
  });
  glfwSetCharCallback(window, [](GLFWwindow* from, unsigned character) {
    owner_of(from).events_.push_back({.kind = Kind::kText, .text = to_utf8(static_cast<int>(character))});
  });
  glfwSetMouseButtonCallback(window, [](GLFWwindow* from, int button, int action, int /*modifiers*/) {
    if (action == GLFW_PRESS) owner_of(from).events_.push_back({Kind::kButton, button});
  });
  glfwSetScrollCallback(window, [](GLFWwindow* from, double x, double y) {
    owner_of(from).events_.push_back({.kind = Kind::kScroll, .amount = {x, y}});
  });
  glfwSetCursorPosCallback(window, [](GLFWwindow* from, double x, double y) {
    Window& owner = owner_of(from);
    const glm::dvec2 moved = glm::dvec2(x, y) - std::exchange(owner.pointer_, {x, y});
    if (owner.captured_) owner.events_.push_back({.kind = Kind::kTurn, .amount = moved});
  });
  glfwSetWindowFocusCallback(window, [](GLFWwindow* from, int focused) {
    if (focused == GLFW_FALSE) owner_of(from).events_.push_back({Kind::kFocusLost});
  });
}

std::vector<InputEvent> Window::poll() {
  glfwPollEvents();
  return std::exchange(events_, {});
}

bool Window::key_held(int key) const {
  return glfwGetKey(context_.window(), key) == GLFW_PRESS;
}

bool Window::button_held(int button) const {
  return glfwGetMouseButton(context_.window(), button) == GLFW_PRESS;
}

std::string Window::clipboard() const {
  const char* text = glfwGetClipboardString(context_.window());
  return text != nullptr ? text : "";
}

void Window::capture_pointer(bool captured) {
  if (std::exchange(captured_, captured) == captured) return;
  glfwSetInputMode(context_.window(), GLFW_CURSOR, captured ? GLFW_CURSOR_DISABLED : GLFW_CURSOR_NORMAL);
  glfwGetCursorPos(context_.window(), &pointer_.x, &pointer_.y);
}

glm::ivec2 Window::pixels() const {
  glm::ivec2 size(0);
  if (glfwGetWindowAttrib(context_.window(), GLFW_ICONIFIED) == GLFW_FALSE) {
    glfwGetFramebufferSize(context_.window(), &size.x, &size.y);
  }
  return size;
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

}  // namespace wold
