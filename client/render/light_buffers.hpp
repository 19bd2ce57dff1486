#pragma once

#include "client/render/frame.hpp"
#include "client/render/terrain.hpp"

namespace wold {

// The lamps and fog spheres that touch the view, nearest first, in the buffers of shaders/lib/lamps.glsl and fog.glsl.
class LightBuffers {
 public:
  static constexpr size_t kMostLamps = 4096;
  static constexpr size_t kMostFog = 1024;

  // Sets the frame's counts too.
  void upload(Frame& frame, const Terrain& terrain);

 private:
  gl::Buffer lamps_ = gl::make_buffer();
  gl::Buffer fog_ = gl::make_buffer();
};

}  // namespace wold
