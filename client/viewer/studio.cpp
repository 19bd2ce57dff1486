#include "client/viewer/studio.hpp"

#include <algorithm>

#include "client/mesh/mesher.hpp"
#include "client/render/place_figure.hpp"

namespace wold {
namespace {

constexpr float kModelBlocks = 2;
constexpr double kFieldOfView = 30;
constexpr glm::vec3 kTint(0.03F, 0.16F, 0.52F);

class Lawn : public LitSource {
 public:
  const Chunk* find_chunk(ChunkPos at) const override { return at.y < 0 ? &grass_ : &air_; }
  const Skyline* find_skyline(ChunkPos /*stack*/) const override { return &skyline_; }

 private:
  Chunk grass_{Block::kGrass};
  Chunk air_;
  Skyline skyline_{};
};

glm::vec3 hue(float turns) {
  const glm::vec3 colour =
      glm::clamp(glm::abs(glm::fract(turns + glm::vec3(0, 2, 1) / 3.0F) * 6.0F - 3.0F) - 1.0F, 0.0F, 1.0F);
  return 0.02F + 0.6F * colour * colour;
}

// One bone's weight goes from blue through green to red. For all at once, each bone has a hue.
std::shared_ptr<const Model> paint_weights(Model model, int shown) {
  for (ModelPart& part : model.parts) part.texture = -1;
  for (SkinVertex& vertex : model.vertices) {
    glm::vec3 mixed(0);
    float weight = 0;
    for (int i = 0; i < 4; ++i) {
      const int node = model.joints[vertex.joints[i]].node;
      mixed += vertex.weights[i] * hue(0.382F * node);
      if (node == shown) weight += vertex.weights[i];
    }
    vertex.colour = shown == Exhibit::kAllWeights ? mixed : hue((1 - weight) * 2 / 3);
    vertex.glow = vertex.tinted = 0;
  }
  return std::make_shared<const Model>(std::move(model));
}

}  // namespace

Studio::Studio(Quality quality, Orbit start) : orbit(start), scene_{.time_of_day = 10.0 / 24, .view_blocks = 44} {
  renderer_.settings.quality = quality;
  const Lawn land;
  BlockBox{{-64, -1, -64}, {63, -1, 63}}.for_each_chunk([&](ChunkPos position) {
    ChunkMesh mesh = mesh_chunk(land, position, {{.roughness = 0}});
    ChunkLights lights = light_chunk(land, position, mesh);
    lawn_.set(position, mesh, std::move(lights));
  });
}

void Studio::draw(const Exhibit& exhibit, glm::ivec2 pixels, float covered_share, GLuint framebuffer) {
  prepare(exhibit);
  figure_.skin =
      std::make_shared<const std::vector<glm::mat4>>(skin_of(exhibit.model(), exhibit.pose(exhibit.seconds)));
  scene_.figures = {figure_};
  scene_.camera = place_camera(pixels, covered_share);
  renderer_.draw(scene_, lawn_, pixels, framebuffer);
}

void Studio::prepare(const Exhibit& exhibit) {
  const Rig& rig = exhibit.rig;
  if (!figure_.model) {
    const glm::vec3 size = rig.body.size();
    const float scale = kModelBlocks / std::max({size.x, size.z, rig.height});
    // A model that stands on its origin is left there, so that its maker sees a foot that misses the ground.
    const float base = std::abs(rig.body.low.y) < 0.1F * rig.height ? 0 : rig.body.low.y;
    figure_ = place_figure(rig, nullptr, -scale * glm::vec3(rig.body.middle().x, base, rig.body.middle().z),
                           glm::mat3(scale));
    figure_.tint = kTint;
  }
  figure_.gear = exhibit.gear;
  if (std::exchange(painted_, exhibit.weights) != exhibit.weights) {
    figure_.model = exhibit.weights == Exhibit::kNoWeights ? rig.model : paint_weights(*rig.model, exhibit.weights);
  }
  const std::pair subject(exhibit.clip, exhibit.gear);
  if (std::exchange(framed_, subject) == subject) return;

  constexpr int kFrames = 16;
  sweep_ = {};
  for (int frame = 0; frame <= (exhibit.length() > 0 ? kFrames : 0); ++frame) {
    const Extent posed =
        extent_of(*rig.model, skin_of(*rig.model, exhibit.pose(exhibit.length() * frame / kFrames)), exhibit.gear);
    if (posed.low.x > posed.high.x) continue;
    for (const glm::vec3 corner : {posed.low, posed.high}) sweep_.add(glm::vec3(figure_.feet) + figure_.axes * corner);
  }
  sweep_.add({0, 0.01F, 0});
  figure_.reach = glm::distance(glm::vec3(figure_.middle()), sweep_.middle()) + glm::length(sweep_.size());
}

Camera Studio::place_camera(glm::ivec2 pixels, float covered_share) const {
  Camera camera{{}, orbit.look_degrees.x, orbit.look_degrees.y, kFieldOfView};
  const View view(camera, pixels);
  const glm::vec3 right = view.right * (1 - covered_share);
  // The same from every side, so that the model keeps its size while it is turned.
  const glm::vec3 half = sweep_.size() / 2.0F;
  const float around = std::hypot(half.x, half.z);
  const float tall = std::max(
      half.y, glm::dot(glm::vec2(half.y, around), glm::abs(glm::vec2(glm::normalize(view.up).y, view.forward.y))));
  const float fitting = std::max(around / glm::length(right), 1.2F * tall / glm::length(view.up)) + 0.6F * around;
  const float distance = std::max(fitting / orbit.zoom, 4 * kNearPlane);
  camera.position = sweep_.middle() - distance * (view.forward + view.right * covered_share);
  return camera;
}

std::optional<glm::vec2> Studio::project(glm::vec3 point) const {
  const View view(scene_.camera, renderer_.targets().size);
  const auto pixel = view.project(figure_.feet + glm::dvec3(figure_.axes * point));
  return pixel ? std::optional(*pixel / glm::vec2(view.size)) : std::nullopt;
}

}  // namespace wold
