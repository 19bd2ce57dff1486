#pragma once

#include <string>

namespace wold::ui {

enum class TitleChoice { kNone, kAlone, kHost, kJoin, kSettings, kQuit };

// The notice is why the last visit ended, or what is wrong with a file; it may be empty.
TitleChoice draw_title_screen(const std::string& notice);

}  // namespace wold::ui
