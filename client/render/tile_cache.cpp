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

gl::Texture make_layers(GLenum format, size_t layers) {
  GLuint id = 0;
  glCreateTextures(GL_TEXTURE_2D_ARRAY, 1, &id);
  gl::Texture texture(id);
  glTextureStorage3D(id, kLevels, format, kTexels, kTexels, layers);
  gl::set_sampling(texture, GL_LINEAR);
  glTextureParameteri(id, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_NEAREST);
  return texture;
}

// A part at the tile's edge takes in the skirt there.
void add_part(int part, int stride, std::vector<uint16_t>& indices) {
  const glm::ivec2 low =
      glm::ivec2(part % TileShape::kPartsAcross, part / TileShape::kPartsAcross) * TileShape::kPartCells;
  const auto first = [&](int from) { return from == 0 ? -stride : from; };
  const auto end = [](int from) {
    return from + TileShape::kPartCells + (from + TileShape::kPartCells == TileShape::kCells ? 1 : 0);
  };
  const auto line = [](int at) { return std::clamp(at + 1, 0, kSide - 1); };
  for (int z = first(low.y); z < end(low.y); z += stride) {
    for (int x = first(low.x); x < end(low.x); x += stride) {
      for (const int corner : {0, 2, 3, 0, 3, 1}) {
        indices.push_back(line(z + stride * (corner >> 1)) * kSide + line(x + stride * (corner & 1)));
      }
    }
  }
}

}  // namespace

TileCache::TileCache() : colours_(make_layers(GL_RGBA8, kSlots)), normals_(make_layers(GL_RG8, kSlots)) {
  std::vector<uint16_t> indices;
  for (int thinning = 0; thinning < TileShape::kThinnings; ++thinning) {
    for (int part = 0; part < TileShape::kParts; ++part) {
      add_part(part, 1 << thinning, indices);
      first_indices_.push_back(indices.size());
    }
  }
  glNamedBufferStorage(indices_.id(), indices.size() * sizeof(uint16_t), indices.data(), 0);
  glNamedBufferStorage(vertices_.id(), slots_.size() * kSide * kSide * sizeof(Vertex), nullptr, GL_DYNAMIC_STORAGE_BIT);
  gl::set_attributes(layout_, 0, 0, {{2, GL_UNSIGNED_SHORT, 0}, {2, GL_FLOAT, offsetof(Vertex, height)}});
  glVertexArrayVertexBuffer(layout_.id(), 0, vertices_.id(), 0, sizeof(Vertex));
  glVertexArrayElementBuffer(layout_.id(), indices_.id());
}

void TileCache::hold(const Horizon& horizon) {
  ++frame_;
  std::vector<std::shared_ptr<const TileShape>> missing;
  size_t needed = 0;
  for (const auto member : {&Horizon::Patch::shape, &Horizon::Patch::parent}) {
    for (const Horizon::Patch& patch : horizon.patches) {
      const auto& shape = patch.*member;
      const std::optional<int> slot = slot_of(shape.get());
      if (!shape || needed == kSlots || (slot ? slots_[*slot].used == frame_ : std::ranges::count(missing, shape) > 0))
        continue;
      ++needed;
      if (slot) slots_[*slot].used = frame_;
      if (!slot) missing.push_back(shape);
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
}

std::optional<int> TileCache::slot_of(const TileShape* shape) const {
  const auto found = slots_by_shape_.find(shape);
  return found != slots_by_shape_.end() ? std::optional(found->second) : std::nullopt;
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

void TileCache::draw(int slot, int thinning, TileShape::Parts parts) const {
  const size_t* firsts = &first_indices_[thinning * TileShape::kParts];
  std::vector<GLsizei> counts;
  std::vector<const void*> offsets;
  for (int part = 0; part < TileShape::kParts; ++part) {
    if (!parts[part]) continue;
    if (part == 0 || !parts[part - 1]) {
      counts.push_back(0);
      // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes the offset as a pointer
      offsets.push_back(reinterpret_cast<const void*>(firsts[part] * sizeof(uint16_t)));
    }
    counts.back() += firsts[part + 1] - firsts[part];
  }
  const std::vector<GLint> bases(counts.size(), slot * kSide * kSide);
  glMultiDrawElementsBaseVertex(GL_TRIANGLES, counts.data(), GL_UNSIGNED_SHORT, offsets.data(), counts.size(),
                                bases.data());
  gl::count_draw_call();
}

}  // namespace wold
