#pragma once

#include "client/gl/objects.hpp"
#include "client/render/render_settings.hpp"
#include "client/render/view.hpp"

namespace wold {

inline constexpr int kTilePixels = 16;
// The chunks fade out from this share of the view's range to its end. shaders/lib/air.glsl has the same.
inline constexpr float kFadeStart = 0.8F;

// Each texture keeps one unit for the whole frame. shaders/lib/bindings.glsl has the same numbers.
enum TextureUnit : GLuint {
  kUnitInput = 0,      // whatever one pass alone reads
  kUnitMaterials = 1,  // colours, surfaces, noise
  kUnitSky = 4,
  kUnitGBuffer = 5,  // colour, normal, light, depth
  kUnitLit = 9,
  kUnitBlend = 10,
  kUnitShadows = 11,
  kUnitJoints = 12,
  kUnitFarLand = 13,  // colours, normals
  kUnitBusyTiles = 15,
  kUnitMaterialViews = 16,  // coded colours, leaves, finest noise
};

// Likewise for storage buffers; each shader that uses one states its number.
enum StorageBinding : GLuint {
  kStorageTileDepths = 0,
  kStorageLamps = 1,
  kStorageFog = 2,
  kStorageTileLists = 3,
  kStorageCommands = 4,
  kStorageBounds = 5,
  kStorageSeen = 6,
  kStorageBusyTiles = 7,
};

// The screen-sized textures that passes hand to each other.
struct Targets {
  Targets(glm::ivec2 pixels, bool with_blend);

  // Without it, water and glass are drawn over `lit`, which saves reading a buffer for every pixel.
  bool has_blend() const { return blend.id() != 0; }

  glm::ivec2 size;
  glm::ivec2 tiles;
  gl::Texture colour;  // square root of albedo; occlusion or glow
  gl::Texture normal;  // normal; gloss
  gl::Texture light;   // the share of lamplight that walls let through; sky level
  gl::Texture depth;
  gl::Texture lit;    // linear radiance
  gl::Texture blend;  // premultiplied radiance and coverage of water and glass
  // Depth is attached for testing only: the passes that draw here sample it too.
  gl::Framebuffer lit_target;
};

// What every pass is given.
struct Frame {
  const Scene& scene;
  const RenderSettings& settings;
  const Targets& targets;
  View view;
  size_t lamps = 0;
  size_t fog_spheres = 0;
};

// Blends onto the target until the end of the scope.
class Blending {
 public:
  Blending(GLenum source_factor, GLenum target_factor) { glBlendFunc(source_factor, target_factor); }

 private:
  gl::Enabled enabled_{GL_BLEND};
};

// Tests depth, without writing it, until the end of the scope. OpenGL 4.5 lets a shader sample the attached depth
// meanwhile, after a texture barrier.
class DepthTestOnly {
 public:
  explicit DepthTestOnly(GLenum passes_if) {
    glDepthFunc(passes_if);
    glDepthMask(GL_FALSE);
  }
  ~DepthTestOnly() { glDepthMask(GL_TRUE); }

 private:
  gl::Enabled enabled_{GL_DEPTH_TEST};
};

}  // namespace wold
