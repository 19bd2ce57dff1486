#pragma once

#include "server/worldgen/landmarks.hpp"
#include "shared/voxel/position.hpp"

namespace wold {

// The ground of one stack and a margin around it, with crags, roads and the floors of ruins. Where the plots of two
// stacks overlap, they agree. Columns are given by x and z in the world.
class Plot {
 public:
  static constexpr int kMargin = 8;
  static constexpr float kRuinRadius = 10;

  Plot(const Relief& relief, const Landmarks::District& district, const Field& crags, ChunkPos stack);

  glm::ivec2 origin() const { return corner_ + kMargin; }
  Site site(glm::ivec2 column) const;
  float height(glm::ivec2 column) const { return heights_[index(column)]; }
  // The y of the first block above the ground.
  int top(glm::ivec2 column) const { return static_cast<int>(std::floor(height(column) + 0.5F)); }
  // Not for the outermost columns.
  float slope(glm::ivec2 column) const;
  // Between columns, at an offset from one.
  float height_near(glm::ivec2 column, glm::vec2 offset) const;

  Roadside roadside(glm::ivec2 column) const { return roadsides_.empty() ? Roadside() : roadsides_[index(column)]; }
  // The distance to the edge of the nearest road or ruin. It is exact only nearby.
  float to_works(glm::ivec2 column) const;

 private:
  static constexpr int kSide = kChunkSize + 2 * kMargin;
  static constexpr int kSpacing = 4;
  // With one more on every side, for slope and curvature.
  static constexpr int kNodes = kSide / kSpacing + 3;

  int index(glm::ivec2 column) const { return (column.x - corner_.x) * kSide + column.y - corner_.y; }
  void raise_crags(const Field& crags);
  void survey(const Road& road);
  void level_for_works();

  glm::ivec2 corner_;
  std::optional<glm::ivec3> ruin_;
  std::array<std::array<Site, kNodes>, kNodes> nodes_{};
  std::array<float, size_t{kSide} * kSide> heights_{};
  std::vector<Roadside> roadsides_;  // empty far from roads
};

}  // namespace wold
