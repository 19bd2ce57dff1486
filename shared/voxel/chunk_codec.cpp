#include "shared/voxel/chunk_codec.hpp"

#include <algorithm>

#include "shared/base/bytes.hpp"
#include "shared/base/error.hpp"
#include "shared/voxel/checksum.hpp"
#include "shared/voxel/compression.hpp"

namespace wold {
namespace {

constexpr uint8_t kVersion = 1;
constexpr size_t kBodyStart = 1 + sizeof(uint64_t);
size_t index_bytes(size_t palette_size) {
  return palette_size > 256 ? 2 : 1;
}

// Rewrites the indices for a palette of the blocks in use, in order of first use.
std::vector<Block> compact_palette(const std::vector<Block>& old_palette, std::vector<uint16_t>& indices) {
  std::vector<Block> palette;
  std::vector<int> new_place(old_palette.size(), -1);
  for (uint16_t& index : indices) {
    if (new_place[index] < 0) {
      new_place[index] = static_cast<int>(palette.size());
      palette.push_back(old_palette[index]);
    }
    index = new_place[index];
  }
  return palette;
}

}  // namespace

std::string encode_chunk(const Chunk& chunk) {
  std::vector<Block> palette = chunk.palette();
  std::vector<uint16_t> indices;
  if (palette.size() > 1) {
    indices = chunk.indices();
    palette = compact_palette(palette, indices);
  }
  std::string body;
  append_little<uint16_t>(body, palette.size());
  for (const Block block : palette) append_little(body, static_cast<uint16_t>(block));
  if (palette.size() > 1) {
    std::string planes(kChunkVolume * index_bytes(palette.size()), '\0');
    for (size_t at = 0; at < planes.size(); ++at) {
      planes[at] = static_cast<char>(indices[at % kChunkVolume] >> (at / kChunkVolume * 8));
    }
    body += compress(planes);
  }
  std::string bytes(1, kVersion);
  append_little<uint64_t>(bytes, checksum_of(body));
  return bytes + body;
}

Chunk decode_chunk(std::string_view bytes) {
  if (bytes.size() < kBodyStart + 4) throw Error("it is cut short");
  if (bytes[0] != kVersion) throw Error("its format version {} is unknown", read_little<uint8_t>(bytes, 0));
  const std::string_view body = bytes.substr(kBodyStart);
  if (read_little<uint64_t>(bytes, 1) != checksum_of(body)) throw Error("its checksum is wrong");

  const size_t count = read_little<uint16_t>(body, 0);
  const size_t palette_end = 2 + 2 * count;
  if (count == 0 || count > kChunkVolume || body.size() < palette_end) throw Error("its palette is malformed");
  std::vector<Block> palette(count);
  for (size_t i = 0; i < count; ++i) palette[i] = static_cast<Block>(read_little<uint16_t>(body, 2 + 2 * i));
  if (count == 1) return Chunk(palette[0]);

  const std::string planes = decompress(body.substr(palette_end), kChunkVolume * index_bytes(count));
  const auto* low = reinterpret_cast<const uint8_t*>(planes.data());
  std::vector<uint16_t> indices(low, low + kChunkVolume);
  for (size_t at = kChunkVolume; at < planes.size(); ++at) indices[at - kChunkVolume] |= low[at] << 8;
  if (std::ranges::max(indices) >= count) throw Error("a block lies outside its palette");
  return {std::move(palette), indices};
}

}  // namespace wold
