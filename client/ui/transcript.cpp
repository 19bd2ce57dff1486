#include "client/ui/transcript.hpp"

#include <fmt/core.h>

#include "shared/base/text.hpp"

namespace wold::ui {

void transcribe(std::string_view kind, std::string_view text, ImVec2 centre) {
  auto* transcript = static_cast<Transcript*>(ImGui::GetIO().UserData);
  if (transcript == nullptr) return;
  transcript->lines += fmt::format("{} {:.0f} {:.0f} {}\n", kind, centre.x, centre.y, printable(text));
}

void transcribe_item(std::string_view kind, std::string_view text) {
  const ImVec2 low = ImGui::GetItemRectMin();
  const ImVec2 high = ImGui::GetItemRectMax();
  const ImVec2 centre((low.x + high.x) / 2, (low.y + high.y) / 2);
  if (ImGui::IsRectVisible(centre, {centre.x + 1, centre.y + 1})) transcribe(kind, text, centre);
}

}  // namespace wold::ui
