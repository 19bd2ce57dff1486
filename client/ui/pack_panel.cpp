#include "client/ui/pack_panel.hpp"

#include <fmt/core.h>

#include <cmath>

#include "client/ui/gear_icon.hpp"
#include "client/ui/transcript.hpp"
#include "client/ui/widgets.hpp"
#include "shared/content/item_text.hpp"

namespace wold::ui {
namespace {

// Also while a drag that began on another slot is under way.
bool pointed_at() {
  return ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenBlockedByActiveItem);
}

bool dragged_here() {
  return pointed_at() && ImGui::IsMouseReleased(ImGuiMouseButton_Left) && !ImGui::IsItemDeactivated();
}

void label_beside(const std::string& text, float size, bool on_the_left) {
  const ImVec2 low = ImGui::GetItemRectMin();
  draw_text(*ImGui::GetWindowDrawList(), {on_the_left ? low.x - em(0.5F) : low.x + size + em(0.5F), low.y + size / 2},
            {on_the_left ? 1.0F : 0.0F, 0.5F}, text, kFaintPen);
}

}  // namespace

void PackPanel::draw() {
  const Inventory& inventory = client_.inventory();
  // Crafting, or the server, may have changed the slot under the hand.
  if (grip_ && grip_->from) {
    const Stack there = inventory.at(*grip_->from);
    grip_->stack.count = there.item == grip_->stack.item ? std::min(grip_->stack.count, there.count) : 0;
    if (grip_->stack.count == 0) grip_.reset();
  }

  const float gap = std::round(em(0.22F));
  const float size = std::max(std::floor((room() + gap) / kHotbarSlots - gap), 4.0F);
  const float left = ImGui::GetCursorPosX();
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {gap, gap});
  draw_place(kArmourSlot, size);
  const int absorbed = inventory.worn().strength_as(GearUse::kArmour);
  label_beside(absorbed > 0 ? fmt::format("Armour, {}%", absorbed) : "Armour", size, false);
  ImGui::SameLine(left + (kHotbarSlots - 1) * (size + gap));
  draw_bin(size);
  for (size_t shown = 0; shown < kInventorySlots; ++shown) {
    const size_t slot = (shown + kHotbarSlots) % kInventorySlots;
    if (shown == 0 || slot == 0) ImGui::Dummy({1, em(0.3F)});
    if (slot % kHotbarSlots != 0) ImGui::SameLine();
    draw_place(slot, size);
  }
  ImGui::PopStyleVar();
  if (client_.owed() > 0) wrapped_text(fmt::format("{} more of your spoils wait for room.", client_.owed()), kRedPen);

  if (!grip_) return;
  const ImVec2 pointer = ImGui::GetMousePos();
  if (ImGui::IsMousePosValid())
    draw_stack(*ImGui::GetForegroundDrawList(), {pointer.x - size / 2, pointer.y - size / 2}, size, grip_->stack,
               materials_);
  if (clicked_outside()) grip_.reset();
}

void PackPanel::draw_place(size_t slot, float size) {
  const Scope scope(slot);
  ImGui::InvisibleButton("slot", {size, size});
  if (pointed_at() && ImGui::IsMouseClicked(ImGuiMouseButton_Left)) press(slot, false);
  if (pointed_at() && ImGui::IsMouseClicked(ImGuiMouseButton_Right)) press(slot, true);
  if (grip_ && grip_->from != slot && dragged_here()) put(slot, grip_->stack.count);

  Stack stack = client_.inventory().at(slot);
  transcribe_item("slot", fmt::format("{}: {} {}", slot, stack.count, stack.item.name()));
  if (!grip_ && stack.count > 0) tooltip(display_name(stack.item), description_of(stack.item));
  if (grip_ && grip_->from == slot) stack.count -= std::min(stack.count, grip_->stack.count);
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  const ImVec2 low = ImGui::GetItemRectMin();
  if (stack.count > 0) return draw_slot(canvas, low, size, stack, pointed_at(), materials_);
  const ImVec2 high(low.x + size, low.y + size);
  fill_gradient(canvas, low, high, IM_COL32(204, 180, 138, 255), IM_COL32(222, 201, 160, 255), size / 7);
  canvas.AddRect(low, high, pointed_at() ? kPen : faded(kFaintPen, 0.4F), size / 7);
  const ImVec2 centre(low.x + size / 2, low.y + size / 2);
  if (slot < kHotbarSlots)
    draw_text(canvas, centre, {0.5F, 0.5F}, std::to_string(slot + 1), faded(kFaintPen, 0.6F), Face::kBold);
  if (slot == kArmourSlot) draw_armour_outline(canvas, centre, size * 0.32F);
}

