#include "server/worldgen/cover.hpp"

namespace wold {
namespace {

constexpr float kSnowWarmth = -0.72F;
constexpr float kForestMoisture = 0.1F;

}  // namespace

Biome biome_of(const Site& site, float patch) {
  if (site.swamp + 0.25F * patch > 0.6F) return Biome::kSwamp;
  if (site.height < -0.5F && site.seaside > 0.5F) return Biome::kSea;
  const float beach = std::max(2.6F * site.seaside - 0.3F, site.to_river < 8 ? 1.0F : -1.0F);
  if (site.height < beach + 0.6F * patch) return Biome::kCoast;
  if (site.warmth + 0.07F * patch < kSnowWarmth) return Biome::kPeaks;
  if (site.desert + 0.25F * patch > 0.55F) return Biome::kDesert;
  return site.moisture + 0.08F * patch > kForestMoisture ? Biome::kForest : Biome::kMeadow;
}

Cover cover_of(const Site& site, float slope, float patch) {
  const Biome biome = biome_of(site, patch);
  const Block rock = site.desert + 0.2F * patch > 0.35F ? Block::kSandstone : Block::kStone;
  const float alpine = ramp(kSnowWarmth + 0.25F, kSnowWarmth, site.warmth);
  const float steepest = biome == Biome::kPeaks ? 0.95F + 1.5F * (kSnowWarmth - site.warmth) : 1.05F - 0.3F * alpine;
  if (slope > std::min(steepest, 1.05F) + 0.22F * patch) return {rock, rock, rock};
  switch (biome) {
    case Biome::kSea:
    case Biome::kCoast:
    case Biome::kDesert:
      return {Block::kSand, Block::kSand, rock};
    case Biome::kPeaks:
      return {Block::kSnow, Block::kSnow, rock};
    case Biome::kSwamp:
      return {site.height < -0.1F + 0.5F * patch ? Block::kMud : Block::kMoss, Block::kMud, rock};
    case Biome::kForest:
      return {Block::kMoss, Block::kSoil, rock};
    default:
      return {std::max(site.desert * 3, alpine) + 0.3F * patch > 0.45F ? Block::kDryGrass : Block::kGrass, Block::kSoil,
              rock};
  }
}

float tree_density(const Site& site, float slope) {
  if (slope > 0.75F || site.height < glm::mix(0.8F + 2.2F * site.seaside, -1.0F, site.swamp)) return 0;
  const float woods = 0.04F + 0.6F * ramp(kForestMoisture - 0.12F, kForestMoisture + 0.14F, site.moisture);
  return glm::mix(glm::mix(woods, 0.24F, site.swamp), 0.045F, ramp(0.1F, 0.5F, site.desert)) *
         ramp(kSnowWarmth - 0.12F, kSnowWarmth + 0.2F, site.warmth);
}

Tree tree_for(const Site& site, float draw) {
  if (site.desert > 0.7F) return Tree::kCactus;
  if (site.desert > 0.1F) return draw < 0.3F ? Tree::kBush : Tree::kAcacia;
  if (site.swamp > 0.5F) return draw < 0.2F ? Tree::kBush : Tree::kWillow;
  if (site.warmth + 0.4F * (draw - 0.5F) < -0.36F) return Tree::kPine;
  if (draw > (site.warmth < 0.05F ? 0.7F : 0.92F)) return Tree::kBirch;
  if (draw < 0.14F) return Tree::kBush;
  return site.moisture < kForestMoisture && draw < 0.36F ? Tree::kCherry : Tree::kOak;
}

Block foliage_of(Tree tree) {
  switch (tree) {
    case Tree::kBirch:
      return Block::kAutumnLeaves;
    case Tree::kPine:
      return Block::kNeedles;
    case Tree::kCherry:
      return Block::kBlossom;
    case Tree::kCactus:
      return Block::kAir;
    default:
      return Block::kLeaves;
  }
}

}  // namespace wold
