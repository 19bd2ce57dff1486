#include "shared/surface/lattice.hpp"

namespace wold {
namespace {

void mark(Lattice::Column& column, Block block, uint64_t bits) {
  const Shape shape = kind_of(block).shape;
  if (shape >= Shape::kNatural) column.solid |= bits;
  if (kind_of(block).opaque) column.opaque |= bits;
  if (shape == Shape::kBuilt) column.built |= bits;
  if (shape == Shape::kLiquid) (block == Block::kWater ? column.water : column.flowing) |= bits;
}

}  // namespace

Lattice::Lattice(const BlockSource& land, const BlockBox& box)
    : origin_(box.low), depth_(box.high.z - box.low.z + 1), columns_((box.high.x - box.low.x + 1) * depth_) {
  // Land that has not arrived counts as rock, so no face is drawn towards it.
  const Chunk missing(Block::kStone);
  box.for_each_chunk([&](ChunkPos position) {
    const Chunk* chunk = land.find_chunk(position);
    add_chunk(chunk != nullptr ? *chunk : missing, box.clipped_to(box_of(position)));
  });
}

void Lattice::add_chunk(const Chunk& chunk, const BlockBox& part) {
  const int height = part.high.y - part.low.y + 1;
  const int first_bit = part.low.y - origin_.y;
  for (int x = part.low.x; x <= part.high.x; ++x) {
    for (int z = part.low.z; z <= part.high.z; ++z) {
      Column& into = columns_[(x - origin_.x) * depth_ + z - origin_.z];
      const int start = index_in_chunk({x, part.low.y, z});
      for (int y = 0; y < height;) {
        const int run = std::min(chunk.run_length(start + y), height - y);
        mark(into, chunk.get(start + y), ((uint64_t{1} << run) - 1) << (first_bit + y));
        y += run;
      }
    }
  }
}

}  // namespace wold
