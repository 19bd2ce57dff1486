#pragma once

#include <string>
#include <vector>

#include "client/ui/widgets.hpp"

namespace wold::ui {

struct HostForm {
  std::string name;
  std::string listen;
  std::string problem;
};

Answer draw_host_screen(HostForm& form);

// What a host tells friends.
struct Invitation {
  std::vector<std::string> hosts;  // this machine's addresses; none if only it can join
  int port = 0;
  std::string fingerprint;
};

// True when the player is done.
bool draw_invitation(const Invitation& invitation);

}  // namespace wold::ui