void PackPanel::draw_bin(float size) {
  ImGui::InvisibleButton("bin", {size, size});
  transcribe_item("slot", "bin");
  if (grip_ && ((pointed_at() && ImGui::IsMouseClicked(ImGuiMouseButton_Left)) || dragged_here())) {
    if (grip_->from) client_.discard(*grip_->from, grip_->stack.count);
    grip_.reset();
  }
  tooltip("Discard", "What is put here is gone for good.");
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  const ImVec2 low = ImGui::GetItemRectMin();
  const auto at = [&](float x, float y) { return ImVec2(low.x + size * x, low.y + size * y); };
  const ImU32 ink = grip_ && pointed_at() ? kRedPen : faded(kFaintPen, 0.7F);
  canvas.AddRect(low, at(1, 1), ink, size / 7);
  canvas.AddQuadFilled(at(0.32F, 0.38F), at(0.68F, 0.38F), at(0.64F, 0.76F), at(0.36F, 0.76F), ink);
  canvas.AddRectFilled(at(0.27F, 0.28F), at(0.73F, 0.34F), ink, size / 30);
  canvas.AddRectFilled(at(0.43F, 0.22F), at(0.57F, 0.28F), ink);
  label_beside("Discard", size, true);
}

void PackPanel::press(size_t slot, bool right) {
  if (grip_) return put(slot, right ? 1 : grip_->stack.count);
  Stack stack = client_.inventory().at(slot);
  if (stack.count == 0) return;
  if (ImGui::GetIO().KeyShift) return send_across(slot);
  if (right) stack.count = (stack.count + 1) / 2;
  grip_ = {slot, stack};
}

void PackPanel::put(size_t slot, int count) {
  if (!grip_->from) {
    if (slot == kArmourSlot) return;
    client_.conjure(slot, grip_->stack.item);
  } else if (grip_->from != slot) {
    Inventory trial = client_.inventory();
    if (!trial.move(*grip_->from, slot, count)) return;
    client_.move_stack(*grip_->from, slot, count);
  }
  grip_->stack.count -= count;
  if (grip_->stack.count == 0) grip_.reset();
}

// Between the hotbar and the rest, or on and off the body.
void PackPanel::send_across(size_t slot) {
  const Inventory& inventory = client_.inventory();
  const Item item = inventory.at(slot).item;
  if (slot != kArmourSlot && item.strength_as(GearUse::kArmour) > 0 && item != inventory.worn()) {
    client_.move_stack(slot, kArmourSlot, 1);
    return;
  }
  const bool to_hotbar = slot >= kHotbarSlots && slot != kArmourSlot;
  for (const Item wanted : {item, Item()}) {
    for (size_t to = to_hotbar ? 0 : kHotbarSlots; to < (to_hotbar ? kHotbarSlots : kInventorySlots); ++to) {
      const bool takes = inventory.slots[to].item == wanted && inventory.slots[to].count < kStackLimit;
      if (takes && inventory.at(slot).count > 0) client_.move_stack(slot, to, inventory.at(slot).count);
    }
  }
}

}  // namespace wold::ui
