#include "client/gl/objects.hpp"

#include <array>
#include <vector>

#include "shared/base/error.hpp"

namespace wold::gl {
namespace {

// Like the context, it belongs to the thread.
thread_local size_t draw_calls = 0;

Framebuffer new_framebuffer() {
  GLuint id = 0;
  glCreateFramebuffers(1, &id);
  return Framebuffer(id);
}

Framebuffer checked(Framebuffer framebuffer) {
  const GLenum status = glCheckNamedFramebufferStatus(framebuffer.id(), GL_DRAW_FRAMEBUFFER);
  if (status == GL_FRAMEBUFFER_COMPLETE) return framebuffer;
  throw Error("The graphics driver refused a render target (status {:#x}). Try a smaller --size or --quality.", status);
}

}  // namespace

void destroy(Kind kind, GLuint id) {
  switch (kind) {
    case Kind::kBuffer:
      return glDeleteBuffers(1, &id);
    case Kind::kTexture:
      return glDeleteTextures(1, &id);
    case Kind::kFramebuffer:
      return glDeleteFramebuffers(1, &id);
    case Kind::kVertexArray:
      return glDeleteVertexArrays(1, &id);
    case Kind::kQuery:
      return glDeleteQueries(1, &id);
    case Kind::kShader:
      return glDeleteShader(id);
    case Kind::kProgram:
      return glDeleteProgram(id);
  }
}

size_t limit(GLenum name) {
  GLint64 value = 0;
  glGetInteger64v(name, &value);
  return value;
}

Buffer make_buffer() {
  GLuint id = 0;
  glCreateBuffers(1, &id);
  return Buffer(id);
}

VertexArray make_vertex_array() {
  GLuint id = 0;
  glCreateVertexArrays(1, &id);
  return VertexArray(id);
}

Query begin_query(GLenum target) {
  GLuint id = 0;
  glCreateQueries(target, 1, &id);
  glBeginQuery(target, id);
  return Query(id);
}

Texture make_texture(glm::ivec2 size, GLenum format, GLenum filter) {
  GLuint id = 0;
  glCreateTextures(GL_TEXTURE_2D, 1, &id);
  glTextureStorage2D(id, 1, format, size.x, size.y);
  Texture texture(id);
  set_sampling(texture, filter);
  return texture;
}

Texture make_buffer_texture() {
  GLuint id = 0;
  glCreateTextures(GL_TEXTURE_BUFFER, 1, &id);
  return Texture(id);
}

void set_sampling(const Texture& texture, GLenum filter) {
  const GLuint id = texture.id();
  for (const GLenum which : {GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER}) glTextureParameteri(id, which, filter);
  for (const GLenum which : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T}) glTextureParameteri(id, which, GL_CLAMP_TO_EDGE);
}

Framebuffer make_depth_framebuffer(const Texture& array, int layer) {
  Framebuffer framebuffer = new_framebuffer();
  glNamedFramebufferTextureLayer(framebuffer.id(), GL_DEPTH_ATTACHMENT, array.id(), 0, layer);
  glNamedFramebufferDrawBuffer(framebuffer.id(), GL_NONE);
  return checked(std::move(framebuffer));
}

Framebuffer make_framebuffer(std::initializer_list<const Texture*> colours, const Texture* depth) {
  Framebuffer framebuffer = new_framebuffer();
  const GLuint id = framebuffer.id();
  std::vector<GLenum> slots;
  for (const Texture* colour : colours) {
    slots.push_back(GL_COLOR_ATTACHMENT0 + slots.size());
    glNamedFramebufferTexture(id, slots.back(), colour->id(), 0);
  }
  glNamedFramebufferDrawBuffers(id, slots.size(), slots.data());
  if (depth != nullptr) glNamedFramebufferTexture(id, GL_DEPTH_ATTACHMENT, depth->id(), 0);
  return checked(std::move(framebuffer));
}

void set_attributes(const VertexArray& array, GLuint binding, GLuint first_location,
                    std::initializer_list<Attribute> attributes) {
  GLuint location = first_location;
  for (const auto& [count, type, offset, reading] : attributes) {
    glEnableVertexArrayAttrib(array.id(), location);
    glVertexArrayAttribBinding(array.id(), location, binding);
    if (reading == Attribute::kInteger) {
      glVertexArrayAttribIFormat(array.id(), location, count, type, offset);
    } else {
      glVertexArrayAttribFormat(array.id(), location, count, type, reading == Attribute::kNormalised, offset);
    }
    ++location;
  }
}

void bind_textures(GLuint first_unit, std::initializer_list<const Texture*> textures) {
  for (const Texture* texture : textures) glBindTextureUnit(first_unit++, texture->id());
}

void draw_to(GLuint framebuffer, glm::ivec2 size) {
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
  glViewport(0, 0, size.x, size.y);
}

void clear_colour(const Framebuffer& framebuffer) {
  constexpr std::array<float, 4> kClear{};
  glClearNamedFramebufferfv(framebuffer.id(), GL_COLOR, 0, kClear.data());
}

void draw_quads(const VertexArray& array, size_t count) {
  glBindVertexArray(array.id());
  glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, count);
  count_draw_call();
}

void count_draw_call() {
  ++draw_calls;
}

size_t draw_calls_so_far() {
  return draw_calls;
}

}  // namespace wold::gl
