#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace wold {

enum class Biome : uint8_t { kMeadow, kForest, kDesert, kSwamp, kPeaks, kCoast, kSea };

// In the order of the enumeration.
inline constexpr auto kBiomeNames =
    std::to_array<std::string_view>({"meadow", "forest", "desert", "swamp", "peaks", "coast", "sea"});

}  // namespace wold
