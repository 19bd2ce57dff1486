#include "shared/content/blocks.hpp"

#include "shared/base/error.hpp"
#include "shared/base/text.hpp"

namespace wold {

std::vector<std::string> block_names() {
  std::vector<std::string> names;
  names.reserve(kBlockKinds.size());
  for (const BlockKind& kind : kBlockKinds) names.emplace_back(kind.name);
  return names;
}

Block block_named(std::string_view name) {
  const std::string wanted = lower_case(name);
  for (size_t id = 0; id < kBlockKinds.size(); ++id) {
    const auto block = static_cast<Block>(id);
    if (kBlockKinds[id].name == wanted && block != Block::kDamaged) return block;
  }
  std::vector<std::string> usable = block_names();
  std::erase(usable, kind_of(Block::kDamaged).name);
  throw Error("Unknown block '{}'.{} The blocks are: {}.", name, suggest(name, usable), join(usable, ", "));
}

}  // namespace wold
