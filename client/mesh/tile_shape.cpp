#include "client/mesh/tile_shape.hpp"

#include <algorithm>
#include <cmath>

#include "client/mesh/water_mesher.hpp"
#include "shared/noise/simplex.hpp"

namespace wold {
namespace {

constexpr int kTreeSpacing = 8;
constexpr uint32_t kTreeSeed = 0x7EE5;

float surface_of(const Tile& tile, glm::ivec2 sample) {
  const Tile::Sample& at = tile.at(sample.x, sample.y);
  return at.sea ? -kWaterDrop : at.height;
}

// Where only every `stride`th sample is a vertex, the next finer ones lie halfway along an edge or a diagonal.
float drawn_at(const Tile& tile, glm::ivec2 sample, int stride = 2) {
  return (surface_of(tile, sample & -stride) + surface_of(tile, (sample + stride / 2) & -stride)) / 2;
}

float error_of(const Tile& tile, int stride) {
  float error = 0;
  for (int z = 0; z <= kTileCells; z += stride / 2) {
    for (int x = 0; x <= kTileCells; x += stride / 2) {
      error = std::max(error, std::abs(surface_of(tile, {x, z}) - drawn_at(tile, {x, z}, stride)));
    }
  }
  return error;
}

const Tile::Sample& nearest_sample(const Tile& tile, glm::ivec2 column) {
  const glm::ivec2 at = (column - tile.key.origin() + tile.key.spacing() / 2) / tile.key.spacing();
  return tile.at(at.x, at.y);
}

bool look_alike(const Tile::Sample& a, const Tile::Sample& b) {
  return a.ground == b.ground && a.woods == b.woods && a.sea == b.sea && (!a.sea || a.height == b.height);
}

}  // namespace

TileShape::TileShape(std::shared_ptr<const Tile> of, std::shared_ptr<const Tile> within)
    : tile(std::move(of)), parent(std::move(within)), lowest(kWorldHeight), highest(-kWorldHeight) {
  const glm::ivec2 quarter = (glm::ivec2(key().x, key().z) & 1) * kCells;
  for (int i = 0; i < kSide * kSide; ++i) {
    const glm::ivec2 vertex(i % kSide, i / kSide);
    const float own = surface_of(*tile, 2 * vertex);
    heights[i] = {parent ? drawn_at(*parent, quarter + vertex) : own, own};
  }
  measure_spans();
  error = error_of(*tile, 2);
  for (int i = 1; i < kThinnings; ++i) thinning_errors[i] = std::hypot(thinning_errors[i - 1], error_of(*tile, 2 << i));
  plain = std::ranges::all_of(tile->samples, [this](const auto& sample) { return look_alike(sample, tile->at(0, 0)); });
  if (key().level <= kCoarsestWithTrees) plant_trees();
}

void TileShape::measure_spans() {
  for (int part = 0; part < kParts; ++part) {
    glm::vec2& span = spans[part] = {kWorldHeight, -kWorldHeight};
    const int first = (part / kPartsAcross * kSide + part % kPartsAcross) * kPartCells;
    for (int z = 0; z <= kPartCells; ++z) {
      for (int x = 0; x <= kPartCells; ++x) {
        const auto [in_parent, own] = heights[first + z * kSide + x];
        span = {std::min({span.x, in_parent, own}), std::max({span.y, in_parent, own})};
      }
    }
    lowest = std::min(lowest, span.x);
    highest = std::max(highest, span.y);
  }
}

TileShape::Height TileShape::height_at(glm::vec2 blocks) const {
  const glm::vec2 place = blocks * (float{kCells} / key().size());
  const glm::ivec2 cell = glm::clamp(glm::ivec2(place), 0, kCells - 1);
  const glm::vec2 within = place - glm::vec2(cell);
  const Height* low = &heights[cell.y * kSide + cell.x];
  const Height& side = low[within.x > within.y ? 1 : kSide];
  const auto [less, more] = std::minmax(within.x, within.y);
  const auto blend = [&, less = less, more = more](float Height::*state) {
    return (1 - more) * low->*state + (more - less) * side.*state + less * low[kSide + 1].*state;
  };
  return {blend(&Height::in_parent), blend(&Height::own)};
}

// Each place for a tree is fixed in the world, so that every level has much the same ones.
void TileShape::plant_trees() {
  const int side = key().size() / kTreeSpacing;
  const bool parent_has_trees = parent && key().level < kCoarsestWithTrees;
  for (int i = 0; i < side * side; ++i) {
    const glm::ivec2 corner = key().origin() + glm::ivec2(i % side, i / side) * kTreeSpacing;
    const uint32_t bits = hash_cell(kTreeSeed, corner.x, corner.y);
    const glm::ivec2 column = corner + glm::ivec2(bits & 7, bits >> 3 & 7);
    const auto size_in = [bits](const Tile::Sample& sample) {
      const bool stands = static_cast<int>(bits >> 8 & 255) * Tile::kFullWoods < sample.woods * 256;
      return stands ? 0.7F + (bits >> 16 & 255) / 510.0F : 0.0F;
    };
    const Tile::Sample& here = nearest_sample(*tile, column);
    const Tile::Sample before = parent_has_trees ? nearest_sample(*parent, column) : Tile::Sample{};
    const Height size{size_in(before), size_in(here)};
    if (size.in_parent == 0 && size.own == 0) continue;
    const glm::vec2 place = glm::vec2(column - key().origin()) + 0.5F;
    Block foliage{size.own > 0 ? here.foliage : before.foliage};
    // A tile names only the commonest kind, and broadleaf woods are mixed.
    if (foliage == Block::kLeaves && bits >> 24 < 28) foliage = Block::kAutumnLeaves;
    const glm::ivec2 part = (column - key().origin()) * kPartsAcross / key().size();
    trees.push_back({place, height_at(place), size, static_cast<uint8_t>(foliage),
                     static_cast<uint8_t>(part.y * kPartsAcross + part.x)});
  }
}

}  // namespace wold
