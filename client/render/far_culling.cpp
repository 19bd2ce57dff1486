#include "client/render/far_culling.hpp"

#include <algorithm>
#include <numbers>

#include "client/render/curvature.hpp"

namespace wold {
namespace {

// The land is sunk up to this many times the chunks' range; see shaders/lib/far.glsl.
constexpr float kSunkUntil = 1.3F;

// A square of land, as the camera sees it. Heights are measured from there.
struct Part {
  size_t patch;
  int index;
  float bearing;
  float distance;  // to its middle
  float half_side;
  float low;
  float high;

  float outer_radius() const { return std::numbers::sqrt2_v<float> * half_side; }
};

// For each bearing, the slope below which all is hidden.
class Ridges {
 public:
  // Every ray over the circle within the part meets at least its lowest height.
  void add(const Part& part) {
    const float slope = part.low / (part.distance + std::copysign(part.half_side, part.low));
    const float spread = part.half_side / part.distance;
    for (int bin = bin_of(part.bearing - spread) + 1; bin < bin_of(part.bearing + spread); ++bin) {
      slopes_[bin % kBins] = std::max(slopes_[bin % kBins], slope);
    }
  }

  bool hide(const Part& part) const {
    if (part.distance <= part.outer_radius()) return false;
    const float slope = part.high / (part.distance - std::copysign(part.outer_radius(), part.high));
    const float spread = std::asin(part.outer_radius() / part.distance);
    for (int bin = bin_of(part.bearing - spread); bin <= bin_of(part.bearing + spread); ++bin) {
      if (slopes_[bin % kBins] <= slope) return false;
    }
    return true;
  }

 private:
  static constexpr int kBins = 2048;
  static int bin_of(float bearing) { return static_cast<int>((bearing / (2 * std::numbers::pi) + 1) * kBins); }

  std::vector<float> slopes_ = std::vector<float>(kBins, -INFINITY);
};

// The fewest vertices that stray too little for the change to be seen.
int thinning_for(const Horizon::Patch& patch, float nearest, const Scene& scene, const View& view) {
  constexpr float kUnseenPixels = 1.5F;
  if (patch.parent || nearest < kSunkUntil * scene.view_blocks) return 0;
  const float blocks_per_pixel = nearest * 2 * glm::length(view.up) / view.size.y;
  const auto& errors = patch.shape->thinning_errors;
  return std::ranges::upper_bound(errors, kUnseenPixels * blocks_per_pixel) - errors.begin() - 1;
}

void add_parts_in_frustum(const std::vector<PatchInSight>& patches, size_t patch, const Scene& scene, const View& view,
                          std::vector<Part>& parts) {
  const Curvature curvature(scene);
  const TileShape& shape = *patches[patch].patch->shape;
  const float half = shape.key().size() / (2.0F * TileShape::kPartsAcross);
  const float trees = shape.trees.empty() ? 0 : TileShape::kTallestTree;
  for (int index = 0; index < TileShape::kParts; ++index) {
    const glm::ivec2 place(index % TileShape::kPartsAcross, index / TileShape::kPartsAcross);
    const glm::vec3 middle = patches[patch].origin + half * glm::vec3(2 * place.x + 1, 0, 2 * place.y + 1);
    Part part{patch, index, std::atan2(middle.z, middle.x), std::hypot(middle.x, middle.z), half};
    const float nearest = part.distance - part.outer_radius();
    const float sunk = nearest < kSunkUntil * scene.view_blocks ? scene.view_blocks : 0;
    part.low = middle.y + shape.spans[index].x - curvature.drop_at(part.distance + part.outer_radius()) - sunk;
    part.high = middle.y + shape.spans[index].y - curvature.drop_at(nearest) + trees;
    const float reach = half + trees;
    if (nearest < scene.horizon.blocks && may_be_visible(view.to_clip, {middle.x - reach, part.low, middle.z - reach},
                                                         {middle.x + reach, part.high, middle.z + reach})) {
      parts.push_back(part);
    }
  }
}

}  // namespace

std::vector<PatchInSight> patches_in_sight(const Scene& scene, const View& view) {
  std::vector<PatchInSight> patches;
  std::vector<Part> parts;
  for (const Horizon::Patch& patch : scene.horizon.patches) {
    const TileKey key = patch.shape->key();
    const float nearest = key.distance_from({view.position.x, view.position.z});
    patches.push_back({&patch, view.relative({key.origin().x, 0, key.origin().y}), nearest,
                       thinning_for(patch, nearest, scene, view)});
    add_parts_in_frustum(patches, patches.size() - 1, scene, view, parts);
  }

  // Outwards, with each part hiding only those that begin beyond its end.
  const auto start = [](const Part& part) { return part.distance - part.outer_radius(); };
  const auto end = [](const Part& part) { return part.distance + part.half_side; };
  std::vector<Part> by_end = parts;
  std::erase_if(by_end, [&](const Part& part) { return start(part) < kSunkUntil * scene.view_blocks; });
  std::ranges::sort(by_end, {}, end);
  std::ranges::sort(parts, {}, start);
  Ridges ridges;
  auto passed = by_end.begin();
  for (const Part& part : parts) {
    for (; passed != by_end.end() && end(*passed) <= start(part); ++passed) ridges.add(*passed);
    patches[part.patch].parts[part.index] = !ridges.hide(part);
  }
  std::erase_if(patches, [](const PatchInSight& patch) { return patch.parts.none(); });
  std::ranges::sort(patches, {}, &PatchInSight::distance);
  return patches;
}

}  // namespace wold
