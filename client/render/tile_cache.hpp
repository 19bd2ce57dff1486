#pragma once

#include <optional>

#include "client/gl/program.hpp"
#include "client/mesh/tile_tree.hpp"

namespace wold {

// A fixed number of slots on the GPU, each with a tile's vertices and the colours and normals that a compute shader
// makes of it. Reads the materials.
class TileCache {
 public:
  TileCache();

  // Makes those that are missing, in the slots that have gone unused longest.
  void hold(const Horizon& horizon);
  // Every patch of the last horizon has one. If too many morph at once, a parent may go without.
  std::optional<int> slot_of(const TileShape* shape) const;

  void bind() const;
  // With skirts all round, which close the gap to a neighbour of another level.
  void draw(int slot, int thinning, TileShape::Parts parts) const;

 private:
  // Three in four tiles are leaves of the tree; the rest are for the parents of those that morph.
  static constexpr size_t kSlots = TileTree::kMostTiles * 4 / 5;

  struct Slot {
    std::shared_ptr<const TileShape> shape;
    uint64_t used = 0;
  };

  void upload_vertices(int slot, const TileShape& shape) const;
  void paint(int slot, const Tile& tile) const;

  gl::ComputeProgram painter_{"far_paint.comp"};
  gl::Texture samples_ = gl::make_texture(glm::ivec2(Tile::kSide), GL_RGBA32F, GL_LINEAR);
  gl::Texture colours_;  // square root of albedo; depth of water
  gl::Texture normals_;  // x and z
  gl::Buffer vertices_ = gl::make_buffer();
  gl::Buffer indices_ = gl::make_buffer();
  gl::VertexArray layout_ = gl::make_vertex_array();
  std::vector<size_t> first_indices_{0};  // of each part at each thinning, and the end
  std::array<Slot, kSlots> slots_;
  std::unordered_map<const TileShape*, int> slots_by_shape_;
  uint64_t frame_ = 0;
};

}  // namespace wold
