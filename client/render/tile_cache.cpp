#include "client/render/tile_cache.hpp"

#include <algorithm>

#include "client/render/frame.hpp"

namespace wold {
namespace {

// shaders/far_paint.comp has the same two.
constexpr int kTexels = 128;
constexpr int kLevels = 3;
// The grid, and a ring around it for the skirts' lower edge.
constexpr int kSide = TileShape::kSide + 2;

struct Vertex {
  uint16_t x;
  uint16_t z;
  TileShape::Height height;
};
static_assert(sizeof(Vertex) == 12);

gl::Texture make_layers(GLenum format) {
  GLuint id = 0;
  glCreateTextures(GL_TEXTURE_2D_ARRAY, 1, &id);
  gl::Texture texture(id);
  glTextureStorage3D(id, kLevels, format, kTexels, kTexels, TileTree::kMostTiles);
  gl::set_sampling(texture, GL_LINEAR);
  glTextureParameteri(id, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_NEAREST);
  return texture;
}

std::vector<uint16_t> grid_indices() {
  std::vector<uint16_t> indices;
  for (int z = 0; z + 1 < kSide; ++z) {
    for (int x = 0; x + 1 < kSide; ++x) {
      for (const int step : {0, kSide, kSide + 1, 0, kSide + 1, 1}) indices.push_back(z * kSide + x + step);
    }
  }
  return indices;
}

}  // namespace

TileCache::TileCache() : colours_(make_layers(GL_RGBA8)), normals_(make_layers(GL_RG8)) {
  const std::vector<uint16_t> indices = grid_indices();
  index_count_ = indices.size();
  glNamedBufferStorage(indices_.id(), indices.size() * sizeof(uint16_t), indices.data(), 0);
  glNamedBufferStorage(vertices_.id(), slots_.size() * kSide * kSide * sizeof(Vertex), nullptr, GL_DYNAMIC_STORAGE_BIT);
  gl::set_attributes(layout_, 0, 0, {{2, GL_UNSIGNED_SHORT, 0}, {2, GL_FLOAT, offsetof(Vertex, height)}});
  glVertexArrayVertexBuffer(layout_.id(), 0, vertices_.id(), 0, sizeof(Vertex));
  glVertexArrayElementBuffer(layout_.id(), indices_.id());
}

void TileCache::hold(const Horizon& horizon) {
  ++frame_;
  std::vector<std::shared_ptr<const TileShape>> missing;
  for (const Horizon::Patch& patch : horizon.patches) {
    for (const auto* shape : {&patch.shape, &patch.parent}) {
      if (const auto found = slots_by_shape_.find(shape->get()); found != slots_by_shape_.end()) {
        slots_[found->second].used = frame_;
      } else if (*shape && std::ranges::count(missing, *shape) == 0) {
        missing.push_back(*shape);
      }
    }
  }
  for (const auto& shape : missing) {
    const auto slot = static_cast<int>(std::ranges::min_element(slots_, {}, &Slot::used) - slots_.begin());
    slots_by_shape_.erase(slots_[slot].shape.get());
    slots_by_shape_[shape.get()] = slot;
    slots_[slot] = {shape, frame_};
    upload_vertices(slot, *shape);
    paint(slot, *shape->tile);
  }
  if (!missing.empty()) glMemoryBarrier(GL_TEXTURE_FETCH_BARRIER_BIT | GL_SHADER_IMAGE_ACCESS_BARRIER_BIT);
}

void TileCache::upload_vertices(int slot, const TileShape& shape) const {
  const float skirt = shape.key().size() / 12.0F + (shape.highest - shape.lowest) / 2;
  std::vector<Vertex> vertices;
  for (int i = 0; i < kSide * kSide; ++i) {
    const glm::ivec2 wanted(i % kSide - 1, i / kSide - 1);
    const glm::ivec2 at = glm::clamp(wanted, 0, TileShape::kCells);
    const auto [in_parent, own] = shape.heights[at.y * TileShape::kSide + at.x];
    const float down = at == wanted ? 0 : skirt;
    vertices.push_back({static_cast<uint16_t>(at.x), static_cast<uint16_t>(at.y), {in_parent - down, own - down}});
  }
  const size_t bytes = vertices.size() * sizeof(Vertex);
  glNamedBufferSubData(vertices_.id(), slot * bytes, bytes, vertices.data());
}

void TileCache::paint(int slot, const Tile& tile) const {
  std::vector<glm::vec4> samples;
  samples.reserve(tile.samples.size());
  for (const Tile::Sample& at : tile.samples) {
    samples.emplace_back(at.height, at.sea ? 1 : 0, static_cast<float>(at.woods) / Tile::kFullWoods,
                         at.foliage * 256 + at.ground);
  }
  glTextureSubImage2D(samples_.id(), 0, 0, 0, Tile::kSide, Tile::kSide, GL_RGBA, GL_FLOAT, samples.data());
  gl::bind_textures(kUnitInput, {&samples_});
  for (int level = 0; level < kLevels; ++level) {
    glBindImageTexture(level, colours_.id(), level, GL_TRUE, 0, GL_WRITE_ONLY, GL_RGBA8);
    glBindImageTexture(kLevels + level, normals_.id(), level, GL_TRUE, 0, GL_WRITE_ONLY, GL_RG8);
  }
  painter_.use();
  glUniform2i(0, tile.key.origin().x, tile.key.origin().y);
  glUniform1f(1, tile.key.spacing());
  glUniform1i(2, slot);
  // Each invocation makes one texel of the smallest level, and all those under it.
  painter_.run(kTexels * kTexels >> 2 * (kLevels - 1));
}

void TileCache::bind() const {
  gl::bind_textures(kUnitFarLand, {&colours_, &normals_});
  glBindVertexArray(layout_.id());
}

void TileCache::draw(int slot) const {
  glDrawElementsBaseVertex(GL_TRIANGLES, index_count_, GL_UNSIGNED_SHORT, nullptr, slot * kSide * kSide);
  gl::count_draw_call();
}

}  // namespace wold
