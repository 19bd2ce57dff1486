#include "shared/light/lamp_field.hpp"

namespace wold {
namespace {

// Visits the middle first, and then outward on each side.
template <typename Visit>
void outward(int middle, int low, int high, Visit visit) {
  for (int at = middle; at <= high; ++at) visit(at);
  for (int at = middle - 1; at >= low; --at) visit(at);
}

}  // namespace

glm::vec3 Lamp::colour() const {
  const uint32_t light = kind_of(block).light;
  return glm::vec3(light >> 16, light >> 8 & 255, light & 255) / 255.0F;
}

glm::vec3 Lamp::irradiance(float distance_squared) const {
  const float window = std::max(0.0F, 1 - distance_squared / (radius() * radius()));
  return colour() * (0.34F * radius() * window * window / (1 + 0.1F * distance_squared));
}

std::vector<Lamp> find_lamps(const BlockSource& land, const BlockBox& box) {
  std::vector<Lamp> lamps;
  BlockReader blocks(land);
  for_each_block_that(land, box, is_lamp, [&](BlockPos at, Block block) {
    const auto open = [&](const Face& face) { return !kind_of(blocks.get(at + face.normal)).opaque; };
    if (std::ranges::any_of(kFaces, open)) lamps.push_back({at, block});
  });
  return lamps;
}

void LampField::flood(const Lattice& lattice, glm::ivec3 lamp, int radius, const BlockBox& wanted) {
  box_ =
      BlockBox{glm::min(wanted.low, lamp), glm::max(wanted.high, lamp)}.clipped_to(BlockBox{lamp, lamp}.grown(radius));
  const glm::ivec3 size = box_.high - box_.low + 1;
  stride_ = {size.z * size.y, 1, size.y};
  cells_.assign(size.x * stride_.x, 0);
  outward(lamp.x, box_.low.x, box_.high.x, [&](int x) {
    outward(lamp.z, box_.low.z, box_.high.z, [&](int z) {
      flood_column(lattice.column(x, z).opaque, {x, 0, z}, lamp);
    });
  });
}

void LampField::flood_column(uint64_t opaque, glm::ivec3 foot, glm::ivec3 lamp) {
  outward(lamp.y, box_.low.y, box_.high.y, [&](int y) {
    const glm::ivec3 at(foot.x, y, foot.z);
    uint8_t* cell = &cells_[index(at)];
    if (at == lamp) *cell = 255;
    if ((opaque >> y & 1) != 0 || at == lamp) return;
    const glm::ivec3 away = glm::abs(at - lamp);
    const glm::ivec3 back = glm::sign(lamp - at) * stride_;
    // Along an axis with no distance this reads the cell itself, which is still 0.
    const glm::ivec3 from(cell[back.x], cell[back.y], cell[back.z]);
    const int straight = (away.x * from.x + away.y * from.y + away.z * from.z) / (away.x + away.y + away.z);
    // The brightest side's share stands for light that bounces round a corner.
    *cell = (2 * straight + std::max({from.x, from.y, from.z})) / 3;
  });
}

}  // namespace wold
