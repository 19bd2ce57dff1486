#pragma once

#include "server/admin/command.hpp"
#include "server/upkeep/rollback_plan.hpp"

// The commands that work through many chunks. Each throws an Error at once for a request that is too large.
namespace wold {

Progress start_fill(const Invocation& call, const BlockBox& box, Block block);
Progress start_pregen(const Invocation& call, const BlockBox& box);
// Through the points that the call's arguments give.
Progress start_road(const Invocation& call);
Progress start_rollback(const Invocation& call, RollbackScope scope);
Progress start_repair(const Invocation& call, const std::filesystem::path& backup);

}  // namespace wold
