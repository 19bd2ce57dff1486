#include "shared/light/skyline.hpp"

#include "shared/base/bytes.hpp"
#include "shared/voxel/compression.hpp"

namespace wold {

std::string opaque_tops(const Chunk& chunk) {
  std::string tops(kChunkColumns, '\0');
  for (int column = 0; column < kChunkColumns; ++column) {
    for (int y = 0; y < kChunkSize;) {
      const int index = column * kChunkSize + y;
      y = std::min(y + chunk.run_length(index), kChunkSize);
      if (kind_of(chunk.get(index)).opaque) tops[column] = static_cast<char>(y);
    }
  }
  return tops;
}

// Each height is stored as its difference from the one before, which is mostly 0 or 1.
std::string encode_skyline(const Skyline& skyline) {
  std::string steps;
  int last = 0;
  for (const int height : skyline) {
    append_little(steps, static_cast<uint16_t>(height - last));
    last = height;
  }
  return compress(steps);
}

Skyline decode_skyline(std::string_view bytes) {
  const std::string steps = decompress(bytes, sizeof(Skyline));
  Skyline skyline{};
  int16_t last = 0;
  for (size_t i = 0; i < skyline.size(); ++i)
    skyline[i] = last = static_cast<int16_t>(last + read_little<uint16_t>(steps, 2 * i));
  return skyline;
}

}  // namespace wold
