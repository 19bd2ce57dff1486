#include "server/game/placement.hpp"

namespace wold {
namespace {

// How far above and below the expected ground a column is searched.
constexpr int kSearchHeight = 12;

}  // namespace

Placement::Placement(Game& game, std::optional<glm::dvec3> left_at, uint32_t chance) : game_(game), chance_(chance) {
  left_at ? try_exact(*left_at) : try_scattered();
}

std::optional<glm::dvec3> Placement::poll() {
  while (all_arrived(land_)) {
    if (exact_) {
      if (!is_buried(game_.world, candidate_) || candidate_.y >= kWorldHeight - 1) return candidate_;
      try_exact({candidate_.x, std::floor(candidate_.y) + 1, candidate_.z});
    } else {
      if (const auto feet = dry_standing_room()) return feet;
      try_scattered();
    }
  }
  return std::nullopt;
}

void Placement::try_exact(glm::dvec3 feet) {
  exact_ = true;
  candidate_ = feet;
  land_ = game_.world.hold(blocks_around(feet));
}

void Placement::try_scattered() {
  const BlockPos spawn = game_.record.spawn;
  const int radius = game_.settings.spawn_radius;
  if (radius == 0 || tries_left_-- == 0) return try_exact(feet_in(spawn));

  // The generator's heights rule out the sea without loading it.
  const auto ground_at = [this](BlockPos at) {
    return static_cast<int>(std::lround(game_.generator->landscape(at.x, at.z).height));
  };
  std::uniform_int_distribution offset(-radius, radius);
  BlockPos site = spawn;
  for (int draw = 0; draw < 64; ++draw) {
    const BlockPos drawn = spawn + BlockPos(offset(chance_), 0, offset(chance_));
    const bool inside = std::hypot(drawn.x - spawn.x, drawn.z - spawn.z) <= radius && in_world(drawn);
    if (inside) site = drawn;
    if (inside && ground_at(site) > 0) break;
  }
  // Half the tries keep to the spawn point's level, for one that was set on a tower or in a cellar.
  const bool spawn_on_ground = std::abs(spawn.y - ground_at(spawn)) <= 2;
  if (spawn_on_ground || tries_left_ % 2 == 0) site.y = ground_at(site);
  candidate_ = feet_in(site);
  const BlockPos reach(0, kSearchHeight + 1, 0);
  land_ = game_.world.hold({site - reach, site + reach});
}

std::optional<glm::dvec3> Placement::dry_standing_room() const {
  BlockReader blocks(game_.world);
  const BlockPos up(0, 1, 0);
  for (int distance = 0; distance <= kSearchHeight; ++distance) {
    for (const int side : {1, -1}) {
      const BlockPos at = block_at(candidate_) + up * (side * distance);
      const bool room = blocks.get(at) == Block::kAir && blocks.get(at + up) == Block::kAir;
      // Not in a treetop.
      if (room && kind_of(blocks.get(at - up)).shape > Shape::kFoliage && in_world(at + up)) return feet_in(at);
    }
  }
  return std::nullopt;
}

}  // namespace wold
