#pragma once

#include "shared/net/messages.hpp"

namespace wold {

// Why the spawn protection or a claim keeps a player from changing a block, or nothing. `claim` is the one that the
// block lies in, or null. The server and the client's guess both ask here.
std::optional<std::string> bar_to_editing(const msg::Rules& rules, const msg::Claim* claim, BlockPos at);

}  // namespace wold
