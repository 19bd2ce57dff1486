#include "server/worldgen/plot.hpp"

namespace wold {
namespace {

constexpr float kWidestBank = 13;

template <typename Read>
float blend(glm::vec2 share, Read read) {
  return glm::mix(glm::mix(read(0, 0), read(0, 1), share.y), glm::mix(read(1, 0), read(1, 1), share.y), share.x);
}

// The deeper the cutting or the higher the bank, the wider its sides.
float levelled(float ground, float level, float outside) {
  return glm::mix(level, ground, ramp(0, std::min(2 + 2 * std::abs(ground - level), kWidestBank - 1), outside - 1));
}

}  // namespace

Plot::Plot(const Relief& relief, const Landmarks::District& district, const Field& crags, ChunkPos stack)
    : corner_(glm::ivec2(stack.x, stack.z) * kChunkSize - kMargin), ruin_(district.ruin) {
  for (int x = 0; x < kNodes; ++x) {
    for (int z = 0; z < kNodes; ++z) nodes_[x][z] = relief.at(corner_ + (glm::ivec2(x, z) - 1) * kSpacing);
  }
  raise_crags(crags);
  for (const Road& road : district.roads) survey(road);
  level_for_works();
}

// Steep and convex ground is rough. Hollows, where rubble gathers, are smooth.
void Plot::raise_crags(const Field& crags) {
  std::array<std::array<float, kNodes>, kNodes> roughness{};
  const auto node = [this](int x, int z) { return nodes_[x][z].height; };
  for (int x = 1; x + 1 < kNodes; ++x) {
    for (int z = 1; z + 1 < kNodes; ++z) {
      const glm::vec2 rise(node(x + 1, z) - node(x - 1, z), node(x, z + 1) - node(x, z - 1));
      const float bulge = 4 * node(x, z) - node(x + 1, z) - node(x - 1, z) - node(x, z + 1) - node(x, z - 1);
      roughness[x][z] =
          2.4F * ramp(0.65F, 1.5F, glm::length(rise) / (2 * kSpacing) + 0.15F * bulge) * ramp(1, 8, node(x, z));
    }
  }
  for (int x = 0; x < kSide; ++x) {
    for (int z = 0; z < kSide; ++z) {
      const glm::ivec2 low = glm::ivec2(x, z) / kSpacing + 1;
      const glm::vec2 share = glm::vec2(x % kSpacing, z % kSpacing) / float{kSpacing};
      float& height = heights_[x * kSide + z] = blend(share, [&](int i, int j) { return node(low.x + i, low.y + j); });
      const float rough = blend(share, [&](int i, int j) { return roughness[low.x + i][low.y + j]; });
      if (rough > 0) height += rough * (0.7F - 2 * std::abs(crags(corner_ + glm::ivec2(x, z))));
    }
  }
}

void Plot::survey(const Road& road) {
  constexpr double kReach = kRoadRadius + kWidestBank + 2;
  for (size_t i = 1; i < road.size(); ++i) {
    const Spot from = spot_of(road[i - 1]);
    const Spot to = spot_of(road[i]);
    const glm::ivec2 low = glm::max(cell_at(glm::min(from, to) - kReach, 1), corner_);
    const glm::ivec2 high = glm::min(cell_at(glm::max(from, to) + kReach, 1), corner_ + kSide - 1);
    if (low.x > high.x || low.y > high.y) continue;
    roadsides_.resize(heights_.size());
    for (int x = low.x; x <= high.x; ++x) {
      for (int z = low.y; z <= high.y; ++z) roadsides_[index({x, z})].consider(Spot(x, z), road[i - 1], road[i]);
    }
  }
}

void Plot::level_for_works() {
  if (ruin_ && glm::distance(spot_of(*ruin_), Spot(corner_ + kSide / 2)) > kSide + kRuinRadius + kWidestBank) {
    ruin_.reset();
  }
  if (!ruin_ && roadsides_.empty()) return;
  for (int i = 0; i < kSide * kSide; ++i) {
    const glm::ivec2 column = corner_ + glm::ivec2(i / kSide, i % kSide);
    float& height = heights_[i];
    // No bank is built in water: the road takes a bridge.
    if (height < -0.5F) continue;
    if (ruin_) {
      const auto away = static_cast<float>(glm::distance(spot_of(*ruin_), Spot(column)));
      if (away < kRuinRadius + kWidestBank) height = levelled(height, ruin_->y, away - kRuinRadius);
    }
    if (const Roadside road = roadside(column); road.distance() < kRoadRadius + kWidestBank) {
      height = levelled(height, road.height(), road.distance() - kRoadRadius);
    }
  }
}

Site Plot::site(glm::ivec2 column) const {
  const glm::ivec2 low = (column - corner_) / kSpacing + 1;
  const glm::vec2 share = glm::vec2((column - corner_) % kSpacing) / float{kSpacing};
  const auto field = [&](float Site::*which) {
    return blend(share, [&](int i, int j) { return nodes_[low.x + i][low.y + j].*which; });
  };
  return {height(column),      field(&Site::warmth),  field(&Site::moisture), field(&Site::desert),
          field(&Site::swamp), field(&Site::seaside), field(&Site::to_river)};
}

float Plot::slope(glm::ivec2 column) const {
  const int at = index(column);
  return glm::length(glm::vec2(heights_[at + kSide] - heights_[at - kSide], heights_[at + 1] - heights_[at - 1])) / 2;
}

float Plot::height_near(glm::ivec2 column, glm::vec2 offset) const {
  const glm::ivec2 whole = glm::ivec2(offset + float{kMargin}) - kMargin;
  const int low = index(column + whole);
  return blend(offset - glm::vec2(whole), [&](int i, int j) { return heights_[low + i * kSide + j]; });
}

float Plot::to_works(glm::ivec2 column) const {
  const float to_road = roadside(column).distance() - kRoadRadius;
  return ruin_ ? std::min<float>(to_road, glm::distance(spot_of(*ruin_), Spot(column)) - kRuinRadius) : to_road;
}

}  // namespace wold
