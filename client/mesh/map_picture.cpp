#include "client/mesh/map_picture.hpp"

#include "shared/horizon/map_colours.hpp"
#include "shared/noise/simplex.hpp"

namespace wold {
namespace {

// Leaves, glass and water lie over the skyline, by up to this much.
constexpr int kTallestCover = 24;
constexpr int kShadingReach = 2;
constexpr int kPaddedPixels = kMapPixels + 2 * kShadingReach;

struct Spot {
  glm::vec3 colour;
  float height;
  bool wet = false;
};

std::optional<Spot> spot_in_land(const Land& land, BlockReader& blocks, BlockPos column) {
  const int sky = land.sky_starts_at(column);
  if (sky == INT16_MAX || land.find_chunk(chunk_of({column.x, sky - 1, column.z})) == nullptr) return std::nullopt;
  int water = 0;
  for (column.y = sky + kTallestCover; column.y >= sky; --column.y) {
    const Block block = blocks.get(column);
    // A chunk that has not arrived reads as damaged.
    if (is_solid(block) && block != Block::kDamaged) break;
    water += kind_of(block).shape == Shape::kLiquid ? 1 : 0;
  }
  const glm::vec3 colour = map_colour(blocks.get(column));
  return Spot{water > 0 ? under_map_water(colour, water) : colour, column.y + 1.0F, water > 0};
}

Spot spot_in_tile(const Tile& tile, glm::ivec2 pixel) {
  const glm::ivec2 low = pixel >> 1;
  const glm::vec2 share = (glm::vec2(pixel & 1) + 0.5F) / 2.0F;
  // Woods are speckled: with round crowns, where a pixel is smaller than one.
  const int shift = std::max(3 - tile.key.level, 0);
  const glm::ivec2 place = glm::ivec2(tile.key.x, tile.key.z) * kMapPixels + pixel;
  const glm::vec2 in_speck = (glm::vec2(place & ((1 << shift) - 1)) + 0.5F) / static_cast<float>(1 << shift) - 0.5F;
  const bool in_crown = glm::length(in_speck) < 0.45F;
  const float chance = in_crown ? (hash_cell(1, place.x >> shift, place.y >> shift) & 255) / 255.0F : 1;
  Spot spot{};
  float sea = 0;
  for (int corner = 0; corner < 4; ++corner) {
    const Tile::Sample& sample = tile.at(low.x + (corner & 1), low.y + (corner >> 1));
    const float weight = ((corner & 1) != 0 ? share.x : 1 - share.x) * (corner > 1 ? share.y : 1 - share.y);
    const float woods = static_cast<float>(sample.woods) / Tile::kFullWoods;
    const glm::vec3 ground = sample.ground == static_cast<uint8_t>(Block::kWater) ? under_map_water({}, 2)
                                                                                  : map_colour(Block{sample.ground});
    const float leafy = glm::mix(woods, 1.0F, chance < woods ? 0.9F : 0.4F * woods);
    spot.colour += weight * (sample.woods > 0 ? glm::mix(ground, map_colour(Block{sample.foliage}), leafy) : ground);
    spot.height += weight * sample.height;
    sea += sample.sea ? weight : 0;
  }
  spot.wet = sea > 0 && spot.height < -0.2F;
  if (spot.wet) spot.colour = under_map_water(spot.colour, -spot.height);
  return spot;
}

}  // namespace

std::vector<glm::u8vec4> paint_map(TileKey key, const Tile* tile, const Land& land) {
  BlockReader blocks(land);
  std::vector<std::optional<Spot>> spots(kPaddedPixels * kPaddedPixels);
  for (int i = 0; i < kPaddedPixels * kPaddedPixels; ++i) {
    const glm::ivec2 pixel = glm::ivec2(i % kPaddedPixels, i / kPaddedPixels) - kShadingReach;
    const glm::ivec2 column = key.origin() + pixel;
    if (key.level == 0) spots[i] = spot_in_land(land, blocks, {column.x, 0, column.y});
    if (!spots[i] && tile != nullptr) spots[i] = spot_in_tile(*tile, pixel);
  }

  // Slopes flatten out at coarse levels, so there they count for more.
  const float steepness = (1 + 0.3F * key.level) / (key.spacing() / 2.0F);
  std::vector<glm::u8vec4> pixels(kMapPixels * kMapPixels, glm::u8vec4(0));
  for (int i = 0; i < kMapPixels * kMapPixels; ++i) {
    const int at = (i / kMapPixels + kShadingReach) * kPaddedPixels + i % kMapPixels + kShadingReach;
    if (!spots[at]) continue;
    const auto height = [&](int step) { return spots[at + step].value_or(*spots[at]).height; };
    const auto rise = [&](int reach) {
      return height(reach) - height(-reach) + height(reach * kPaddedPixels) - height(-reach * kPaddedPixels);
    };
    const float relief = spots[at]->wet ? 0 : std::tanh((0.07F * rise(1) + 0.07F * rise(kShadingReach)) * steepness);
    pixels[i] = {glm::clamp(spots[at]->colour * (1 + 0.42F * relief), 0.0F, 255.0F), 255};
  }
  return pixels;
}

}  // namespace wold
