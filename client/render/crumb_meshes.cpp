#include "client/render/crumb_meshes.hpp"

namespace wold {
namespace {

constexpr int kFaces = 6;

struct Instance {
  glm::vec3 at;  // from the camera
  glm::vec3 size_turn_and_block;
  glm::vec4 light;
};

}  // namespace

CrumbMeshes::CrumbMeshes() {
  gl::set_attributes(layout_, 0, 0,
                     {{3, GL_FLOAT, offsetof(Instance, at)},
                      {3, GL_FLOAT, offsetof(Instance, size_turn_and_block)},
                      {4, GL_FLOAT, offsetof(Instance, light)}});
  glVertexArrayVertexBuffer(layout_.id(), 0, crumbs_.id(), 0, sizeof(Instance));
  glVertexArrayBindingDivisor(layout_.id(), 0, kFaces);
}

void CrumbMeshes::draw(const Frame& frame) const {
  if (frame.scene.crumbs.empty()) return;
  std::vector<Instance> instances;
  instances.reserve(frame.scene.crumbs.size());
  for (const auto& [crumb, light] : frame.scene.crumbs) {
    instances.push_back({frame.view.relative(crumb.at),
                         {crumb.size(), crumb.turn, static_cast<int>(known_or_damaged(crumb.block))},
                         light});
  }
  gl::stream<Instance>(crumbs_, instances);
  program_.use();
  gl::draw_quads(layout_, instances.size() * kFaces);
}

}  // namespace wold
