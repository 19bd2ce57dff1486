#pragma once

#include <functional>
#include <span>

#include "client/ui/sheet.hpp"

// What goes on a sheet. No label is ever read as a format or as one of ImGui's ids.
namespace wold::ui {

enum class Tone { kPlain, kPrimary, kDanger, kDisabled };

inline float room() {
  return ImGui::GetContentRegionAvail().x;
}
// The width of each of several widgets that share the rest of the line.
float share_of_line(int count);
// Side by side, each scrolling by itself; on a narrow sheet, one under the other.
void in_two_columns(const std::function<void()>& left, const std::function<void()>& right);

void wrapped_text(const std::string& text, ImU32 colour = kPen);
// With a rule after it.
void heading(const std::string& text);
// On the left of a row. The widget that follows gets the rest.
void row_label(const std::string& text, float width_ems = 9, ImU32 colour = kPen);
// A name with a remark, which leaves that much of the line for the widget that follows.
void list_row(const std::string& name, const std::string& remark, float spared);

// With no width, it is as wide as its label.
bool button(const std::string& label, Tone tone = Tone::kPlain, float width = 0);
float button_width(const std::string& label);
inline bool wide_button(const std::string& label, Tone tone = Tone::kPlain) {
  return button(label, tone, room());
}
enum class Answer { kNone, kBack, kOn };
// The two buttons that end a form. `entered` counts as the second.
Answer back_or(const std::string& onward, bool entered, const std::string& back = "Back");
// Puts the text on the clipboard, and says so for a moment.
void copy_button(const std::string& label, const std::string& text, float width = 0);

// A row of which one is chosen. These three give true when the value has changed.
bool choice(std::span<const std::string> labels, size_t& chosen);
bool toggle(const std::string& label, bool& on);
// A row with its label, and with `shown` as the value.
bool slider(const std::string& label, double& value, double least, double most, double step, const std::string& shown);

struct Field {
  const char* hint = "";
  size_t most_characters = 256;
  bool secret = false;
  bool takes_focus = false;
  float width = -FLT_MIN;
};
// Gives true on Enter. The name is not shown.
bool text_field(const char* name, std::string& text, const Field& field = {});
// For a field's callback.
void limit_characters(ImGuiInputTextCallbackData& field, size_t most);

// Beside the pointer, while that is over the last widget.
void tooltip(const std::string& title, const std::string& body = "");
void progress_bar(float share);

}  // namespace wold::ui
