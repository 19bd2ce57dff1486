#include "client/viewer/exhibit.hpp"

#include <algorithm>
#include <filesystem>

#include "shared/base/error.hpp"
#include "shared/base/text.hpp"

namespace wold {
namespace {

std::vector<int> find_bones(const Model& model) {
  std::vector<bool> followed(model.nodes.size());
  for (const Joint& joint : model.joints) followed[joint.node] = true;
  std::vector<bool> above = followed;
  std::vector<bool> below = followed;
  for (int node = static_cast<int>(above.size()) - 1; node > 0; --node) {
    if (above[node]) above[model.nodes[node].parent] = true;
  }
  std::vector<int> bones;
  for (int node = 0; node < std::ssize(below); ++node) {
    if (node > 0 && below[model.nodes[node].parent]) below[node] = true;
    if (above[node] && below[node]) bones.push_back(node);
  }
  return bones;
}

int index_among(const std::vector<std::string>& names, const std::string& name, const std::string& file,
                std::string_view thing) {
  const auto found = std::ranges::find(names, lower_case(name), lower_case);
  if (found != names.end()) return static_cast<int>(found - names.begin());
  throw Error("{} has no {} '{}'. {}", file, thing, printable(name),
              names.empty() ? "It has none at all." : "Choose from " + join(names, ", ") + ".");
}

int choose_clip(const Rig& rig, const ViewerOptions& options) {
  const std::vector<Clip>& clips = rig.model->clips;
  const auto index_of = [&](const Clip* clip) { return static_cast<int>(clip - clips.data()); };
  if (options.bind_pose) return Exhibit::kBindPose;
  const std::optional<size_t> number = parse_number<size_t>(options.clip);
  if (clips.empty() && (options.clip.empty() || number == 0)) return Exhibit::kRestPose;
  if (options.clip.empty()) {
    if (options.seconds) return 0;
    if (options.json) return Exhibit::kRestPose;
    return rig.clip(Motion::kIdle) != nullptr ? index_of(rig.clip(Motion::kIdle)) : 0;
  }
  if (number && *number < clips.size()) return static_cast<int>(*number);
  if (number && !clips.empty()) {
    throw Error("{} has no clip {}. Choose from 0 to {}.", options.file, *number, clips.size() - 1);
  }
  std::vector<std::string> names(clips.size());
  std::ranges::transform(clips, names.begin(), &Clip::name);
  const std::optional<Motion> motion = motion_named(lower_case(options.clip));
  const bool by_motion = motion && rig.clip(*motion) != nullptr && std::ranges::count(names, options.clip) == 0;
  return by_motion ? index_of(rig.clip(*motion)) : index_among(names, options.clip, options.file, "clip");
}

}  // namespace

Exhibit::Exhibit(Rig shown, const ViewerOptions& options)
    : rig(std::move(shown)),
      title(printable(std::filesystem::path(options.file).filename().string())),
      bones(find_bones(model())),
      clip(choose_clip(rig, options)),
      seconds(options.seconds.value_or(0)),
      playing(!options.seconds && options.screenshot.empty()),
      shows_bones(options.bones) {
  if (seconds > length()) seconds = length() > 0 ? std::fmod(seconds, length()) : 0;
  for (const std::string& name : options.gear) gear |= 2U << index_among(model().gear, name, options.file, "gear");
  if (!options.weights) return;
  std::vector<std::string> names{"all"};
  for (const int bone : bones) names.push_back(model().nodes[bone].name);
  const int chosen = index_among(names, *options.weights, options.file, "bone");
  weights = chosen == 0 ? kAllWeights : bones[chosen - 1];
}

std::string Exhibit::clip_name(int index) const {
  if (index >= 0) return model().clips[index].name;
  return index == kBindPose ? "Bind pose" : "Rest pose";
}

Pose Exhibit::pose(float at_seconds) const {
  if (clip >= 0) return pose_at(model(), model().clips[clip], at_seconds);
  return clip == kBindPose ? bind_pose(model()) : rest_pose(model());
}

void Exhibit::advance(float elapsed) {
  if (playing && length() > 0) seconds = std::fmod(seconds + elapsed * speed, length());
}

}  // namespace wold
