#include "shared/content/blocks.hpp"

#include <algorithm>

#include "shared/base/error.hpp"
#include "shared/base/text.hpp"
#include "shared/content/water.hpp"

namespace wold {

std::vector<std::string> block_names() {
  std::vector<std::string> names;
  names.reserve(kBlockKinds.size());
  for (const BlockKind& kind : kBlockKinds) names.emplace_back(kind.name);
  return names;
}

std::vector<std::string> placeable_block_names() {
  std::vector<std::string> names;
  for (size_t id = 0; id < kBlockKinds.size(); ++id) {
    const auto block = static_cast<Block>(id);
    if (block != Block::kDamaged && !is_flowing(block)) names.emplace_back(kind_of(block).name);
  }
  return names;
}

Block block_named(std::string_view name) {
  const auto* kind = std::ranges::find(kBlockKinds, lower_case(name), &BlockKind::name);
  const auto block = known_or_damaged(static_cast<Block>(kind - kBlockKinds.begin()));
  if (block != Block::kDamaged && !is_flowing(block)) return block;
  const std::vector<std::string> usable = placeable_block_names();
  throw Error("Unknown block '{}'.{} The blocks are: {}.", name, suggest(name, usable), join(usable, ", "));
}

}  // namespace wold
