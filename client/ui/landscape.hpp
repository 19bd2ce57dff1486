#pragma once

namespace wold::ui {

// The wolds at sundown, with one lit house: what lies behind the menus outside a world. It fills the window.
void draw_landscape();

}  // namespace wold::ui
