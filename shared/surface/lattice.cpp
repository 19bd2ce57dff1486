#include "shared/surface/lattice.hpp"

namespace wold {
namespace {

// For each kind, a column of nothing else.
constexpr auto kFullColumns = [] {
  std::array<Lattice::Column, kBlockKinds.size()> columns{};
  const auto all_if = [](bool holds) { return holds ? ~uint64_t{0} : 0; };
  for (size_t id = 0; id < columns.size(); ++id) {
    const Shape shape = kBlockKinds[id].shape;
    const bool at_rest = static_cast<Block>(id) == Block::kWater;
    columns[id] = {.solid = all_if(shape >= Shape::kNatural),
                   .opaque = all_if(kBlockKinds[id].opaque),
                   .built = all_if(shape == Shape::kBuilt),
                   .water = all_if(at_rest),
                   .flowing = all_if(shape == Shape::kLiquid && !at_rest),
                   .foliage = all_if(shape == Shape::kFoliage)};
  }
  return columns;
}();

inline void mark(Lattice::Column& column, Block block, uint64_t bits) {
  const Lattice::Column full = kFullColumns[static_cast<size_t>(known_or_damaged(block))];
  column.solid |= full.solid & bits;
  column.opaque |= full.opaque & bits;
  column.built |= full.built & bits;
  column.water |= full.water & bits;
  column.flowing |= full.flowing & bits;
  column.foliage |= full.foliage & bits;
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
