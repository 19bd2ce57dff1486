#include "client/render/blend_pass.hpp"

namespace wold {
namespace {

std::vector<std::string> definitions_for(QualityProfile profile, bool with_fog) {
  // Ripples hide a shadow's edge, so one tap will do.
  profile.shadow_taps = 1;
  std::vector<std::string> definitions = profile.definitions();
  if (with_fog) definitions.emplace_back("WITH_FOG");
  return definitions;
}

}  // namespace

BlendPass::Programs::Programs(const QualityProfile& profile, bool with_fog)
    : water({"terrain.vert", "water.frag"}, definitions_for(profile, with_fog)),
      glass({"terrain.vert", "glass.frag"}, definitions_for(profile, with_fog)) {}

void BlendPass::draw(const Frame& frame, const DrawList& chunks) const {
  gl::draw_to(target_.id(), frame.view.size);
  gl::clear_colour(target_);
  const Programs& programs = frame.fog_spheres > 0 ? foggy_ : clear_air_;
  const DepthTestOnly before_land(GL_GREATER);
  const Blending over(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
  programs.water.use();
  chunks.draw(MeshLayer::kWater);
  const gl::Enabled back_faces(GL_CULL_FACE);
  programs.glass.use();
  chunks.draw(MeshLayer::kGlass);
}

}  // namespace wold
