#include "server/monsters/walkways.hpp"

namespace wold {
namespace {

constexpr BlockPos kUp(0, 1, 0);
constexpr int kLongestDrop = 3;
constexpr int kDeepestSwim = 4;

}  // namespace

Walkways::Walkways(const BlockSource& land, const Physique& physique)
    : blocks_(land),
      span_(static_cast<int>(std::ceil(2 * physique.radius))),
      height_(static_cast<int>(std::ceil(physique.height))) {}

bool Walkways::fits(BlockPos spot) {
  bool open = in_world(spot);
  BlockBox{spot, spot + BlockPos(span_, height_, span_) - 1}.for_each_block(
      [&](BlockPos at) { open = open && !is_solid(blocks_.get(at)); });
  return open;
}

bool Walkways::has_floor(BlockPos spot) {
  bool floor = false;
  BlockBox{spot - kUp, spot + BlockPos(span_, 0, span_) - 1}.for_each_block(
      [&](BlockPos at) { floor = floor || is_solid(blocks_.find(at).value_or(Block::kAir)); });
  return floor;
}

BlockPos Walkways::spot_of(glm::dvec3 feet) {
  const double corner = (span_ - 1) / 2.0;
  BlockPos spot = block_at(feet + glm::dvec3(-corner, 0.01, -corner));
  for (int rise = 0; rise < kDeepestSwim && is_wet(spot + kUp); ++rise) spot += kUp;
  for (int drop = 0; drop < kLongestDrop && !has_floor(spot) && !is_wet(spot); ++drop) spot -= kUp;
  return spot;
}

std::optional<BlockPos> Walkways::next(BlockPos spot, glm::ivec3 way) {
  BlockPos to = spot + way;
  if (!fits(to)) {
    to += kUp;
    if (!fits(to) || !fits(spot + kUp)) return std::nullopt;
  }
  // No corner is cut.
  if (way.x != 0 && way.z != 0 && !(fits({to.x, to.y, spot.z}) && fits({spot.x, to.y, to.z}))) return std::nullopt;
  for (; spot.y - to.y <= kLongestDrop; to -= kUp) {
    if (has_floor(to) || is_wet(to)) return to;
  }
  return std::nullopt;
}

BlockPos Walkways::straight_towards(glm::dvec3 feet, glm::dvec3 goal) {
  BlockPos spot = spot_of(feet);
  const double corner = (span_ - 1) / 2.0;
  const int samples = static_cast<int>(std::ceil(2 * level_distance(feet, goal)));
  for (int sample = 1; sample <= samples; ++sample) {
    const BlockPos column = block_at(glm::mix(feet, goal, static_cast<double>(sample) / samples) - corner);
    if (column.x == spot.x && column.z == spot.z) continue;
    const auto onward = next(spot, {column.x - spot.x, 0, column.z - spot.z});
    if (!onward || onward->y < spot.y - 1 || (is_wet(*onward) && !is_wet(spot))) break;
    spot = *onward;
  }
  return spot;
}

}  // namespace wold
