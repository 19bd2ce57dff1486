#pragma once

#include <functional>
#include <nlohmann/json.hpp>
#include <variant>

#include "server/admin/tick_stats.hpp"
#include "server/net/gateway.hpp"

namespace wold {

struct Reply {
  std::string text;
  nlohmann::json data = nlohmann::json::object();
  bool failed = false;
};

// The rest of a command that has to wait for land, an account or its turn. It is called once a pass, and does a
// small piece of work each time, until it gives the reply.
using Job = std::function<std::optional<Reply>()>;
using Progress = std::variant<Reply, Job>;

// The server, as commands see it.
struct CommandTarget {
  Game& game;
  Gateway& gateway;
  const TickStats& stats;
  Wakeup& wakeup;  // a job that could go on at once rings it
  bool stop_requested = false;
};

struct Invocation {
  CommandTarget& server;
  std::string actor;
  Role role;
  std::vector<std::string> args;

  // These throw an Error that names the bad argument.
  BlockPos position(size_t first) const;
  int whole_number(size_t index, std::string_view name, int least, int most) const;
  std::string text_from(size_t first) const;
};

// A command or its job reports bad input by throwing an Error.
struct Command {
  enum class Effect { kReads, kWrites, kWritesIfGiven };

  std::string_view name;
  // Also gives the number of arguments: [SOME WORDS] are optional, and WORD... takes the rest of the line.
  std::string_view usage;
  std::string_view summary;
  Role role;
  Effect effect;  // the reply to one that writes is held until the change is on disk
  Progress (*run)(const Invocation&);
};

// The one table behind the console, woldctl and chat.
const std::vector<Command>& command_table();

// Its parts, by topic.
std::vector<Command> server_commands();
std::vector<Command> player_commands();
std::vector<Command> world_commands();
std::vector<Command> monster_commands();

// Throws an Error that suggests the nearest.
const Command& find_command(std::string_view name);

// Finds a line's command, checks role and number of arguments, and fills in `call.args`. Throws an Error.
const Command& parse_command(std::string_view line, Invocation& call);

}  // namespace wold
