#pragma once

#include <functional>
#include <set>
#include <variant>

#include "server/admin/archive_reader.hpp"
#include "server/admin/stop_countdown.hpp"
#include "server/admin/task_board.hpp"
#include "server/net/gateway.hpp"

namespace wold {

// The rest of a command that has to wait a moment for land, an account or a read. It is called once a pass until it
// gives the reply.
using Continuation = std::function<std::optional<Reply>()>;
using Progress = std::variant<Reply, Continuation, std::shared_ptr<Task>>;

// The server, as commands see it.
struct CommandTarget {
  Game& game;
  Gateway& gateway;
  const TickStats& stats;
  Wakeup& wakeup;
  SettingsSource settings_source;
  ArchiveReader archive{game.folder, wakeup};
  TaskBoard tasks{game.store, stats};
  StopCountdown stop;
};

struct Invocation {
  CommandTarget& server;
  std::string actor;
  Role role;
  std::vector<std::string> args;
  std::set<std::string> flags;

  bool from_console() const { return actor == kConsoleName; }

  // The one who typed it. Throws an Error at the console, and once they have left.
  Player& player() const;
  // Throws an Error if nobody of that name is in the world.
  Player& present(const std::string& name) const;

  // These throw an Error that names the bad argument.
  BlockPos position(size_t first) const;
  BlockBox box(size_t first) const;
  int whole_number(size_t index, std::string_view name, int least, int most) const;
  int64_t seconds(size_t index) const;
  // The argument's place among the words, in any letter case.
  size_t choice(size_t index, const std::vector<std::string>& words) const;
  // Empty if there is no such argument.
  std::string text_from(size_t first) const;
  // From chat it is only a name, for a file in that folder of the world's.
  std::filesystem::path file(size_t index, std::string_view ending, std::string_view folder) const;
};

// A command reports bad input by throwing an Error.
struct Command {
  // The staff's, but for kReads, go to the audit log. The reply to one that writes is held until the change is on disk.
  enum class Effect { kReads, kActs, kWrites, kWritesIfGiven };

  std::string_view name;
  // Also gives the number of arguments: [SOME WORDS] are optional, and WORD... takes the rest of the line. A FILE
  // may be in double quotes, the last of NAME PASSWORD is never logged, and a [--flag] may stand anywhere.
  std::string_view usage;
  std::string_view summary;
  Role role;
  Effect effect;
  Progress (*run)(const Invocation&);
};

// The one table behind the console, woldctl and chat.
const std::vector<Command>& command_table();

// Its parts, by topic.
std::vector<Command> server_commands();
std::vector<Command> player_commands();
std::vector<Command> social_commands();
std::vector<Command> claim_commands();
std::vector<Command> travel_commands();
std::vector<Command> moderation_commands();
std::vector<Command> world_commands();
std::vector<Command> history_commands();
std::vector<Command> monster_commands();
std::vector<Command> upkeep_commands();

// Throws an Error that suggests the nearest.
const Command& find_command(std::string_view name);

// Finds a line's command, and fills in the call's arguments and flags. Throws an Error.
const Command& parse_command(std::string_view line, Invocation& call);
// Throws an Error unless the role and the number of arguments suit.
void check_call(const Command& command, const Invocation& call);
// The line again, without its password.
std::string loggable_line(const Command& command, std::string_view line, const Invocation& call);

// Goes on with the account that an argument names, whether or not its player is in.
Continuation with_account(const Invocation& call, size_t index, std::function<Reply(const AccountHold&)> use);
// Throws an Error if the caller is a moderator and the account is not an ordinary player's.
void check_rank(const Invocation& call, const AccountRecord& account);

// "1 block", "2 blocks".
std::string counted(size_t count, std::string_view noun);
// "Heading: ann, bob", on as many lines as chat needs.
std::string lines_of_names(std::string_view heading, const NameSet& names);

}  // namespace wold
