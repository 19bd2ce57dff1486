#include "shared/content/items.hpp"

#include <algorithm>

#include "shared/base/clip.hpp"
#include "shared/base/error.hpp"
#include "shared/base/text.hpp"

namespace wold {

std::vector<Item> holdable_items() {
  std::vector<Item> items;
  for (size_t id = 0; id < kBlockKinds.size(); ++id) {
    const auto block = static_cast<Block>(id);
    if (is_tangible(block) && block != Block::kDamaged) items.emplace_back(block);
  }
  for (size_t index = 0; index < kGearKinds.size(); ++index) items.push_back(Item::with_id(Item::kFirstGearId + index));
  return items;
}

std::vector<Item> creative_items() {
  std::vector<Item> items = holdable_items();
  items.insert(items.end() - kGearKinds.size(), Block::kWater);
  return items;
}

std::vector<std::string> item_names() {
  std::vector<std::string> names;
  for (const Item item : holdable_items()) names.emplace_back(item.name());
  return names;
}

Item item_named(std::string_view name) {
  const std::string wanted = lower_case(name);
  for (const Item item : holdable_items()) {
    if (item.name() == wanted) return item;
  }
  for (const BlockKind& kind : kBlockKinds) {
    if (kind.name == wanted) throw Error("Nobody can hold {}. Choose another item.", kind.name);
  }
  const std::vector<std::string> names = item_names();
  const auto longer =
      std::ranges::find_if(names, [&](const std::string& known) { return known.ends_with("_" + wanted); });
  throw Error("Unknown item '{}'.{} The items are: {}.", clipped(name),
              suggest(longer != names.end() ? *longer : wanted, names), join(names, ", "));
}

}  // namespace wold
