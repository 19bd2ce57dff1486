#include "client/viewer/report.hpp"

#include <nlohmann/json.hpp>

namespace wold {

std::string report_json(const Exhibit& exhibit) {
  using Json = nlohmann::ordered_json;
  const Model& model = exhibit.model();
  const Rig& rig = exhibit.rig;
  const std::vector<glm::mat4> skin = skin_of(model, exhibit.pose(exhibit.seconds));
  const auto [low, high] = extent_of(model, skin, kAllGear);
  Json clips = Json::array();
  for (const Clip& clip : model.clips) clips.push_back({{"name", clip.name}, {"seconds", clip.seconds}});
  Json motions = Json::object();
  for (size_t motion = 0; motion < rig.clips.size(); ++motion) {
    if (rig.clips[motion] != nullptr) motions[kMotionNames[motion]] = rig.clips[motion] - model.clips.data();
  }
  const Json report{{"min", {low.x, low.y, low.z}},
                    {"max", {high.x, high.y, high.z}},
                    {"area", area_of(model, skin)},
                    {"triangles", count_triangles(model)},
                    {"bones", exhibit.bones.size()},
                    {"textures", model.textures.size()},
                    {"clips", clips},
                    {"motions", motions},
                    {"gear", model.gear},
                    {"legs", rig.legs.size()},
                    {"height", rig.height},
                    {"walk_speed", rig.walk_speed},
                    {"run_speed", rig.run_speed}};
  return report.dump(-1, ' ', false, Json::error_handler_t::replace);
}

size_t count_triangles(const Model& model) {
  size_t count = 0;
  for (const ModelPart& part : model.parts) count += part.indices.size() / 3;
  return count;
}

}  // namespace wold
