#pragma once

#include "client/gl/objects.hpp"
#include "client/render/view.hpp"

namespace wold {

struct DrawCounts {
  size_t draw_calls = 0;
  size_t triangles = 0;
};

// Each texture keeps one unit for the whole frame. shaders/lib/bindings.glsl has the same numbers.
enum TextureUnit : GLuint {
  kUnitInput = 0,      // whatever one pass alone reads
  kUnitMaterials = 1,  // colours, surfaces, noise
  kUnitSky = 4,
  kUnitGBuffer = 5,  // colour, normal, depth
  kUnitLit = 8,
  kUnitBlend = 9,
};

// The screen-sized textures that passes hand to each other.
struct Targets {
  explicit Targets(glm::ivec2 pixels);

  glm::ivec2 size;
  gl::Texture colour;  // square root of albedo; glow
  gl::Texture normal;  // normal; gloss
  gl::Texture depth;
  gl::Texture lit;    // linear radiance
  gl::Texture blend;  // premultiplied radiance and coverage of water and glass
};

// What every pass is given.
struct Frame {
  const Scene& scene;
  View view;
  DrawCounts counts;
};

}  // namespace wold
