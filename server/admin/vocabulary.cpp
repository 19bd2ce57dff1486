#include "server/admin/vocabulary.hpp"

#include "server/admin/command.hpp"

namespace wold {

Completions vocabulary_for(const Game& game, Role role) {
  Completions completions;
  auto& words = completions.words_by_placeholder;
  for (const Command& command : command_table()) {
    if (role < command.role) continue;
    completions.usage_by_command[std::string(command.name)] = command.usage;
    words["COMMAND"].emplace_back(command.name);
  }
  for (const auto& [name, kind] : game.bestiary.kinds()) words["KIND"].push_back(name);
  words["BLOCK"] = placeable_block_names();
  words["ITEM"] = item_names();
  words["COLOUR"] = dye_names();
  return completions;
}

Completions console_vocabulary(const Game& game) {
  Completions completions = vocabulary_for(game, Role::kAdmin);
  std::vector<std::string>& names = completions.words_by_placeholder["NAME"];
  for (const auto& [id, player] : game.players.all()) names.push_back(player.name());
  for (const Restriction::Kind kind : {Restriction::Kind::kBan, Restriction::Kind::kMute}) {
    for (const Restriction& restriction : game.restrictions.list(kind)) names.push_back(restriction.subject);
  }
  return completions;
}

msg::Completions complete_for(const Game& game, const Player& player, Completions& vocabulary,
                              const std::string& typed) {
  std::vector<std::string>& names = vocabulary.words_by_placeholder["NAME"] = {};
  for (const Player* other : game.players.named_like(typed.substr(typed.rfind(' ') + 1), msg::kMaxCompletions)) {
    names.push_back(other->name());
  }
  const AccountLists& lists = player.account->lists;
  for (const NameSet* known :
       {&lists.friends, &lists.asked_by, &lists.asked, &lists.ignored, &game.claims.trusted_by(player.name())}) {
    names.insert(names.end(), known->begin(), known->end());
  }
  std::vector<std::string>& titles = vocabulary.words_by_placeholder["WAYPOINT"] = {};
  for (const WaypointRecord& waypoint : lists.waypoints) titles.push_back(waypoint.title);

  Completion found = complete(vocabulary, typed);
  found.words.resize(std::min(found.words.size(), msg::kMaxCompletions));
  return {typed, std::move(found.stem), std::move(found.words), std::move(found.usage)};
}

}  // namespace wold
