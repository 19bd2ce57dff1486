#pragma once

#include <imgui.h>

#include <string>
#include <string_view>

namespace wold::ui {

// What the interface shows, in words: a line "KIND X Y TEXT" for each control and text, with its middle in pixels.
// Scripts that drive the window find their way by it. Interface hands it to the widgets as ImGui's user data.
struct Transcript {
  std::string lines;
};

// Does nothing unless a transcript is being kept.
void transcribe(std::string_view kind, std::string_view text, ImVec2 centre);
// For the last item, unless its middle is scrolled out of sight.
void transcribe_item(std::string_view kind, std::string_view text);

}  // namespace wold::ui
