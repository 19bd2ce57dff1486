#include "client/mesh/map_picture.hpp"

#include <gtest/gtest.h>

#include "shared/voxel/chunk_codec.hpp"

namespace wold {
namespace {

TEST(MapPicture, ShowsRealBlocksWhereItHasThemAndTheTileElsewhere) {
  Land land;
  land.apply(msg::View{{{0, 0, 0}, 32}});
  Skyline roofs{};
  roofs.fill(32);
  land.apply(msg::SkyHeights{{0, 0, 0}, encode_skyline(roofs)});
  land.apply(msg::ChunkData{{0, 0, 0}, encode_chunk(Chunk(Block::kBrick))});
  Tile sea;
  sea.samples.fill({.height = -9, .ground = static_cast<uint8_t>(Block::kSand), .sea = true});

  constexpr int kInChunk = 10 * kMapPixels + 10;
  constexpr int kBeyond = 100 * kMapPixels + 100;
  const auto pixels = paint_map({}, &sea, land);
  EXPECT_GT(pixels[kInChunk].r, 2 * pixels[kInChunk].b);
  EXPECT_GT(pixels[kBeyond].b, 2 * pixels[kBeyond].r);
  const auto without_tile = paint_map({}, nullptr, land);
  EXPECT_EQ(without_tile[kInChunk], pixels[kInChunk]);
  EXPECT_EQ(without_tile[kBeyond].a, 0);
}

}  // namespace
}  // namespace wold
