#pragma once

#include "client/render/render_settings.hpp"

namespace wold::ui {

enum class PauseChoice { kNone, kResume, kLeave, kQuit };

// Lists the keys, and sets quality and brightness. The world goes on behind it.
PauseChoice draw_pause_menu(RenderSettings& settings, bool may_fly);

}  // namespace wold::ui
