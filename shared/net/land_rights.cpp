#include "shared/net/land_rights.hpp"

#include <fmt/core.h>

namespace wold {

std::optional<std::string> bar_to_editing(const msg::Rules& rules, const msg::Claim* claim, BlockPos at) {
  if (rules.forbids_editing(at)) {
    return fmt::format("Only admins build within {} blocks of the spawn point. Walk a little further.",
                       rules.spawn_protection);
  }
  if (claim == nullptr || claim->may_build) return std::nullopt;
  return fmt::format("This land is claimed by {}. Ask them to trust you.", claim->owner);
}

}  // namespace wold
