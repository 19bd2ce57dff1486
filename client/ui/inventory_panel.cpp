#include "client/ui/inventory_panel.hpp"

namespace wold::ui {

std::optional<std::pair<size_t, size_t>> InventoryPanel::draw(const Inventory& inventory, const Materials& materials) {
  std::optional<std::pair<size_t, size_t>> swap;
  begin_panel("inventory", em(34));
  if (ImGui::IsWindowAppearing()) picked_.reset();
  wrapped_text("Inventory", kAccent);
  const float gap = ImGui::GetStyle().ItemSpacing.x;
  const float size = std::max(8.0F, (ImGui::GetContentRegionAvail().x + gap) / kHotbarSlots - gap);
  for (size_t shown = 0; shown < kInventorySlots; ++shown) {
    const size_t slot = (shown + kHotbarSlots) % kInventorySlots;
    const Stack stack = inventory.slots[slot];
    if (slot == 0) ImGui::Spacing();
    if (slot % kHotbarSlots != 0) ImGui::SameLine();
    draw_slot(*ImGui::GetWindowDrawList(), ImGui::GetCursorScreenPos(), size, stack, picked_ == slot, materials);
    ImGui::PushID(static_cast<int>(slot));
    if (ImGui::InvisibleButton("slot", {size, size})) {
      if (picked_) swap = {*picked_, slot};
      picked_ = !picked_ && stack.count > 0 ? std::optional(slot) : std::nullopt;
    }
    ImGui::PopID();
    if (stack.count > 0 && ImGui::IsItemHovered()) ImGui::SetTooltip("%s", describe(stack.item).c_str());
  }
  wrapped_text("Click two slots to swap them. The bottom row is the hotbar.", kFaintInk);
  ImGui::End();
  return swap;
}

}  // namespace wold::ui
