#include "server/upkeep/world_map.hpp"

#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STB_IMAGE_WRITE_STATIC
#include <stb/stb_image_write.h>

#include <glm/gtc/type_precision.hpp>

#include "server/store/archive.hpp"
#include "shared/base/files.hpp"
#include "shared/horizon/map_colours.hpp"
#include "shared/light/skyline.hpp"
#include "shared/noise/simplex.hpp"
#include "shared/voxel/chunk_codec.hpp"

namespace wold {
namespace {

// Whatever a generator puts on its ground is lower than this.
constexpr int kTallestGrowth = 32;

struct Column {
  Block block = Block::kAir;  // air until the top has been found
  int16_t y = 0;
  uint8_t water = 0;  // over it, in blocks
};

class Survey {
 public:
  Survey(BlockPos centre, int radius)
      : corner_(centre.x - radius, 0, centre.z - radius),
        size_(2 * radius + 1),
        columns_(static_cast<size_t>(size_) * size_) {}

  BlockBox area() const { return {corner_, corner_ + BlockPos(size_ - 1, 0, size_ - 1)}; }
  int size() const { return size_; }

  void add_stack(ChunkPos stack, Archive& archive, const Generator& generator) {
    const BlockBox part = area().clipped_to(box_of(stack));
    int highest = 0;
    size_t open = 0;
    part.for_each_block([&](BlockPos at) {
      if (open++ % 5 == 0) highest = std::max(highest, generator.ground_height(at.x, at.z));
    });
    int level = std::max(chunk_of({0, highest + kTallestGrowth, 0}).y, archive.highest_edited(stack).value_or(0));
    for (; open > 0 && level * kChunkSize >= -kWorldHeight; --level) {
      const Chunk chunk = read({stack.x, level, stack.z}, archive, generator);
      if (chunk.palette() == std::vector{Block::kAir}) continue;
      part.for_each_block([&](BlockPos at) {
        Column& column = columns_[(at.z - corner_.z) * size_ + at.x - corner_.x];
        if (column.block == Block::kAir && look_down(column, chunk, {at.x, level * kChunkSize, at.z})) --open;
      });
    }
  }

  glm::u8vec3 pixel(int x, int z) const {
    const Column& column = at(x, z);
    // Lit from the north-west. The wider differences smooth the terraces of whole blocks, and the near ones keep walls.
    const auto rise = [&](int reach) {
      return static_cast<float>(at(x + reach, z).y - at(x - reach, z).y + at(x, z + reach).y - at(x, z - reach).y) /
             reach;
    };
    const float relief = std::tanh(0.05F * rise(1) + 0.07F * rise(2) + 0.07F * rise(3) + 0.07F * rise(5));
    const float grain = static_cast<float>(hash_cell(1, corner_.x + x, corner_.z + z) % 256) / 255 - 0.5F;
    glm::vec3 colour = map_colour(column.block);
    if (column.block == Block::kGrass)
      colour = glm::mix(colour, {170, 176, 104}, std::clamp(column.y / 90.0F, 0.0F, 1.0F));
    colour *= 1 + 0.42F * relief + 0.04F * grain;
    if (column.water > 0) colour = under_map_water(colour, column.water);
    return glm::clamp(colour, 0.0F, 255.0F);
  }

 private:
  const Column& at(int x, int z) const {
    return columns_[std::clamp(z, 0, size_ - 1) * size_ + std::clamp(x, 0, size_ - 1)];
  }

  static Chunk read(ChunkPos position, Archive& archive, const Generator& generator) {
    try {
      const std::optional<std::string> stored = archive.chunk(position);
      return stored ? decode_chunk(*stored) : generator.generate(position);
    } catch (const Error&) {
      return Chunk(Block::kDamaged);
    }
  }

  static bool look_down(Column& column, const Chunk& chunk, BlockPos foot) {
    for (int y = kChunkSize - 1; y >= 0; --y) {
      const Block block = chunk.get(index_in_chunk(foot) + y);
      if (kind_of(block).shape == Shape::kLiquid && column.water < UINT8_MAX) ++column.water;
      if (!is_solid(block)) continue;
      column.block = block;
      column.y = static_cast<int16_t>(foot.y + y);
      return true;
    }
    return false;
  }

  BlockPos corner_;
  int size_;
  std::vector<Column> columns_;
};

}  // namespace

void write_map(const std::filesystem::path& world, const Generator& generator, BlockPos centre, int radius,
               const std::filesystem::path& file, Meter& meter) {
  make_folder(absolute(file).parent_path());
  Archive archive(world / kWorldFileName);
  Survey survey(centre, radius);
  std::vector<ChunkPos> stacks;
  survey.area().for_each_chunk([&](ChunkPos stack) { stacks.push_back(stack); });
  for (size_t done = 0; done < stacks.size(); ++done) {
    meter.report(0.8 * done / stacks.size());
    survey.add_stack(stacks[done], archive, generator);
  }

  const int size = survey.size();
  std::vector<glm::u8vec3> pixels;
  pixels.reserve(static_cast<size_t>(size) * size);
  for (int z = 0; z < size; ++z) {
    meter.report(0.8 + 0.1 * z / size);
    for (int x = 0; x < size; ++x) pixels.push_back(survey.pixel(x, z));
  }
  std::string encoded;
  const auto append = [](void* to, void* data, int count) {
    static_cast<std::string*>(to)->append(static_cast<const char*>(data), count);
  };
  if (stbi_write_png_to_func(append, &encoded, size, size, 3, pixels.data(), 3 * size) == 0) {
    throw Error("There is not enough memory for that map. Choose a smaller RADIUS.");
  }
  meter.report(1);
  write_private_file(file, encoded);
  // It is made to be shown.
  std::error_code stays_private;
  using enum std::filesystem::perms;
  permissions(file, owner_read | owner_write | group_read | others_read, stays_private);
}

}  // namespace wold
