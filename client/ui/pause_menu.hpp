#pragma once

namespace wold::ui {

enum class PauseChoice { kNone, kResume, kLeave, kQuit };

// Lists the keys. The world goes on behind it.
PauseChoice draw_pause_menu(bool may_fly);

}  // namespace wold::ui
