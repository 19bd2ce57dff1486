#include "client/gl/objects.hpp"

#include <vector>

#include "shared/base/error.hpp"

namespace wold::gl {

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

Query make_timer_query() {
  GLuint id = 0;
  glCreateQueries(GL_TIME_ELAPSED, 1, &id);
  return Query(id);
}

Texture make_texture(glm::ivec2 size, GLenum format, GLenum filter) {
  GLuint id = 0;
  glCreateTextures(GL_TEXTURE_2D, 1, &id);
  glTextureStorage2D(id, 1, format, size.x, size.y);
  for (const GLenum which : {GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER}) glTextureParameteri(id, which, filter);
  for (const GLenum which : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T}) glTextureParameteri(id, which, GL_CLAMP_TO_EDGE);
  return Texture(id);
}

Framebuffer make_framebuffer(std::initializer_list<const Texture*> colours, const Texture* depth) {
  GLuint id = 0;
  glCreateFramebuffers(1, &id);
  Framebuffer framebuffer(id);
  std::vector<GLenum> slots;
  for (const Texture* colour : colours) {
    slots.push_back(GL_COLOR_ATTACHMENT0 + slots.size());
    glNamedFramebufferTexture(id, slots.back(), colour->id(), 0);
  }
  if (slots.empty()) slots.push_back(GL_NONE);
  glNamedFramebufferDrawBuffers(id, slots.size(), slots.data());
  if (depth != nullptr) glNamedFramebufferTexture(id, GL_DEPTH_ATTACHMENT, depth->id(), 0);
  if (const GLenum status = glCheckNamedFramebufferStatus(id, GL_DRAW_FRAMEBUFFER); status != GL_FRAMEBUFFER_COMPLETE) {
    throw Error("The graphics driver refused a render target (status {:#x}). Try a smaller --size.", status);
  }
  return framebuffer;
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

}  // namespace wold::gl
