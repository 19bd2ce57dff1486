#pragma once

#include "client/core/client.hpp"

namespace wold {

// Runs at the nearest monster in sight and strikes it with the best weapon, drinking a potion when badly hurt.
// Nothing while there is none to fight.
std::optional<Controls> fight(Client& client);

}  // namespace wold
