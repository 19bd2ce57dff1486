#include "shared/content/items.hpp"

#include "shared/base/error.hpp"
#include "shared/base/text.hpp"

namespace wold {

Item item_named(std::string_view name) {
  std::vector<Item> items;
  for (size_t id = 0; id < kBlockKinds.size(); ++id) items.push_back(Item::with_id(id));
  for (size_t index = 0; index < kGearKinds.size(); ++index) items.push_back(Item::with_id(Item::kFirstGearId + index));

  std::vector<std::string> names;
  for (const Item item : items) {
    const bool holdable = item.gear() != nullptr || (is_tangible(item.block()) && item != Block::kDamaged);
    if (holdable) names.emplace_back(item.name());
    if (item.name() != lower_case(name)) continue;
    if (!holdable) throw Error("Nobody can hold {}. Choose another item.", item.name());
    return item;
  }
  throw Error("Unknown item '{}'.{} The items are: {}.", name.substr(0, 40), suggest(name, names), join(names, ", "));
}

}  // namespace wold
