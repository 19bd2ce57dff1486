#include "client/render/shadow_pass.hpp"

#include <glm/ext/matrix_transform.hpp>
#include <glm/matrix.hpp>

namespace wold {
namespace {

// Half a degree, the sun's own width, so that the fade between two steps looks like its penumbra.
constexpr int kStepsPerDay = 720;
constexpr float kNearestRadius = 11;
// How far the camera may stray from a map's centre, as a share of its radius.
constexpr float kSlack = 0.12F;
// Half of a map's depth. Casters beyond it are clamped to it. shaders/lib/shadows.glsl has the same.
constexpr float kDepthReach = 1024;
constexpr float kFigureReach = 64;

struct Uniforms {
  std::array<glm::mat3x4, 2> to_light;
  std::array<glm::vec4, 8> placements;  // the centre in the light's axes, and one over the width
  glm::vec4 radii;
  glm::vec4 fade;
};
static_assert(sizeof(Uniforms) == 256);

// Z points at the light. Y is the pole that it circles, so the axes turn evenly all day.
glm::dmat3 light_axes(int64_t step, bool moon) {
  const glm::dvec3 sun = sun_direction_at(static_cast<double>(step) / kStepsPerDay);
  const glm::dvec3 towards = glm::normalize(moon ? -sun : sun);
  const glm::dvec3 side = glm::normalize(
      glm::cross(glm::cross(glm::dvec3(sun_direction_at(0.25)), glm::dvec3(sun_direction_at(0.5))), towards));
  return glm::transpose(glm::dmat3(side, glm::cross(towards, side), towards));
}

}  // namespace

ShadowPass::ShadowPass(const QualityProfile& profile)
    : cascades_(profile.cascades), texels_(profile.shadow_texels), maps_(2 * cascades_) {
  GLuint id = 0;
  glCreateTextures(GL_TEXTURE_2D_ARRAY, 1, &id);
  maps_texture_ = gl::Texture(id);
  glTextureStorage3D(id, 1, GL_DEPTH_COMPONENT32F, texels_, texels_, maps_.size());
  gl::set_sampling(maps_texture_, GL_LINEAR);
  glTextureParameteri(id, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
  glTextureParameteri(id, GL_TEXTURE_COMPARE_FUNC, GL_GEQUAL);
  for (size_t layer = 0; layer < maps_.size(); ++layer)
    maps_[layer].target = gl::make_depth_framebuffer(maps_texture_, layer);
}

void ShadowPass::draw(const Frame& frame, const Daylight& daylight, const TerrainMeshes& meshes,
                      const FigureMeshes& figures) {
  const double steps = frame.scene.time_of_day * kStepsPerDay;
  const auto earlier = static_cast<int64_t>(steps);
  const auto progress = static_cast<float>(steps - earlier);
  // A step keeps its set while it goes from being the later to being the earlier.
  Uniforms uniforms{.fade = glm::vec4(earlier % 2 == 0 ? progress : 1 - progress)};
  const float farthest = std::max(frame.scene.view_blocks, 4 * kNearestRadius);

  const gl::Enabled depth_test(GL_DEPTH_TEST);
  const gl::Enabled clamped(GL_DEPTH_CLAMP);
  const gl::Enabled biased(GL_POLYGON_OFFSET_FILL);
  glDepthFunc(GL_GREATER);
  glPolygonOffset(-1, 0);
  for (const int64_t step : {earlier, earlier + 1}) {
    const size_t set = step % 2;
    const glm::dmat3 to_light = light_axes(step, daylight.moonlit);
    uniforms.to_light[set] = glm::mat3x4(glm::mat3(to_light));
    for (int cascade = 0; cascade < cascades_; ++cascade) {
      const int layer = set * cascades_ + cascade;
      Map& map = maps_[layer];
      const float radius = kNearestRadius * std::pow(farthest / kNearestRadius, cascade / (cascades_ - 1.0F));
      place(map, to_light, radius, frame.view.position);
      refresh_land(map, frame, meshes);
      if (radius < kFigureReach) {
        refresh_figures(layer, frame, figures);
        figure_range_ = radius;
      }
      uniforms.radii[cascade] = radius;
      uniforms.placements[set * kMostCascades + cascade] = {to_light * (map.centre - frame.view.position),
                                                            0.5F / half_width(map)};
    }
  }
  gl::stream<Uniforms>(uniforms_, {&uniforms, 1});
  glBindBufferBase(GL_UNIFORM_BUFFER, 1, uniforms_.id());
  gl::bind_textures(kUnitShadows, {&maps_texture_});
}

float ShadowPass::half_width(const Map& map) const {
  // The last texels are left for the filter and the bias.
  return map.radius * (1 + kSlack) * (1 + 16.0F / texels_);
}

void ShadowPass::place(Map& map, const glm::dmat3& to_light, float radius, glm::dvec3 camera) const {
  if (map.to_light == to_light && map.radius == radius && glm::distance(map.centre, camera) < kSlack * radius) return;
  map.to_light = to_light;
  map.radius = radius;
  const double texel = 2.0 * half_width(map) / texels_;
  map.centre = glm::transpose(to_light) * (glm::round(to_light * camera / texel) * texel);
  map.land = 0;
}

glm::mat4 ShadowPass::to_clip(const Map& map, glm::dvec3 origin) const {
  const glm::vec3 scale(1 / half_width(map), 1 / half_width(map), 0.5F / kDepthReach);
  const glm::mat4 from_centre =
      glm::scale(glm::translate(glm::mat4(1), {0, 0, 0.5F}), scale) * glm::mat4(glm::mat3(map.to_light));
  return glm::translate(from_centre, glm::vec3(origin - map.centre));
}

void ShadowPass::refresh_land(Map& map, const Frame& frame, const TerrainMeshes& meshes) {
  std::vector<const TerrainMeshes::Entry*> chunks = meshes.select(map.centre, to_clip(map, map.centre), kDepthReach);
  std::erase_if(chunks, [&](const TerrainMeshes::Entry* chunk) {
    const glm::dvec3 middle = glm::dvec3(chunk->position.origin()) + kChunkSize / 2.0;
    return (map.to_light * (middle - map.centre)).z < -(half_width(map) + kChunkSize);
  });

  uint64_t contents = 1;
  for (const TerrainMeshes::Entry* chunk : chunks)
    contents += chunk->revision * chunk->revision * 0x9E3779B97F4A7C15ULL;
  if (std::exchange(map.land, contents) == contents) return;
  map.figures = 0;
  map.backup.forget();

  const glm::mat4 from_camera = to_clip(map, frame.view.position);
  const auto use = [&](const gl::Program& program) {
    program.use();
    glUniformMatrix4fv(0, 1, GL_FALSE, &from_camera[0].x);
  };
  gl::draw_to(map.target.id(), glm::ivec2(texels_));
  constexpr float kNothing = 0;
  glClearNamedFramebufferfv(map.target.id(), GL_DEPTH, 0, &kNothing);
  casters_.fill(meshes, TerrainMeshes::select_parts(chunks, map.centre, to_clip(map, map.centre), kDepthReach),
                frame.view);
  use(cut_out_);
  casters_.draw(MeshLayer::kCutOut);
  const gl::Enabled back_faces(GL_CULL_FACE);
  use(solid_);
  casters_.draw(MeshLayer::kOpaque);
}

void ShadowPass::refresh_figures(int layer, const Frame& frame, const FigureMeshes& figures) {
  Map& map = maps_[layer];
  const glm::mat4 from_camera = to_clip(map, frame.view.position);
  FigureMeshes::Selection casters = figures.select(from_camera);
  // A shadow that falls outside the picture is not worth drawing.
  const glm::vec3 away = -glm::transpose(map.to_light)[2] * (2.0 * map.radius);
  std::erase_if(casters, [&](const FigureMeshes::Placed* one) {
    return !may_sweep_into_view(frame.view.to_clip, one->middle, one->middle + away, one->figure->reach);
  });
  uint64_t contents = 0;
  ShadowBackup::Cells cells = 0;
  for (const FigureMeshes::Placed* one : casters) {
    contents += one->digest;
    cells |= ShadowBackup::cells_under(from_camera * glm::vec4(one->middle, 1), one->figure->reach / half_width(map));
  }
  if (std::exchange(map.figures, contents) == contents) return;
  map.backup.make_way(maps_texture_, layer, texels_, cells);
  gl::draw_to(map.target.id(), glm::ivec2(texels_));
  figures.draw_shadows(casters, from_camera);
}

}  // namespace wold
