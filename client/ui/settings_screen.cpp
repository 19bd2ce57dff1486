#include "client/ui/settings_screen.hpp"

#include <GLFW/glfw3.h>
#include <fmt/core.h>

#include "client/prefs/key_names.hpp"
#include "client/ui/key_label.hpp"
#include "client/ui/widgets.hpp"
#include "shared/base/text.hpp"

namespace wold::ui {
namespace {

template <typename Number>
void number_row(const std::string& label, Number& value, Span span, double step, const std::string& shown) {
  double moved = value;
  if (slider(label, moved, span.least, span.most, step, shown)) value = static_cast<Number>(moved);
}

void percent_row(const std::string& label, double& value, Span span, double step) {
  number_row(label, value, span, step, fmt::format("{:.0f}%", 100 * value));
}

}  // namespace

bool SettingsScreen::route(const InputEvent& event) {
  if (!awaited_ || event.kind != InputEvent::Kind::kKey) return false;
  if (event.code == GLFW_KEY_BACKSPACE) {
    preferences_.keys.bind(*awaited_, kNoKey);
  } else if (!name_of_key(event.code).empty()) {
    preferences_.keys.bind(*awaited_, event.code);
  }
  awaited_.reset();
  return true;
}

bool SettingsScreen::draw() {
  const Sheet sheet("Settings", 38, 28);
  choice(std::array<std::string, 3>{"Picture", "Comfort", "Keys"}, page_);
  {
    const Scope scope(page_);
    const Pane pane("page", {0, -ImGui::GetFrameHeightWithSpacing()});
    draw_problem();
    ImGui::Spacing();
    if (page_ == 0) draw_picture();
    if (page_ == 1) draw_comfort();
    if (page_ == 2) draw_keys();
  }
  if (page_ == 2) {
    if (button("Reset the keys", Tone::kPlain, share_of_line(2))) preferences_.keys = {};
    ImGui::SameLine();
  }
  return wide_button("Done", Tone::kPrimary);
}

void SettingsScreen::draw_problem() {
  if (!set_aside_at_.empty()) wrapped_text(fmt::format("The broken file is kept as {}.", set_aside_at_), kFaintPen);
  if (file_.problem().empty()) return;
  wrapped_text(file_.problem(), kRedPen);
  wrapped_text("Until that is mended, what you change here is not saved.", kFaintPen);
  if (file_.broken() && button("Set the file aside and start a new one")) set_aside_at_ = file_.set_aside().string();
}

void SettingsScreen::draw_picture() {
  Preferences& all = preferences_;
  row_label("Quality");
  auto quality = static_cast<size_t>(all.quality);
  if (choice(std::array<std::string, 3>{"Low", "Medium", "High"}, quality)) all.quality = static_cast<Quality>(quality);
  percent_row("Brightness", all.brightness, Preferences::kBrightness, 0.05);
  number_row("View", all.view_blocks, Preferences::kViewBlocks, 16, fmt::format("{} m", all.view_blocks));
  number_row("Horizon", all.horizon_metres, Preferences::kHorizonMetres, 1000,
             all.horizon_metres == 0 ? "Off" : fmt::format("{:g} km", all.horizon_metres / 1000.0));
  number_row("Field of view", all.field_of_view, Preferences::kFieldOfView, 1, fmt::format("{}°", all.field_of_view));
  number_row("Frame cap", all.frame_cap, Preferences::kFrameCap, 5, fmt::format("{} fps", all.frame_cap));
  toggle("Full screen", all.full_screen);
  toggle("Wait for the screen (vsync)", all.vsync);
}

void SettingsScreen::draw_comfort() {
  Preferences& all = preferences_;
  percent_row("Volume", all.volume, Preferences::kVolume, 0.05);
  percent_row("Interface size", all.interface_scale, Preferences::kInterfaceScale, 0.125);
  percent_row("Mouse speed", all.mouse_speed, Preferences::kMouseSpeed, 0.05);
  toggle("Invert the mouse's up and down", all.invert_mouse);
  bool hints = !all.hints_used.all();
  if (toggle("Hints for a first visit", hints)) hints ? all.hints_used.reset() : all.hints_used.set();
}

void SettingsScreen::draw_keys() {
  std::vector<std::string> conflicts;
  for (size_t i = 0; i < kActionKinds.size(); ++i) {
    const std::vector<Action> sharers = preferences_.keys.actions_of(preferences_.keys.key_of(static_cast<Action>(i)));
    if (sharers.size() < 2 || sharers.front() != static_cast<Action>(i)) continue;
    std::vector<std::string> labels;
    labels.reserve(sharers.size());
    for (const Action action : sharers) labels.emplace_back(kind_of(action).label);
    conflicts.push_back(
        fmt::format("{} is shared by {}.", key_label(preferences_.keys, sharers[0]), join(labels, " and ")));
  }
  if (awaited_) {
    wrapped_text("Press a key or button. Backspace clears, Esc cancels.", kMoss);
  } else {
    wrapped_text(conflicts.empty() ? "Click a key to change it." : join(conflicts, " "),
                 conflicts.empty() ? kFaintPen : kRedPen);
  }

  const Pane pane("keys");
  const int columns = room() > em(31) ? 2 : 1;
  const float width = (room() - em(1) * static_cast<float>(columns - 1)) / static_cast<float>(columns);
  for (size_t i = 0; i < kActionKinds.size(); ++i) {
    if (i % columns != 0) ImGui::SameLine(width + em(0.8F));
    const Scope scope(i);
    draw_key(static_cast<Action>(i), width);
  }
}

void SettingsScreen::draw_key(Action action, float width) {
  const bool shared = !preferences_.keys.rivals_of(action).empty();
  const float start = ImGui::GetCursorPosX();
  row_label(std::string(kind_of(action).label), 9, shared ? kRedPen : kPen);
  const Tone tone = awaited_ == action ? Tone::kPrimary : (shared ? Tone::kDanger : Tone::kPlain);
  const std::string label = awaited_ == action ? "…" : key_label(preferences_.keys, action);
  if (button(label, tone, start + width - ImGui::GetCursorPosX())) awaited_ = action;
}

}  // namespace wold::ui
