#pragma once

#include "client/app/options.hpp"
#include "client/gl/window.hpp"
#include "client/prefs/server_list.hpp"
#include "client/prefs/settings_file.hpp"
#include "client/render/renderer.hpp"
#include "shared/net/hub.hpp"

namespace wold {

// What lasts as long as the window, and is lent to each screen. For the main thread.
struct AppContext {
  const Options& options;
  Preferences& preferences;  // a change here is applied in the next frame, and saved soon after
  SettingsFile& settings_file;
  ServerList& servers;
  Window& window;
  Renderer& renderer;
  Hub& hub;
};

// Where a player has chosen to go, and as whom.
struct Destination {
  enum class Kind { kAlone, kHosting, kServer };

  Kind kind = Kind::kServer;
  Address address;  // for the player's own world, where it listens
  std::string name;
  std::string password;
  std::string token;        // serves when there is no password
  std::string fingerprint;  // that the host has promised, if any
  bool is_new = false;
  bool stays = false;   // logged in, for later runs
  bool listed = false;  // in the saved servers, once it has been joined
};

}  // namespace wold
