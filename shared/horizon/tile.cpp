#include "shared/horizon/tile.hpp"

#include <algorithm>
#include <cmath>

#include "shared/base/bytes.hpp"
#include "shared/base/error.hpp"
#include "shared/voxel/compression.hpp"

namespace wold {
namespace {

constexpr char kVersion = 1;
constexpr int kSamples = Tile::kSide * Tile::kSide;
constexpr int kSeaBit = 16;

// Each is compressed on its own, since they have nothing in common.
enum Plane { kHeightLow, kHeightHigh, kGround, kFoliage, kWoods, kPlanes };
using Planes = std::array<std::string, kPlanes>;
using Steps = std::array<int16_t, kSamples>;

// From the plane through the three samples before it.
int predict(const Steps& steps, int at) {
  const bool left = at % Tile::kSide > 0;
  const bool above = at >= Tile::kSide;
  return (left ? steps[at - 1] : 0) + (above ? steps[at - Tile::kSide] : 0) -
         (left && above ? steps[at - Tile::kSide - 1] : 0);
}

}  // namespace

float height_step(TileKey key) {
  return std::min(key.spacing() / 16.0F, 1.0F);
}

std::string encode_tile(const Tile& tile) {
  Planes planes;
  Steps steps{};
  for (int at = 0; at < kSamples; ++at) {
    const Tile::Sample& sample = tile.samples[at];
    steps[at] =
        static_cast<int16_t>(std::clamp(std::round(sample.height / height_step(tile.key)), -32767.0F, 32767.0F));
    const auto miss = static_cast<int16_t>(steps[at] - predict(steps, at));
    const int zigzag = miss < 0 ? -2 * miss - 1 : 2 * miss;
    planes[kHeightLow] += static_cast<char>(zigzag);
    planes[kHeightHigh] += static_cast<char>(zigzag >> 8);
    planes[kGround] += static_cast<char>(sample.ground);
    planes[kFoliage] += static_cast<char>(sample.foliage);
    planes[kWoods] += static_cast<char>(sample.woods | (sample.sea ? kSeaBit : 0));
  }
  std::string bytes(1, kVersion);
  for (const std::string& plane : planes) {
    const std::string packed = compress(plane);
    append_little<uint16_t>(bytes, packed.size());
    bytes += packed;
  }
  return bytes;
}

Tile decode_tile(TileKey key, std::string_view bytes) {
  if (!bytes.starts_with(kVersion)) throw Error("its format version is unknown");
  bytes.remove_prefix(1);
  Planes planes;
  for (std::string& plane : planes) {
    if (bytes.size() < 2 || bytes.size() - 2 < read_little<uint16_t>(bytes, 0)) throw Error("it is cut short");
    const std::string_view packed = bytes.substr(2, read_little<uint16_t>(bytes, 0));
    plane = decompress(packed, kSamples);
    bytes.remove_prefix(2 + packed.size());
  }
  Tile tile{key};
  Steps steps{};
  for (int at = 0; at < kSamples; ++at) {
    const auto byte = [&](Plane plane) { return static_cast<uint8_t>(planes[plane][at]); };
    const auto block = [&](Plane plane) { return static_cast<uint8_t>(known_or_damaged(Block{byte(plane)})); };
    const int zigzag = byte(kHeightLow) | byte(kHeightHigh) << 8;
    steps[at] = static_cast<int16_t>(predict(steps, at) + (zigzag % 2 == 1 ? -(zigzag + 1) / 2 : zigzag / 2));
    tile.samples[at] = {steps[at] * height_step(key), block(kGround), block(kFoliage),
                        static_cast<uint8_t>(byte(kWoods) & Tile::kFullWoods), (byte(kWoods) & kSeaBit) != 0};
  }
  return tile;
}

}  // namespace wold
