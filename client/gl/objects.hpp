#pragma once

#include <glad/gl.h>

#include <glm/vec2.hpp>
#include <initializer_list>
#include <span>
#include <utility>

// Move-only owners of OpenGL objects. For the thread that has the context, which must outlive them.
namespace wold::gl {

enum class Kind { kBuffer, kTexture, kFramebuffer, kVertexArray, kQuery, kShader, kProgram };

void destroy(Kind kind, GLuint id);

template <Kind ObjectKind>
class Handle {
 public:
  Handle() = default;
  explicit Handle(GLuint id) : id_(id) {}
  Handle(Handle&& other) noexcept : id_(std::exchange(other.id_, 0)) {}
  Handle& operator=(Handle&& other) noexcept {
    std::swap(id_, other.id_);
    return *this;
  }
  ~Handle() {
    if (id_ != 0) destroy(ObjectKind, id_);
  }

  GLuint id() const { return id_; }

 private:
  GLuint id_ = 0;
};

using Buffer = Handle<Kind::kBuffer>;
using Texture = Handle<Kind::kTexture>;
using Framebuffer = Handle<Kind::kFramebuffer>;
using VertexArray = Handle<Kind::kVertexArray>;
using Query = Handle<Kind::kQuery>;

// One of the driver's GL_MAX_ values.
size_t limit(GLenum name);

Buffer make_buffer();
VertexArray make_vertex_array();
Query begin_query(GLenum target);
// Clamped at its edges, with one level.
Texture make_texture(glm::ivec2 size, GLenum format, GLenum filter = GL_NEAREST);
Texture make_buffer_texture();
void set_sampling(const Texture& texture, GLenum filter);
// Both throw an Error if the driver cannot draw to these.
Framebuffer make_depth_framebuffer(const Texture& array, int layer);
Framebuffer make_framebuffer(std::initializer_list<const Texture*> colours, const Texture* depth = nullptr);

// Gives the buffer new storage, so that draws which still read the old need not be waited for.
template <typename Element>
void stream(const Buffer& buffer, std::span<const Element> elements) {
  glNamedBufferData(buffer.id(), elements.size_bytes(), elements.data(), GL_STREAM_DRAW);
}

struct Attribute {
  GLint count;
  GLenum type;
  GLuint offset;
  enum Reading { kFloat, kNormalised, kInteger } reading = kFloat;
};

// Describes consecutive locations that are read from one buffer binding.
void set_attributes(const VertexArray& array, GLuint binding, GLuint first_location,
                    std::initializer_list<Attribute> attributes);

void bind_textures(GLuint first_unit, std::initializer_list<const Texture*> textures);

// Framebuffer 0 is the window.
void draw_to(GLuint framebuffer, glm::ivec2 size);
void clear_colour(const Framebuffer& framebuffer);
// Instances of a strip of four vertices.
void draw_quads(const VertexArray& array, size_t count);

// Whatever draws reports it here, for the statistics.
void count_draw_call();
size_t draw_calls_so_far();

// Turns a capability on until the end of the scope. Between passes all are off.
class Enabled {
 public:
  explicit Enabled(GLenum capability) : capability_(capability) { glEnable(capability); }
  Enabled(const Enabled&) = delete;
  ~Enabled() { glDisable(capability_); }

 private:
  GLenum capability_;
};

}  // namespace wold::gl
