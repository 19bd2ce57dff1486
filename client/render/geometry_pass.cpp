#include "client/render/geometry_pass.hpp"

namespace wold {

GeometryPass::GeometryPass(const QualityProfile& profile)
    : terrain_({"terrain.vert", "terrain.frag"}, profile.definitions()) {
  const std::vector<GLuint> all_seen(DrawList::kMemorySlots, 1);
  glNamedBufferStorage(seen_.id(), all_seen.size() * sizeof(GLuint), all_seen.data(), 0);
}

void GeometryPass::attach(const Targets& targets) {
  target_ = gl::make_framebuffer({&targets.colour, &targets.normal, &targets.light}, &targets.depth);
}

void GeometryPass::draw(const Frame& frame, const DrawList& chunks, const FigureMeshes& figures, const TallGrass& grass,
                        const TileDepths& depths) const {
  const bool culls = frame.settings.occlusion_culling && chunks.size() > 0;
  if (culls) cull(chunks, false);
  gl::draw_to(target_.id(), frame.view.size);
  // Depth 0 is the sky, where nothing reads the colours, so they need no clearing.
  constexpr float kInfinitelyFar = 0;
  glClearNamedFramebufferfv(target_.id(), GL_DEPTH, 0, &kInfinitelyFar);
  const gl::Enabled depth_test(GL_DEPTH_TEST);
  glDepthFunc(GL_GREATER);
  figures.draw_surfaces(figures.select(frame.view.to_clip));
  crumbs_.draw(frame);
  grass.draw();
  draw_land(chunks);
  glTextureBarrier();
  if (!culls) return;
  depths.measure(frame);
  cull(chunks, true);
  draw_land(chunks);
  glTextureBarrier();
}

void GeometryPass::draw_land(const DrawList& chunks) const {
  {
    const gl::Enabled back_faces(GL_CULL_FACE);
    terrain_.use();
    chunks.draw(MeshLayer::kOpaque);
  }
  foliage_.use();
  chunks.draw(MeshLayer::kCutOut);
}

void GeometryPass::cull(const DrawList& chunks, bool by_depth) const {
  chunks.bind_for_culling();
  glBindBufferBase(GL_SHADER_STORAGE_BUFFER, kStorageSeen, seen_.id());
  cull_.use();
  glUniform1i(0, by_depth ? 1 : 0);
  glUniform1ui(1, chunks.size());
  glUniform1ui(2, chunks.solid_parts());
  cull_.run(chunks.size());
}

}  // namespace wold
