#include "server/worldgen/trees.hpp"

namespace wold {
namespace {

constexpr BlockPos kUp(0, 1, 0);
constexpr std::array<BlockPos, 4> kSides{{{1, 0, 0}, {0, 0, 1}, {-1, 0, 0}, {0, 0, -1}}};

class Grower {
 public:
  Grower(Tree tree, BlockPos foot, Dice dice, Pieces& pieces)
      : foliage_(foliage_of(tree)), foot_(foot), dice_(dice), pieces_(pieces) {}

  void broadleaf(int height, float radius) {
    trunk(height, Block::kWood);
    crown(kUp * (height + 1), radius, 0.75F * radius);
    const int first = dice_.whole(0, 3);
    for (int i = 0; i < 3; ++i) {
      const BlockPos aside = kSides[(first + i + 1) % 4] * dice_.whole(-1, 1);
      const BlockPos end =
          kSides[(first + i) % 4] * static_cast<int>(radius) + aside + kUp * (height - dice_.whole(0, 1));
      crown(end, 0.75F * radius, 0.55F * radius);
    }
  }

  void birch() {
    const int height = dice_.whole(7, 10);
    trunk(height, Block::kBirch);
    crown(kUp * (height + 1), 2.3F, 3.6F);
    for (const BlockPos side : kSides) {
      if (dice_.chance(0.75F)) crown(2 * side + kUp * (height - dice_.whole(0, 3)), 1.8F, 2.2F);
    }
  }

  void pine() {
    const int height = dice_.whole(11, 18);
    trunk(height - 5, Block::kWood);
    for (int y = 3; y <= height; ++y) {
      const float radius = 0.7F + (height - y) * 3.5F / (height - 2);
      crown(kUp * y, (height - y) % 2 == 0 ? radius : 0.66F * radius, 0.5F);
    }
  }

  void willow() {
    const int height = dice_.whole(6, 8);
    trunk(height, Block::kWood);
    crown(kUp * height, 4.2F, 2.1F);
    for (int x = -4; x <= 4; ++x) {
      for (int z = -4; z <= 4; ++z) {
        if (x * x + z * z < 12 || x * x + z * z > 20 || dice_.chance(0.55F)) continue;
        const int length = dice_.whole(2, 4);
        pieces_.put_post(foot_ + BlockPos(x, height - length, z), length, foliage_);
      }
    }
  }

  void acacia() {
    const int height = dice_.whole(5, 7);
    trunk(height, Block::kWood);
    const BlockPos side = kSides[dice_.whole(0, 3)];
    crown(kUp * height + side, 4.4F, 1.1F);
    crown(kUp * (height + 1) - side, 3.2F, 1.1F);
  }

  void cactus() {
    const int height = dice_.whole(3, 6);
    trunk(height, Block::kCactus);
    const BlockPos side = kSides[dice_.whole(0, 3)];
    for (int arm = 0; arm < height - 4; ++arm) {
      const BlockPos out = side * (1 - 2 * arm);
      pieces_.put(foot_ + out + kUp * (2 + arm), Block::kCactus);
      pieces_.put_post(foot_ + 2 * out + kUp * (2 + arm), 2, Block::kCactus);
    }
  }

  void bush() { crown({0, 0, 0}, dice_.between(1.3F, 2.2F), 1.5F); }

 private:
  // It starts under the ground, which smoothing may lower.
  void trunk(int height, Block block) { pieces_.put_post(foot_ - kUp, height + 1, block); }

  void crown(BlockPos middle, float radius, float half_height) {
    const BlockPos reach(radius, half_height, radius);
    BlockBox{-reach, reach}.for_each_block([&](BlockPos at) {
      const glm::vec3 scaled = glm::vec3(at) / glm::vec3(radius, half_height, radius);
      if (glm::dot(scaled, scaled) <= 1) pieces_.put(foot_ + middle + at, foliage_);
    });
  }

  Block foliage_;
  BlockPos foot_;
  Dice dice_;
  Pieces& pieces_;
};

}  // namespace

void grow_tree(Tree tree, BlockPos foot, Dice dice, Pieces& pieces) {
  const float size = dice.between(0, 1);
  Grower grower(tree, foot, dice, pieces);
  switch (tree) {
    case Tree::kOak:
      return grower.broadleaf(5 + static_cast<int>(5 * size), 2.8F + 1.1F * size);
    case Tree::kCherry:
      return grower.broadleaf(4 + static_cast<int>(2 * size), 2.5F + 0.6F * size);
    case Tree::kBirch:
      return grower.birch();
    case Tree::kPine:
      return grower.pine();
    case Tree::kWillow:
      return grower.willow();
    case Tree::kAcacia:
      return grower.acacia();
    case Tree::kCactus:
      return grower.cactus();
    case Tree::kBush:
      return grower.bush();
  }
}

}  // namespace wold
