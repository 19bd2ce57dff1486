#include "client/render/light_buffers.hpp"

#include <glm/geometric.hpp>

namespace wold {
namespace {

struct GpuLamp {
  glm::vec3 centre{0};
  uint32_t radius_and_colour = 0;
};

struct GpuFog {
  glm::vec3 centre;
  float radius;
  float sky;
  uint32_t lamp_count;
  std::array<uint32_t, 2> padding{};
  std::array<GpuLamp, FogSphere::kMostLamps> lamps{};
};
static_assert(sizeof(GpuLamp) == 16 && sizeof(GpuFog) == 96);

GpuLamp pack(const View& view, const Lamp& lamp) {
  const BlockKind& kind = kind_of(lamp.block);
  return {view.relative(lamp.centre()), uint32_t{kind.radius} << 24 | kind.light};
}

template <typename Sphere>
size_t upload_nearest(const gl::Buffer& buffer, GLuint binding, std::vector<Sphere>& spheres, size_t most) {
  std::ranges::sort(spheres, {}, [](const Sphere& sphere) { return glm::dot(sphere.centre, sphere.centre); });
  const size_t count = std::min(spheres.size(), most);
  // An empty buffer could not be bound.
  spheres.resize(std::max<size_t>(count, 1));
  gl::stream<Sphere>(buffer, spheres);
  glBindBufferBase(GL_SHADER_STORAGE_BUFFER, binding, buffer.id());
  return count;
}

}  // namespace

void LightBuffers::upload(Frame& frame, const Terrain& terrain) {
  const View& view = frame.view;
  const auto in_view = [&](glm::vec3 centre, float radius) {
    return glm::length(centre) < frame.scene.view_blocks + radius &&
           may_be_visible(view.to_clip, centre - radius, centre + radius);
  };
  std::vector<GpuLamp> lamps;
  std::vector<GpuFog> fog;
  for (const auto& [position, lights] : terrain.lights()) {
    for (const Lamp& lamp : lights.lamps) {
      if (in_view(view.relative(lamp.centre()), lamp.radius())) lamps.push_back(pack(view, lamp));
    }
    for (const FogSphere& sphere : lights.fog) {
      GpuFog packed{view.relative(glm::dvec3(sphere.at) + 0.5), sphere.radius, sphere.sky};
      for (const Lamp& lamp : sphere.lamps) packed.lamps.at(packed.lamp_count++) = pack(view, lamp);
      if (in_view(packed.centre, packed.radius)) fog.push_back(packed);
    }
  }
  frame.lamps = upload_nearest(lamps_, kStorageLamps, lamps, kMostLamps);
  frame.fog_spheres = upload_nearest(fog_, kStorageFog, fog, kMostFog);
}

}  // namespace wold
