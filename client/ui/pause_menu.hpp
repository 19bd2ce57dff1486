#pragma once

#include "client/prefs/bindings.hpp"

namespace wold::ui {

enum class PauseChoice { kNone, kResume, kSettings, kInvite, kPassword, kLogOut, kLeave, kQuit };

// With the main keys. The world goes on behind it.
PauseChoice draw_pause_menu(const Bindings& keys, bool own_world);

}  // namespace wold::ui
