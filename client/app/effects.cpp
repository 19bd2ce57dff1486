#include "client/app/effects.hpp"

namespace wold {

Effects::Effects(Client& client, bool audible) : client_(client), audible_(audible) {}

void Effects::update(const audio::Ears& ears, double seconds) {
  if (!client_.playing()) return;
  // Not before, as a login that fails has no use for the device.
  if (audible_ && !soundscape_) soundscape_.emplace();
  const std::vector<Happening> happenings = witness_.watch(seconds);
  debris_.update(client_.land(), happenings, seconds);
  if (soundscape_) soundscape_->update(ears, client_.land(), happenings, seconds);
}

void Effects::add_to(Scene& scene, const Terrain& terrain, bool marks) const {
  // Crumbs fly together, so those in one block share their light.
  std::unordered_map<BlockPos, glm::vec4, PositionHash> lights;
  for (const Debris::Crumb& crumb : debris_.crumbs()) {
    const auto [light, is_new] = lights.try_emplace(block_at(crumb.at));
    // A block that has only just been dug is still dark inside.
    const auto light_at = [&](double up) { return terrain.light_at(client_.land(), crumb.at + glm::dvec3(0, up, 0)); };
    if (is_new) light->second = glm::max(light_at(0), light_at(1));
    scene.crumbs.push_back({crumb, light->second});
  }
  if (!marks) return;
  if (const auto digging = client_.digging()) scene.cracked = static_cast<float>(digging->progress);
  scene.borders =
      borders_near(client_.claims(), {scene.camera.position.x, scene.camera.position.z}, Scene::kBorderRange);
}

}  // namespace wold
