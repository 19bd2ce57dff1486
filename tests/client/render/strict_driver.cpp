#include "tests/client/render/strict_driver.hpp"

#include <glad/gl.h>

#include <array>
#include <map>

namespace wold::test {
namespace {

// The loader's functions are globals, so their stand-ins need one too.
StrictDriver* watcher = nullptr;

GLint integer(GLenum name) {
  GLint value = 0;
  glGetIntegerv(name, &value);
  return value;
}

// One of a program's active uniforms, blocks or outputs.
struct Resource {
  GLuint program;
  GLenum kind;
  GLuint index;

  GLint operator[](GLenum property) const {
    GLint value = 0;
    glGetProgramResourceiv(program, kind, index, 1, &property, 1, nullptr, &value);
    return value;
  }

  void expect(bool holds, const char* fault) const {
    if (holds) return;
    std::array<char, 64> name{};
    glGetProgramResourceName(program, kind, index, name.size(), nullptr, name.data());
    watcher->faults.insert(std::string(name.data()) + fault);
  }
};

template <typename Visit>
void for_each_resource(GLuint program, GLenum kind, Visit visit) {
  GLint count = 0;
  glGetProgramInterfaceiv(program, kind, GL_ACTIVE_RESOURCES, &count);
  for (GLint index = 0; index < count; ++index) visit(Resource{program, kind, static_cast<GLuint>(index)});
}

void check_block(const Resource& block) {
  const bool is_storage = block.kind == GL_SHADER_STORAGE_BLOCK;
  GLint buffer = 0;
  glGetIntegeri_v(is_storage ? GL_SHADER_STORAGE_BUFFER_BINDING : GL_UNIFORM_BUFFER_BINDING, block[GL_BUFFER_BINDING],
                  &buffer);
  GLint bytes = 0;
  if (buffer != 0) glGetNamedBufferParameteriv(buffer, GL_BUFFER_SIZE, &bytes);
  block.expect(bytes >= block[GL_BUFFER_DATA_SIZE], " lacks a buffer of its size");
  block.expect(block[GL_BUFFER_BINDING] < 8 && block[GL_BUFFER_DATA_SIZE] <= 16384, " is past the least limits");
  block.expect(!is_storage || block[GL_REFERENCED_BY_VERTEX_SHADER] == 0, " is storage in a vertex shader");
}

bool is_drawn_to(GLint texture) {
  const auto holds = [&](GLenum attachment) {
    GLint name = 0;
    glGetFramebufferAttachmentParameteriv(GL_DRAW_FRAMEBUFFER, attachment, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME,
                                          &name);
    return name == texture;
  };
  const bool writes_depth = integer(GL_DEPTH_TEST) != 0 && integer(GL_DEPTH_WRITEMASK) != 0;
  return holds(GL_COLOR_ATTACHMENT0) || holds(GL_COLOR_ATTACHMENT1) || holds(GL_COLOR_ATTACHMENT2) ||
         (writes_depth && holds(GL_DEPTH_ATTACHMENT));
}

void check_samplers(GLuint program, bool draws) {
  static const std::map<GLint, GLenum> bindings{{GL_SAMPLER_2D, GL_TEXTURE_BINDING_2D},
                                                {GL_SAMPLER_2D_ARRAY, GL_TEXTURE_BINDING_2D_ARRAY},
                                                {GL_SAMPLER_2D_ARRAY_SHADOW, GL_TEXTURE_BINDING_2D_ARRAY},
                                                {GL_SAMPLER_BUFFER, GL_TEXTURE_BINDING_BUFFER},
                                                {GL_UNSIGNED_INT_SAMPLER_BUFFER, GL_TEXTURE_BINDING_BUFFER}};
  int samplers = 0;
  for_each_resource(program, GL_UNIFORM, [&](const Resource& uniform) {
    const auto binding = bindings.find(uniform[GL_TYPE]);
    if (binding == bindings.end()) return;
    GLint unit = 0;
    glGetUniformiv(program, uniform[GL_LOCATION], &unit);
    glActiveTexture(GL_TEXTURE0 + unit);
    const GLint texture = integer(binding->second);
    uniform.expect(++samplers <= 16 && unit < 80, " is past the least limits");
    uniform.expect(texture != 0, " lacks a texture");
    uniform.expect(!draws || texture == 0 || !is_drawn_to(texture), " is being drawn to");
  });
  glActiveTexture(GL_TEXTURE0);
}

void check(bool draws) {
  const GLint program = integer(GL_CURRENT_PROGRAM);
  watcher->programs.insert(program);
  for_each_resource(program, GL_UNIFORM_BLOCK, check_block);
  for_each_resource(program, GL_SHADER_STORAGE_BLOCK, check_block);
  check_samplers(program, draws);
  // These are the outputs of its last stage.
  for_each_resource(program, GL_PROGRAM_OUTPUT, [](const Resource& output) {
    output.expect(output[GL_REFERENCED_BY_FRAGMENT_SHADER] != 0, " goes to no fragment shader");
  });
}

template <auto& Function, bool Draws>
void watch(bool on) {
  static std::remove_reference_t<decltype(Function)> real = nullptr;
  if (!on) {
    Function = real;
    return;
  }
  real = Function;
  Function = [](auto... arguments) {
    check(Draws);
    real(arguments...);
  };
}

void watch_all(bool on) {
  watch<glDrawArrays, true>(on);
  watch<glDrawArraysInstanced, true>(on);
  watch<glDrawArraysIndirect, true>(on);
  watch<glDrawElementsInstancedBaseInstance, true>(on);
  watch<glMultiDrawElementsBaseVertex, true>(on);
  watch<glMultiDrawElementsIndirect, true>(on);
  watch<glDispatchCompute, false>(on);
}

}  // namespace

StrictDriver::StrictDriver() {
  watcher = this;
  watch_all(true);
}

StrictDriver::~StrictDriver() {
  watch_all(false);
  watcher = nullptr;
}

}  // namespace wold::test
