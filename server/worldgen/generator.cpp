#include "server/worldgen/generator.hpp"

#include "server/worldgen/flat.hpp"
#include "server/worldgen/hills.hpp"
#include "server/worldgen/wilds.hpp"
#include "shared/base/error.hpp"

namespace wold {
namespace {

struct Edition {
  std::string_view name;
  int version;
  std::unique_ptr<Generator> (*make)(int64_t seed);
};

// A released edition stays for good: its worlds go on using it for new land.
constexpr std::array kEditions{
    Edition{"wilds", 1, make_wilds},
    Edition{"hills", 1, make_hills},
    Edition{"flat", 1, make_flat},
};

}  // namespace

// For a generator whose ground_height() is cheap.
Landscape Generator::landscape(int x, int z) const {
  const auto height = static_cast<float>(ground_height(x, z));
  if (height > 1) return {height};
  return {height, height < 0 ? Biome::kSea : Biome::kCoast, Block::kSand};
}

int newest_generator_version(std::string_view name) {
  int newest = 0;
  for (const Edition& edition : kEditions) {
    if (edition.name == name) newest = std::max(newest, edition.version);
  }
  return newest;
}

std::unique_ptr<Generator> make_generator(std::string_view name, int version, int64_t seed) {
  for (const Edition& edition : kEditions) {
    if (edition.name == name && edition.version == version) return edition.make(seed);
  }
  throw Error("This world needs version {} of the generator '{}', which this Wold lacks. Upgrade Wold.", version, name);
}

}  // namespace wold
