#include "server/admin/command.hpp"
#include "server/game/travel.hpp"
#include "server/game/waypoints.hpp"
#include "shared/base/calendar.hpp"
#include "shared/base/text.hpp"

namespace wold {
namespace {

using enum Command::Effect;

// To the spawn point if no feet are given. The rules are checked again once the land there has loaded.
Continuation go_to(const Invocation& call, std::optional<glm::dvec3> feet, std::string arrival) {
  check_may_travel(call.server.game, call.player(), unix_ms_now());
  const auto placement = std::make_shared<Placement>(call.server.game, feet, std::random_device()());
  return [call, placement, arrival = std::move(arrival)]() -> std::optional<Reply> {
    const std::optional<glm::dvec3> room = placement->poll();
    if (!room) return std::nullopt;
    travel(call.server.game, call.player(), *room, unix_ms_now());
    return Reply{arrival};
  };
}

Progress go_home(const Invocation& call) {
  const std::optional<glm::dvec3> home = call.player().account->record.home;
  if (!home) throw Error("You have no home yet. Stand where it shall be, and type /sethome.");
  return go_to(call, home, "You are home.");
}

Progress visit(const Invocation& call) {
  return Reply{ask_to_visit(call.server.game, call.player(), call.present(call.args[0]), unix_ms_now())};
}

template <bool Accepted>
Progress answer(const Invocation& call) {
  return Reply{answer_visit(call.server.game, call.player(), call.text_from(0), Accepted, unix_ms_now())};
}

Progress mark_here(const Invocation& call) {
  Player& player = call.player();
  return Reply{set_waypoint(call.server.game, player, call.text_from(0), block_at(player.body.feet))};
}

Progress mark_at(const Invocation& call) {
  return Reply{set_waypoint(call.server.game, call.player(), call.text_from(3), call.position(0))};
}

Progress share(const Invocation& call) {
  call.player();
  return with_account(call, 0, [call](const AccountHold& other) {
    return Reply{share_waypoint(call.server.game, call.player(), other, call.text_from(1))};
  });
}

Progress waypoints(const Invocation& call) {
  std::vector<std::string> lines;
  for (const auto& [title, at, giver] : call.player().account->lists.waypoints) {
    lines.push_back(fmt::format("{}: {} {} {}{}", title, at.x, at.y, at.z, giver.empty() ? "" : ", from " + giver));
  }
  return Reply{lines.empty() ? "You have no waypoints. Set one with /waypoint TITLE." : join(lines, "\n")};
}

}  // namespace

std::vector<Command> travel_commands() {
  return {
      {"sethome", "", "Makes this the place where you respawn", Role::kPlayer, kWrites,
       [](const Invocation& call) -> Progress { return Reply{set_home(call.server.game, call.player())}; }},
      {"home", "", "Teleports you home", Role::kPlayer, kWrites, go_home},
      {"tospawn", "", "Teleports you to the spawn point", Role::kPlayer, kWrites,
       [](const Invocation& call) -> Progress { return go_to(call, std::nullopt, "You are at the spawn point."); }},
      {"visit", "NAME", "Asks a friend to let you teleport to them", Role::kPlayer, kActs, visit},
      {"accept", "[NAME]", "Brings the friend who asked to visit", Role::kPlayer, kWrites, answer<true>},
      {"decline", "[NAME]", "Turns that request down", Role::kPlayer, kActs, answer<false>},
      {"waypoint", "TITLE...", "Marks where you stand on your map", Role::kPlayer, kWrites, mark_here},
      {"waypointat", "X Y Z TITLE...", "Marks another place", Role::kPlayer, kWrites, mark_at},
      {"forget", "WAYPOINT...", "Removes a waypoint", Role::kPlayer, kWrites,
       [](const Invocation& call) -> Progress {
         return Reply{forget_waypoint(call.server.game, call.player(), call.text_from(0))};
       }},
      {"share", "NAME home|WAYPOINT...", "Puts your home or a waypoint on a friend's map", Role::kPlayer, kWrites,
       share},
      {"waypoints", "", "Lists your waypoints", Role::kPlayer, kReads, waypoints},
  };
}

}  // namespace wold
