#include "server/worldgen/caves.hpp"

#include <algorithm>

#include "server/worldgen/coarse_volume.hpp"
#include "server/worldgen/fields.hpp"

namespace wold {
namespace {

// In the fields' units.
constexpr float kTunnelRadius = 0.105F;
constexpr float kCavernFrom = 0.7F;

// They change faster with height, which keeps the tunnels near level.
std::array<VolumeField, 3> cave_fields(uint32_t seed) {
  const auto field = [&](int which, double wide, double high) {
    return VolumeField{hash_cell(seed, which, 0), {wide, high, wide}, {0.37 * which, 0.29 * which, 0}};
  };
  return {field(1, 150, 62), field(2, 120, 84), field(3, 130, 56)};
}

// Tunnels widen as they come near a cavern, and so lead into it.
float tunnel_radius(float cavern) {
  return kTunnelRadius + 0.25F * std::max(0.0F, cavern - 0.4F);
}

bool is_hollow(glm::vec3 fields, int headroom) {
  if (headroom <= 0) return false;
  const float radius = tunnel_radius(fields.z);
  return fields.x * fields.x + fields.y * fields.y < radius * radius * std::min(1.0F, headroom / 4.0F) ||
         fields.z > kCavernFrom + 0.02F * std::max(0, 26 - headroom);
}

bool may_be_hollow(glm::vec3 least, glm::vec3 most) {
  const glm::vec2 nearest = glm::clamp(glm::vec3(0), least, most);
  return glm::length(nearest) < tunnel_radius(most.z) || most.z > kCavernFrom;
}

int roof_over(const Caves::Roofs& roofs, BlockPos at) {
  return roofs[index_in_chunk(at) / kChunkSize];
}

void lay_ores(Dice dice, ChunkPos position, const Caves::Roofs& roofs, std::span<Block> blocks) {
  for (int vein = 0; vein < 9; ++vein) {
    const BlockPos middle = position.origin() + BlockPos{dice.whole(2, 29), dice.whole(2, 29), dice.whole(2, 29)};
    const Block ore = dice.chance(middle.y < -40 ? 0.35F : 0.06F) ? Block::kGoldOre : Block::kIronOre;
    if (middle.y > roof_over(roofs, middle) - 6) continue;
    BlockBox{middle, middle}.grown(2).for_each_block([&](BlockPos at) {
      const glm::ivec3 out = at - middle;
      Block& block = blocks[index_in_chunk(at)];
      if (block == Block::kStone && out.x * out.x + 2 * out.y * out.y + out.z * out.z <= 2 + vein % 4) block = ore;
    });
  }
}

// The first air above the lowest cave floor in a column of the chunk, if it has this much room and is well underground.
std::optional<BlockPos> find_floor(BlockPos foot, int room, const Caves::Roofs& roofs, std::span<const Block> blocks) {
  for (BlockPos at = foot + BlockPos(0, 1, 0); at.y + room <= foot.y + kChunkSize; ++at.y) {
    if (at.y > roof_over(roofs, at) - 12) break;
    const int index = index_in_chunk(at);
    if (blocks[index - 1] == Block::kStone && std::ranges::count(blocks.subspan(index, room), Block::kAir) == room) {
      return at;
    }
  }
  return std::nullopt;
}

void furnish(Dice dice, ChunkPos position, const Caves::Roofs& roofs, std::span<Block> blocks) {
  int clusters = 0;
  for (int attempt = 0; attempt < 9 && clusters < 2; ++attempt) {
    const BlockPos foot = position.origin() + BlockPos{dice.whole(1, 30), 0, dice.whole(1, 30)};
    const std::optional<BlockPos> floor = find_floor(foot, 4, roofs, blocks);
    if (!floor) continue;
    const int index = index_in_chunk(*floor);
    if (dice.chance(0.1F)) {
      blocks[index + 1] = Block::kFog;
      continue;
    }
    ++clusters;
    std::ranges::fill(blocks.subspan(index, dice.whole(1, 3)), Block::kCrystal);
    const BlockPos beside = foot + BlockPos{dice.whole(-1, 1), 0, dice.whole(-1, 1)};
    if (const auto shard = find_floor(beside, 2, roofs, blocks)) blocks[index_in_chunk(*shard)] = Block::kCrystal;
  }
}

}  // namespace

bool Caves::near_tunnel(BlockPos at) const {
  const auto fields = cave_fields(seed_);
  const glm::vec3 here(fields[0](at), fields[1](at), fields[2](at));
  return glm::length(glm::vec2(here)) < tunnel_radius(here.z) + 0.07F;
}

bool Caves::hollow_out(ChunkPos position, const Roofs& roofs, std::span<Block> blocks) const {
  const int bottom = position.origin().y;
  using Volume = CoarseVolume<3>;
  constexpr int kSpacing = Volume::kSpacing;
  constexpr int kLast = Volume::kCells - 1;
  const int layers = std::min(kLast, (std::ranges::max(roofs) - bottom) / kSpacing);
  if (layers < 0) return false;
  const Volume volume(position, cave_fields(seed_), [](int y, glm::vec3 fields) {
    // The deepest caves close gradually.
    return fields + glm::vec3(2, 0, -1) * ramp(kDeepest + 24, kDeepest, y);
  });
  bool any = false;
  BlockBox{{0, 0, 0}, {kLast, layers, kLast}}.for_each_block([&](glm::ivec3 cell) {
    if (const auto [least, most] = volume.bounds(cell); !may_be_hollow(least, most)) return;
    for (int i = 0; i < kSpacing * kSpacing; ++i) {
      const int x = cell.x * kSpacing + i / kSpacing;
      const int z = cell.z * kSpacing + i % kSpacing;
      const int roof = roof_over(roofs, {x, 0, z}) - bottom;
      volume.climb(x, cell.y, z, [&](int y, glm::vec3 here) {
        if (!is_hollow(here, roof - y)) return;
        blocks[index_in_chunk({x, y, z})] = Block::kAir;
        any = true;
      });
    }
  });
  return any;
}

void Caves::carve(ChunkPos position, const Roofs& roofs, std::span<Block> blocks) const {
  const uint32_t seed = hash_cell(seed_, 0, position.y);
  if (hollow_out(position, roofs, blocks)) furnish(Dice(seed, {position.x, position.z}), position, roofs, blocks);
  lay_ores(Dice(~seed, {position.x, position.z}), position, roofs, blocks);
}

}  // namespace wold
