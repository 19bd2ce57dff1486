#include "client/render/shadow_backup.hpp"

#include <bit>

namespace wold {
namespace {

constexpr int kSide = ShadowBackup::kSide;

// Visits each run of cells along a row, as a corner and a size in texels.
template <typename Visit>
void for_each_run(ShadowBackup::Cells cells, int texels, Visit visit) {
  for (int y = 0; y < kSide; ++y) {
    for (unsigned row = cells >> y * kSide & 0xFF; row != 0;) {
      const int from = std::countr_zero(row);
      const int to = from + std::countr_one(row >> from);
      const glm::ivec2 corner = glm::ivec2(from, y) * texels / kSide;
      visit(corner, glm::ivec2(to, y + 1) * texels / kSide - corner);
      row = row >> to << to;
    }
  }
}

}  // namespace

ShadowBackup::Cells ShadowBackup::cells_under(glm::vec2 centre, float half_width) {
  const auto cell = [](glm::vec2 clip) {
    return glm::ivec2(glm::clamp((clip + 1.0F) * (kSide / 2.0F), 0.0F, kSide - 1.0F));
  };
  const glm::ivec2 low = cell(centre - half_width);
  const glm::ivec2 high = cell(centre + half_width);
  Cells cells = 0;
  for (int y = low.y; y <= high.y; ++y) cells |= ((Cells{2} << high.x) - (Cells{1} << low.x)) << y * kSide;
  return cells;
}

void ShadowBackup::make_way(const gl::Texture& maps, int layer, int texels, Cells next) {
  if (next != 0 && land_.id() == 0) land_ = gl::make_texture(glm::ivec2(texels), GL_DEPTH_COMPONENT32F);
  for_each_run(covered_, texels, [&](glm::ivec2 at, glm::ivec2 size) {
    glCopyImageSubData(land_.id(), GL_TEXTURE_2D, 0, at.x, at.y, 0, maps.id(), GL_TEXTURE_2D_ARRAY, 0, at.x, at.y,
                       layer, size.x, size.y, 1);
  });
  for_each_run(next & ~saved_, texels, [&](glm::ivec2 at, glm::ivec2 size) {
    glCopyImageSubData(maps.id(), GL_TEXTURE_2D_ARRAY, 0, at.x, at.y, layer, land_.id(), GL_TEXTURE_2D, 0, at.x, at.y,
                       0, size.x, size.y, 1);
  });
  saved_ |= next;
  covered_ = next;
}

}  // namespace wold
