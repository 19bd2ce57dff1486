#include "client/ui/widgets.hpp"

#include <imgui_stdlib.h>

#include <algorithm>
#include <cmath>

#include "client/ui/transcript.hpp"

namespace wold::ui {
namespace {

constexpr ImU32 kTrack = IM_COL32(208, 184, 140, 255);
constexpr ImU32 kLeaf = IM_COL32(104, 146, 68, 255);

struct Box {
  ImVec2 low;
  ImVec2 high;
  bool clicked;

  ImVec2 centre() const { return {(low.x + high.x) / 2, (low.y + high.y) / 2}; }
};

ImDrawList& canvas() {
  return *ImGui::GetWindowDrawList();
}

Box control(std::string_view kind, const std::string& label, float width) {
  const Scope scope(label);
  const bool clicked = ImGui::InvisibleButton("", {std::max(std::floor(width), 1.0F), ImGui::GetFrameHeight()});
  transcribe_item(kind, label);
  return {ImGui::GetItemRectMin(), ImGui::GetItemRectMax(), clicked};
}

void draw_knob(ImVec2 centre, float radius) {
  canvas().AddCircleFilled(centre, radius + 1, IM_COL32(110, 76, 44, 255));
  canvas().AddCircleFilled(centre, radius, ImGui::IsItemHovered() ? IM_COL32_WHITE : kInk);
}

}  // namespace

float share_of_line(int count) {
  const float gap = ImGui::GetStyle().ItemSpacing.x;
  return (room() + gap) / count - gap;
}

void in_two_columns(const std::function<void()>& left, const std::function<void()>& right) {
  const bool wide = room() > em(42);
  const float gutter = std::round(em(1.2F));
  {
    const Pane pane("first", wide ? ImVec2(std::floor(room() * 0.53F - gutter / 2), 0)
                                  : ImVec2(0, std::floor(ImGui::GetContentRegionAvail().y * 0.54F)));
    left();
  }
  if (wide) ImGui::SameLine(0, gutter);
  const Pane pane("second");
  right();
}

void wrapped_text(const std::string& text, ImU32 colour) {
  ImGui::PushStyleColor(ImGuiCol_Text, colour);
  ImGui::PushTextWrapPos();
  ImGui::TextUnformatted(text.c_str());
  ImGui::PopTextWrapPos();
  ImGui::PopStyleColor();
  transcribe_item("text", text);
}

void heading(const std::string& text) {
  const ImVec2 at = ImGui::GetCursorScreenPos();
  const float width = room();
  const std::string shown = shortened(text, width, Face::kHeading);
  ImGui::Dummy({width, em(1.3F)});
  const float middle = std::round(at.y + em(0.7F));
  draw_text(canvas(), {at.x, middle}, {0, 0.5F}, shown, kPen, Face::kHeading);
  const float from = at.x + measure(shown, Face::kHeading).x + em(0.6F);
  if (from < at.x + width) canvas().AddLine({from, middle + 1}, {at.x + width, middle + 1}, faded(kBrass, 0.7F));
  transcribe_item("text", text);
}

void row_label(const std::string& text, float width_ems, ImU32 colour) {
  const ImVec2 at = ImGui::GetCursorScreenPos();
  const float width = std::floor(std::min(em(width_ems), room() * 0.6F));
  ImGui::Dummy({width, ImGui::GetFrameHeight()});
  draw_text(canvas(), {at.x, at.y + ImGui::GetFrameHeight() / 2}, {0, 0.5F}, shortened(text, width), colour);
  ImGui::SameLine();
}

void list_row(const std::string& name, const std::string& remark, float spared) {
  const ImVec2 at = ImGui::GetCursorScreenPos();
  const float width = std::floor(room() - spared - ImGui::GetStyle().ItemSpacing.x);
  const float middle = at.y + ImGui::GetFrameHeight() / 2;
  ImGui::Dummy({width, ImGui::GetFrameHeight()});
  transcribe_item("text", name);
  draw_text(canvas(), {at.x, middle}, {0, 0.5F}, shortened(name, width - measure(remark).x - em(0.5F)), kPen);
  draw_text(canvas(), {at.x + width, middle}, {1, 0.5F}, remark, kFaintPen);
  ImGui::SameLine();
}

float button_width(const std::string& label) {
  return measure(label, Face::kBold).x + em(1.4F);
}

bool button(const std::string& label, Tone tone, float width) {
  const bool enabled = tone != Tone::kDisabled;
  const Box box = control(enabled ? "button" : "text", label, width > 0 ? width : button_width(label));
  ImU32 face = tone == Tone::kPrimary ? kLeaf : IM_COL32(232, 206, 156, 255);
  if (enabled && ImGui::IsItemHovered()) face = mixed(face, ImGui::IsItemActive() ? kPen : IM_COL32_WHITE, 0.16F);
  const float opacity = enabled ? 1 : 0.4F;
  const float rounding = em(0.38F);
  fill_gradient(canvas(), box.low, box.high, faded(mixed(face, IM_COL32_WHITE, 0.14F), opacity),
                mixed(face, kPen, 0.1F), rounding);
  canvas().AddRect(box.low, box.high, faded(mixed(face, kPen, 0.55F), opacity), rounding);
  const ImU32 ink = tone == Tone::kPrimary ? IM_COL32(255, 252, 240, 255) : (tone == Tone::kDanger ? kRedPen : kPen);
  draw_text(canvas(), box.centre(), {0.5F, 0.5F}, shortened(label, box.high.x - box.low.x - em(0.3F), Face::kBold),
            faded(ink, enabled ? 1 : 0.5F), Face::kBold);
  return box.clicked && enabled;
}

Answer back_or(const std::string& onward, bool entered, const std::string& back) {
  ImGui::Spacing();
  const bool goes_back = button(back, Tone::kPlain, share_of_line(3));
  ImGui::SameLine();
  if (wide_button(onward, Tone::kPrimary) || entered) return Answer::kOn;
  return goes_back ? Answer::kBack : Answer::kNone;
}

void copy_button(const std::string& label, const std::string& text, float width) {
  const Scope scope(text);
  ImGuiStorage& storage = *ImGui::GetStateStorage();
  const ImGuiID copied_until = ImGui::GetID("copied");
  const auto now = static_cast<float>(ImGui::GetTime());
  if (width == 0) width = std::max(button_width(label), button_width("Copied"));
  if (!button(now < storage.GetFloat(copied_until) ? "Copied" : label, Tone::kPlain, width)) return;
  ImGui::SetClipboardText(text.c_str());
  storage.SetFloat(copied_until, now + 2);
}

bool choice(std::span<const std::string> labels, size_t& chosen) {
  const size_t before = chosen;
  const ImVec2 low = ImGui::GetCursorScreenPos();
  const float width = std::floor(room() / labels.size());
  const ImVec2 high(low.x + width * labels.size(), low.y + ImGui::GetFrameHeight());
  canvas().AddRectFilled(low, high, faded(kTrack, 0.55F), em(0.5F));
  for (size_t i = 0; i < labels.size(); ++i) {
    if (i > 0) ImGui::SameLine(0, 0);
    const Box box = control("button", labels[i], width);
    if (box.clicked) chosen = i;
    if (i == before) draw_board(canvas(), box.low, box.high);
    if (i != before && ImGui::IsItemHovered()) canvas().AddRectFilled(box.low, box.high, kTrack, em(0.5F));
    draw_text(canvas(), box.centre(), {0.5F, 0.5F}, shortened(labels[i], width, Face::kBold), i == before ? kInk : kPen,
              Face::kBold);
  }
  return chosen != before;
}

bool toggle(const std::string& label, bool& on) {
  const Box box = control("button", label, em(3) + measure(label).x);
  if (box.clicked) on = !on;
  const float radius = std::round(em(0.62F));
  const float middle = std::round(box.centre().y);
  canvas().AddRectFilled({box.low.x, middle - radius}, {box.low.x + 3.8F * radius, middle + radius},
                         on ? kLeaf : kTrack, radius);
  draw_knob({box.low.x + (on ? 2.8F : 1) * radius, middle}, radius * 0.74F);
  draw_text(canvas(), {box.low.x + em(3), middle}, {0, 0.5F}, label, kPen);
  return box.clicked;
}

bool slider(const std::string& label, double& value, double least, double most, double step, const std::string& shown) {
  const double before = value;
  row_label(label);
  const Box box = control("slider", label, room() - em(5.6F));
  const float radius = em(0.5F);
  const float from = box.low.x + radius + 1;
  const float length = std::max(box.high.x - radius - from, 1.0F);
  if (ImGui::IsItemActive() && ImGui::IsMousePosValid()) {
    const double pointed = least + (most - least) * (ImGui::GetMousePos().x - from) / length;
    // By way of thousandths, so that the file gets 1.2 and not 1.2000000000000002.
    value = std::clamp(std::round(std::round(pointed / step) * step * 1000) / 1000, least, most);
  }
  const ImVec2 knob(from + length * static_cast<float>(std::clamp((value - least) / (most - least), 0.0, 1.0)),
                    std::round(box.centre().y));
  const float half = std::round(em(0.2F));
  canvas().AddRectFilled({box.low.x, knob.y - half}, {box.high.x, knob.y + half}, kTrack, half);
  canvas().AddRectFilled({box.low.x, knob.y - half}, {knob.x, knob.y + half}, kLeaf, half);
  draw_knob(knob, radius);
  draw_text(canvas(), {box.high.x + em(5.6F), knob.y}, {1, 0.5F}, shown, kFaintPen);
  return value != before;
}

void limit_characters(ImGuiInputTextCallbackData& field, size_t most) {
  size_t seen = 0;
  for (int at = 0; at < field.BufTextLen; ++at) {
    if ((field.Buf[at] & 0xC0) != 0x80 && ++seen > most) field.DeleteChars(at, field.BufTextLen - at);
  }
}

bool text_field(const char* name, std::string& text, const Field& field) {
  ImGui::PushID(name);
  if (field.takes_focus) ImGui::SetKeyboardFocusHere();
  ImGui::SetNextItemWidth(field.width);
  const int flags = ImGuiInputTextFlags_EnterReturnsTrue | ImGuiInputTextFlags_CallbackEdit |
                    (field.secret ? ImGuiInputTextFlags_Password : 0);
  size_t most = field.most_characters;
  const auto limit = [](ImGuiInputTextCallbackData* edited) {
    limit_characters(*edited, *static_cast<size_t*>(edited->UserData));
    return 0;
  };
  const bool entered = ImGui::InputTextWithHint("", field.hint, &text, flags, limit, &most);
  if (ImGui::IsItemActive())
    canvas().AddRect(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(), kLeaf, em(0.35F), 0, em(0.11F));
  transcribe_item(ImGui::IsItemActive() ? "focus" : "field", name);
  ImGui::PopID();
  return entered;
}

void tooltip(const std::string& title, const std::string& body) {
  if (!ImGui::IsItemHovered()) return;
  const float wrap = std::min(em(17), screen_size().x - em(2));
  const ImVec2 head = measure(title, Face::kBold, wrap);
  const ImVec2 rest = body.empty() ? ImVec2(0, -em(0.3F)) : measure(body, Face::kText, wrap);
  const ImVec2 size(std::max(head.x, rest.x) + em(1.4F), head.y + rest.y + em(1.4F));
  const ImVec2 pointer = ImGui::GetMousePos();
  const ImVec2 at(std::min(pointer.x + em(1), screen_size().x - size.x),
                  pointer.y + em(1) + size.y < screen_size().y ? pointer.y + em(1) : pointer.y - size.y - em(0.5F));
  ImDrawList& front = *ImGui::GetForegroundDrawList();
  draw_board(front, at, {at.x + size.x, at.y + size.y});
  draw_text(front, {at.x + em(0.7F), at.y + em(0.55F)}, {0, 0}, title, kAccent, Face::kBold, wrap);
  draw_text(front, {at.x + em(0.7F), at.y + em(0.85F) + head.y}, {0, 0}, body, kInk, Face::kText, wrap);
}

void progress_bar(float share) {
  const ImVec2 low = ImGui::GetCursorScreenPos();
  const ImVec2 size(room(), std::round(em(0.7F)));
  ImGui::Dummy(size);
  canvas().AddRectFilled(low, {low.x + size.x, low.y + size.y}, kTrack, size.y / 2);
  const float filled = size.y + (size.x - size.y) * std::clamp(share, 0.0F, 1.0F);
  fill_gradient(canvas(), low, {low.x + filled, low.y + size.y}, kLeaf, kMoss, size.y / 2);
}

}  // namespace wold::ui
