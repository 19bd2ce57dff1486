#pragma once

#include "shared/net/messages.hpp"

namespace wold {

class Gateway;
struct Session;

// Checks a message against its row in the table (the stage that it needs, its rate limit) and runs its handler.
void dispatch(Gateway& gateway, Session& session, const msg::FromClient& message);

}  // namespace wold
