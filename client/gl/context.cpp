#include "client/gl/context.hpp"

#include <GLFW/glfw3.h>
#include <glad/gl.h>

#include "shared/base/error.hpp"
#include "shared/base/log.hpp"

namespace wold::gl {
namespace {

std::string last_glfw_error() {
  const char* description = nullptr;
  glfwGetError(&description);
  return description != nullptr ? description : "no reason given";
}

void on_debug_message(GLenum source, GLenum type, GLuint /*id*/, GLenum /*severity*/, GLsizei /*length*/,
                      const GLchar* message, const void* errors) {
  // A shader's failure is reported by Program, with its file.
  if (source == GL_DEBUG_SOURCE_SHADER_COMPILER) return;
  if (type != GL_DEBUG_TYPE_ERROR && type != GL_DEBUG_TYPE_UNDEFINED_BEHAVIOR) return;
  ++*static_cast<int*>(const_cast<void*>(errors));
  log::error("OpenGL: {}", message);
}

}  // namespace

Context::Context(glm::ivec2 size, bool visible, bool debug) {
  if (glfwInit() != GLFW_TRUE) {
    throw Error("Cannot open a window ({}). Start Wold from a desktop, or under xvfb-run.", last_glfw_error());
  }
  glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 4);
  glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 5);
  glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
  glfwWindowHint(GLFW_OPENGL_DEBUG_CONTEXT, debug ? GLFW_TRUE : GLFW_FALSE);
  glfwWindowHint(GLFW_VISIBLE, visible ? GLFW_TRUE : GLFW_FALSE);
  glfwWindowHint(GLFW_DEPTH_BITS, 0);
  glfwWindowHint(GLFW_STENCIL_BITS, 0);
  window_ = glfwCreateWindow(size.x, size.y, "Wold", nullptr, nullptr);
  if (window_ != nullptr) glfwMakeContextCurrent(window_);
  if (window_ == nullptr || gladLoadGL(glfwGetProcAddress) < GLAD_MAKE_VERSION(4, 5)) {
    const std::string cause = last_glfw_error();
    glfwTerminate();
    throw Error(
        "Wold needs OpenGL 4.5, which this display lacks ({}). Update the graphics driver, or set "
        "LIBGL_ALWAYS_SOFTWARE=1 to draw without it.",
        cause);
  }
  if (debug) {
    glEnable(GL_DEBUG_OUTPUT);
    glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
    glDebugMessageCallback(on_debug_message, &errors_);
  }
}

Context::~Context() {
  glfwTerminate();
}

}  // namespace wold::gl
