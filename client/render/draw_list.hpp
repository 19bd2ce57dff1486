#pragma once

#include "client/render/terrain_meshes.hpp"

namespace wold {

// Some chunks as commands on the GPU, so that each layer is one multi-draw call and a shader can switch chunks off.
class DrawList {
 public:
  DrawList();

  // Solid layers keep the given order; water and glass go the other way, from far to near.
  void fill(const TerrainMeshes& meshes, const std::vector<const TerrainMeshes::Entry*>& chunks, const View& view);
  // With the program that is in use.
  void draw(MeshLayer layer) const;
  bool has(MeshLayer layer) const { return has_[static_cast<size_t>(layer)]; }

  // For shaders/cull.comp, which gives the layouts.
  void bind_for_culling() const;
  size_t size() const { return size_; }

 private:
  gl::Buffer commands_ = gl::make_buffer();
  gl::Buffer bounds_ = gl::make_buffer();
  gl::VertexArray layout_ = gl::make_vertex_array();
  size_t size_ = 0;
  std::array<bool, kMeshLayers> has_{};
};

}  // namespace wold
