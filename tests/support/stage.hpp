#pragma once

#include "client/gl/context.hpp"
#include "client/gl/image.hpp"
#include "client/mesh/mesher.hpp"
#include "client/render/renderer.hpp"
#include "tests/support/test_land.hpp"
#include "tests/support/virtual_display.hpp"

namespace wold::test {

// One of the renderer's linear buffers, with the top row first.
struct Radiance {
  glm::ivec2 size;
  std::vector<glm::vec4> pixels;

  glm::vec4 at(glm::ivec2 pixel) const { return pixels.at(pixel.y * size.x + pixel.x); }
  float mean() const;
  float brightest() const;
};

float luminance(glm::vec3 colour);
// The largest and the mean difference in any colour channel, each relative to the pixel's own brightness.
std::pair<float, float> difference(const Radiance& a, const Radiance& b);

// The real mesher and renderer on a display of their own, drawing land that a test builds. Any OpenGL error throws.
class Stage {
 public:
  explicit Stage(glm::ivec2 pixels = {320, 180});

  // Meshes all of `land` afresh.
  void build(const MeshStyle& style = {{.roughness = 0}});
  void draw();
  // Draws, and gives the light of land, sky and fog, before water and glass.
  Radiance lit();
  Radiance read(const gl::Texture& texture) const;
  // The finished picture of the last draw.
  gl::Image picture() const;
  // Where a point of the world is seen. Throws if it is outside the picture.
  glm::ivec2 pixel_of(glm::dvec3 point) const;
  void look_at(glm::dvec3 from, glm::dvec3 at);

 private:
  struct OnDisplay {
    OnDisplay();
    VirtualDisplay display{{64, 64}};
  };

  OnDisplay on_display_;
  gl::Context context_{{64, 64}, false, true};
  gl::Texture picture_;
  gl::Framebuffer target_;

 public:
  const glm::ivec2 size;
  TestLand land;
  Terrain terrain;
  Renderer renderer;
  Scene scene;
};

// The stand-in at rest, as tall as a player.
Figure standing_figure(glm::dvec3 feet);

// A floor with 1,024 lamps of all kinds scattered over 200 by 200 blocks, at midnight, with all of them in view.
void set_lamp_field(Stage& stage);

}  // namespace wold::test
