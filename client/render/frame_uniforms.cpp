#include "client/render/frame_uniforms.hpp"

#include <algorithm>
#include <cmath>

#include "client/render/curvature.hpp"

namespace wold {
namespace {

// Every pattern in the shaders repeats within these, so the numbers that they get stay small.
constexpr double kPatternBlocks = 1024;
constexpr double kPatternSeconds = 4000;

// The std140 layout of shaders/lib/frame.glsl: each vec3 shares its 16 bytes with the float after it.
struct Uniforms {
  glm::mat4 to_clip;
  glm::vec3 ray_forward;
  float near_plane;
  glm::vec3 ray_right;
  float view_blocks;
  glm::vec3 ray_up;
  float seconds;
  glm::vec3 camera_in_chunk;
  float under_water;
  glm::vec3 camera_in_pattern;
  float night;
  glm::vec3 sun_direction;
  float dip;
  glm::vec3 sun_colour;
  float camera_sky;
  glm::vec3 cloud_light;
  float brightness;
  glm::vec3 light_direction;
  uint32_t lamp_count;
  glm::vec3 light_colour;
  uint32_t fog_count;
  glm::vec3 ambient;
  float camera_lamps;
  glm::vec2 screen_size;
  glm::vec2 pixel_size;
  glm::vec3 haze;
  float altitude;
  float horizon_blocks;
  float bend;
  glm::vec2 padding;
};
static_assert(sizeof(Uniforms) == 288);

// For each block of the way, at sea level. The further one may see, the clearer the air.
glm::vec3 haze_for(float horizon_blocks) {
  return glm::vec3(1.3F, 1.6F, 2.3F) / std::clamp(horizon_blocks, 2300.0F, 12'000.0F);
}

}  // namespace

void upload_frame_uniforms(const gl::Buffer& buffer, const Frame& frame, const Daylight& daylight) {
  const View& view = frame.view;
  const glm::vec4 at_camera = frame.scene.camera_light;
  const Curvature curvature(frame.scene);
  const Uniforms uniforms{
      .to_clip = view.to_clip,
      .ray_forward = view.forward,
      .near_plane = kNearPlane,
      .ray_right = view.right,
      .view_blocks = frame.scene.view_blocks,
      .ray_up = view.up,
      .seconds = static_cast<float>(std::fmod(frame.scene.seconds, kPatternSeconds)),
      .camera_in_chunk = -view.relative(chunk_of(block_at(view.position)).origin()),
      .under_water = frame.scene.under_water ? 1.0F : 0.0F,
      .camera_in_pattern = glm::mod(view.position, kPatternBlocks),
      .night = daylight.night,
      .sun_direction = daylight.sun_direction,
      .dip = curvature.dip,
      .sun_colour = daylight.sun_colour,
      .camera_sky = at_camera.a,
      .cloud_light = daylight.cloud_light,
      .brightness = frame.settings.brightness,
      .light_direction = daylight.light_direction(),
      .lamp_count = static_cast<uint32_t>(frame.lamps),
      .light_colour = daylight.light_colour,
      .fog_count = static_cast<uint32_t>(frame.fog_spheres),
      .ambient = daylight.ambient,
      .camera_lamps = std::max({at_camera.r, at_camera.g, at_camera.b}),
      .screen_size = view.size,
      .pixel_size = 1.0F / glm::vec2(view.size),
      .haze = haze_for(frame.scene.horizon.blocks),
      .altitude = static_cast<float>(view.position.y),
      .horizon_blocks = frame.scene.horizon.blocks,
      .bend = curvature.bend,
  };
  gl::stream<Uniforms>(buffer, {&uniforms, 1});
  glBindBufferBase(GL_UNIFORM_BUFFER, 0, buffer.id());
}

}  // namespace wold
