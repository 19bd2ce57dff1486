#include "client/render/tile_pass.hpp"

#include "shared/base/error.hpp"

namespace wold {
namespace {

// Two counts, 126 lamps and 32 fog spheres, as in shaders/lib/tiles.glsl.
constexpr size_t kWordsPerTile = 160;
// The busy tiles follow one draw command for each list, which the shader lengthens.
constexpr std::array<glm::uvec4, 2> kEmptyDraws{{{0, 1, 0, 0}, {0, 1, 0, 0}}};

}  // namespace

TilePass::TilePass() : busy_texels_(gl::make_buffer_texture()) {}

void TilePass::attach(const Targets& targets) {
  const size_t tiles = targets.tiles.x * targets.tiles.y;
  const size_t list_bytes = tiles * kWordsPerTile * sizeof(GLuint);
  const size_t busy_bytes = sizeof(kEmptyDraws) + tiles * sizeof(glm::uvec2);
  if (list_bytes > gl::limit(GL_MAX_SHADER_STORAGE_BLOCK_SIZE) ||
      busy_bytes / sizeof(glm::uvec2) > gl::limit(GL_MAX_TEXTURE_BUFFER_SIZE)) {
    throw Error("The graphics driver cannot light {} by {} pixels. Use a smaller --size.", targets.size.x,
                targets.size.y);
  }
  glNamedBufferData(lists_.id(), list_bytes, nullptr, GL_DYNAMIC_COPY);
  glNamedBufferData(busy_.id(), busy_bytes, nullptr, GL_DYNAMIC_COPY);
  glTextureBuffer(busy_texels_.id(), GL_RG32UI, busy_.id());
}

void TilePass::run(const Frame& frame, const TileDepths& depths) const {
  glBindBufferBase(GL_SHADER_STORAGE_BUFFER, kStorageTileLists, lists_.id());
  // With nothing to list, no shader reads the lists.
  if (frame.lamps + frame.fog_spheres == 0) return;
  glNamedBufferSubData(busy_.id(), 0, sizeof(kEmptyDraws), kEmptyDraws.data());
  glBindBufferBase(GL_SHADER_STORAGE_BUFFER, kStorageBusyTiles, busy_.id());
  depths.measure(frame);
  program_.run(frame.targets.tiles.x * frame.targets.tiles.y);
}

void TilePass::draw(const Frame& frame, List list) const {
  gl::draw_to(frame.targets.lit_target.id(), frame.view.size);
  gl::bind_textures(kUnitBusyTiles, {&busy_texels_});
  glBindVertexArray(no_vertices_.id());
  glBindBuffer(GL_DRAW_INDIRECT_BUFFER, busy_.id());
  // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes the offset as a pointer
  glDrawArraysIndirect(GL_TRIANGLES, reinterpret_cast<const void*>(static_cast<size_t>(list) * sizeof(glm::uvec4)));
  gl::count_draw_call();
}

}  // namespace wold
