#include "server/admin/command_desk.hpp"

#include "server/admin/command.hpp"
#include "server/control/switchboard.hpp"
#include "shared/base/error.hpp"
#include "shared/base/text.hpp"

namespace wold {
namespace {

constexpr auto kPassBudget = std::chrono::milliseconds(4);
constexpr size_t kMaxWaitingPerPlayer = 16;

class CommandQueue {
 public:
  void push(std::string line) { lines_.push_back(std::move(line)); }
  size_t waiting() const { return lines_.size(); }
  bool idle() const { return lines_.empty() && !job_ && finished_.empty(); }

  // False when there is nothing more to do in this pass.
  bool advance(Invocation call) {
    if (!job_ && lines_.empty()) return false;
    Store& store = call.server.game.store;
    try {
      if (!job_) start(call);
      if (writes_ && store.failing()) throw Error("The server cannot save. Its log says why; mend that and try again.");
      std::optional<Reply> reply = job_();
      if (!reply) return false;
      finished_.emplace_back(std::move(*reply), writes_ ? store.ticket() : 0);
    } catch (const Error& failure) {
      finished_.emplace_back(Reply{.text = failure.what(), .failed = true}, 0);
    }
    job_ = nullptr;
    return true;
  }

  template <typename Deliver>
  void answer(const Store& store, Deliver deliver) {
    for (; !finished_.empty() && store.is_saved(finished_.front().second); finished_.pop_front()) {
      deliver(finished_.front().first);
    }
  }

 private:
  void start(Invocation& call) {
    const std::string line = std::move(lines_.front());
    lines_.pop_front();
    const Command& command = parse_command(line, call);
    writes_ = command.effect == Command::Effect::kWrites ||
              (command.effect == Command::Effect::kWritesIfGiven && !call.args.empty());
    job_ = [&command, call, rest = Job()]() mutable -> std::optional<Reply> {
      if (!rest) {
        Progress progress = command.run(call);
        if (auto* reply = std::get_if<Reply>(&progress)) return std::move(*reply);
        rest = std::get<Job>(std::move(progress));
      }
      return rest();
    };
  }

  std::deque<std::string> lines_;
  Job job_;
  bool writes_ = false;
  std::deque<std::pair<Reply, Ticket>> finished_;
};

// Chat's letters differ in width, so padding would not line up there.
std::string without_columns(std::string_view line) {
  const size_t gap = line.find("  ");
  if (gap == std::string_view::npos) return std::string(line);
  return fmt::format("{}: {}", line.substr(0, gap), trim(line.substr(gap)));
}

std::string as_json(Reply& reply) {
  reply.data[reply.failed ? "error" : "message"] = reply.text;
  return reply.data.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

}  // namespace

struct CommandDesk::State {
  struct PlayerQueue {
    AccountHold account;
    CommandQueue queue;
  };

  CommandTarget server;
  Switchboard& switchboard;
  std::map<Switchboard::CallerId, CommandQueue> operators;
  std::map<EntityId, PlayerQueue> players;
};

CommandDesk::CommandDesk(Gateway& gateway, Switchboard& switchboard, const TickStats& stats, Wakeup& wakeup)
    : state_(new State{{gateway.game(), gateway, stats, wakeup}, switchboard}) {}

CommandDesk::~CommandDesk() = default;

void CommandDesk::run() {
  CommandTarget& server = state_->server;
  for (auto& [caller, line] : state_->switchboard.take_requests()) state_->operators[caller].push(std::move(line));
  for (auto& [id, line] : std::exchange(server.gateway.typed_commands, {})) {
    Session* session = server.gateway.session_of(id);
    if (session == nullptr) continue;
    auto& [account, queue] = state_->players[id];
    account = session->account;
    if (queue.waiting() < kMaxWaitingPerPlayer) {
      queue.push(std::move(line));
    } else {
      session->send(msg::Chat{"", "Your earlier commands are still running. Wait for them."});
    }
  }

  // Past the deadline every caller still gets one turn, so a long script cannot starve the others.
  const Instant deadline = SteadyClock::now() + kPassBudget;
  const auto work = [&](CommandQueue& queue, std::string_view actor, Role role) {
    while (!server.stop_requested && queue.advance({server, std::string(actor), role})) {
      if (SteadyClock::now() > deadline) return server.wakeup.ring();
    }
  };
  for (auto& [caller, queue] : state_->operators) work(queue, kConsoleName, Role::kAdmin);
  for (auto& [id, player] : state_->players)
    work(player.queue, player.account->record.name, player.account->record.role);
}

void CommandDesk::answer() {
  const Store& store = state_->server.game.store;
  for (auto& [id, queue] : state_->operators) {
    queue.answer(store, [&, caller = id](Reply& reply) {
      state_->switchboard.answer(caller, caller == Switchboard::kConsole ? reply.text : as_json(reply));
    });
  }
  for (auto& entry : state_->players) {
    entry.second.queue.answer(store, [&](const Reply& reply) {
      Session* session = state_->server.gateway.session_of(entry.first);
      if (session == nullptr) return;
      for (const std::string_view line : split_lines(reply.text)) session->send(msg::Chat{"", without_columns(line)});
    });
  }
  std::erase_if(state_->operators, [](const auto& entry) { return entry.second.idle(); });
  std::erase_if(state_->players, [](const auto& entry) { return entry.second.queue.idle(); });
}

bool CommandDesk::stop_requested() const {
  return state_->server.stop_requested;
}

}  // namespace wold
