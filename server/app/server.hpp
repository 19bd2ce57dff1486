#pragma once

#include <filesystem>
#include <optional>

#include "server/config/settings.hpp"
#include "shared/net/address.hpp"

namespace wold {

struct ServerOptions {
  std::filesystem::path world;
  Address listen;
  std::optional<int64_t> seed;
  SettingsSource settings;
};

// Runs on the calling thread until `stop` or a signal. Throws an Error if it cannot start, or cannot save at the end.
void run_server(const ServerOptions& options);

}  // namespace wold
