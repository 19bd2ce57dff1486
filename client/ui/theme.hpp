#pragma once

namespace wold::ui {

// Gives ImGui the fonts, sizes and colours for a scale, in place of any earlier ones. Throws an Error.
void load_theme(float scale);

}  // namespace wold::ui
