#pragma once

#include "client/gl/program.hpp"
#include "client/render/atmosphere.hpp"
#include "client/render/draw_list.hpp"
#include "client/render/figure_meshes.hpp"
#include "client/render/shadow_backup.hpp"

namespace wold {

// Reads the meshes. Writes the shadow maps of the sun or moon, and the uniforms of shaders/lib/shadows.glsl.
//
// Nothing shimmers because no map ever slides over the land. Each is a sphere around the camera, snapped to a grid
// of texels that is fixed in the world, and drawn for a light that stands still: there are two sets, for the steps
// of the day before and after now, and shading fades from one to the other. It follows that a map is drawn again
// only when the camera leaves its middle or its land changes. Figures are drawn over a backup of the land.
class ShadowPass {
 public:
  explicit ShadowPass(const QualityProfile& profile);

  void draw(const Frame& frame, const Daylight& daylight, const TerrainMeshes& meshes, const FigureMeshes& figures);
  // How far from the camera the last draw gave figures shadows.
  float figure_range() const { return figure_range_; }

 private:
  static constexpr int kMostCascades = 4;

  struct Map {
    gl::Framebuffer target;
    glm::dmat3 to_light{0};
    float radius = 0;
    glm::dvec3 centre{0};
    // Digests of what it holds.
    uint64_t land = 0;
    uint64_t figures = 0;
    ShadowBackup backup;
  };

  float half_width(const Map& map) const;
  void place(Map& map, const glm::dmat3& to_light, float radius, glm::dvec3 camera) const;
  // Takes positions that are measured from `origin`.
  glm::mat4 to_clip(const Map& map, glm::dvec3 origin) const;
  void refresh_land(Map& map, const Frame& frame, const TerrainMeshes& meshes);
  void refresh_figures(int layer, const Frame& frame, const FigureMeshes& figures);

  int cascades_;
  int texels_;
  float figure_range_ = 0;
  gl::Texture maps_texture_;
  std::vector<Map> maps_;
  gl::Program solid_{{"shadow.vert"}};
  gl::Program cut_out_{{"shadow.vert", "shadow_cut_out.frag"}};
  DrawList casters_;
  gl::Buffer uniforms_ = gl::make_buffer();
};

}  // namespace wold
