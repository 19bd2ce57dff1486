#include "client/render/renderer.hpp"

#include "client/render/frame_uniforms.hpp"

namespace wold {

void Renderer::draw(const Scene& scene, TerrainMeshes& terrain, glm::ivec2 size, GLuint framebuffer) {
  if (!targets_ || targets_->size != size) resize(size);
  Frame frame{scene, View(scene.camera, size)};
  const auto visible = terrain.select(frame.view.position, frame.view.to_clip, scene.view_blocks);

  timer_.start_frame(timing);
  glClipControl(GL_LOWER_LEFT, GL_ZERO_TO_ONE);
  timer_.time("prepare", [&] { prepare(frame); });
  timer_.time("geometry", [&] { geometry_.draw(frame, terrain, visible, figures_); });
  timer_.time("lighting", [&] { lighting_.draw(frame); });
  timer_.time("blend", [&] { blend_.draw(frame, terrain, visible); });
  timer_.time("output", [&] { output_.draw(frame, framebuffer); });
  timer_.time("outline", [&] { outline_.draw(frame); });
  glClipControl(GL_LOWER_LEFT, GL_NEGATIVE_ONE_TO_ONE);
  counts_ = frame.counts;
}

void Renderer::resize(glm::ivec2 size) {
  targets_.emplace(size);
  geometry_.attach(*targets_);
  lighting_.attach(*targets_);
  blend_.attach(*targets_);
}

void Renderer::prepare(const Frame& frame) {
  sky_.update(frame.scene.time_of_day);
  upload_frame_uniforms(uniforms_, frame, sky_.daylight());
  figures_.pose(frame);
  gl::bind_textures(kUnitMaterials, {&materials_.colours, &materials_.surfaces, &materials_.noise});
  gl::bind_textures(kUnitSky, {&sky_.texture()});
  gl::bind_textures(kUnitGBuffer, {&targets_->colour, &targets_->normal, &targets_->depth});
  gl::bind_textures(kUnitLit, {&targets_->lit});
  gl::bind_textures(kUnitBlend, {&targets_->blend});
}

}  // namespace wold
