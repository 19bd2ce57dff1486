#include "server/admin/command_queue.hpp"

#include "shared/base/calendar.hpp"
#include "shared/base/log.hpp"

namespace wold {
namespace {

constexpr double kLongestWaitSeconds = 1;

void refuse_if_failing(const Store& store) {
  if (store.failing()) throw Error("The server cannot save. Its log says why; mend that and try again.");
}

Reply as_unsaved(Reply reply) {
  reply.text += " But this is not saved: the server cannot save, and its log says why. It keeps trying.";
  reply.failed = true;
  return reply;
}

void audit(const Invocation& call, const std::string& line, const std::string& outcome) {
  Store& store = call.server.game.store;
  if (!store.congested()) store.batch().audit.push_back({unix_ms_now(), call.actor, line, outcome});
  // What is typed at the console is seen there anyway.
  if (!call.from_console() || store.congested()) log::info("{} ran '{}': {}", call.actor, line, outcome);
}

}  // namespace

bool CommandQueue::advance(Invocation call) {
  if (!rest_ && lines_.empty()) return false;
  try {
    if (!rest_ && !start(call)) return false;
    if (writes_) refuse_if_failing(call.server.game.store);
    std::optional<Reply> reply = rest_();
    if (!reply) return false;
    finish(call, std::move(*reply));
  } catch (const Error& failure) {
    finish(call, {.text = failure.what(), .failed = true});
  }
  return true;
}

bool CommandQueue::start(Invocation& call) {
  using enum Command::Effect;
  const Store& store = call.server.game.store;
  std::string line = std::move(lines_.front());
  lines_.pop_front();
  const Command& command = parse_command(line, call);
  const bool acts = command.effect != kReads && (command.effect != kWritesIfGiven || !call.args.empty());
  if (acts && command.effect != kActs && store.congested() && !store.failing()) {
    lines_.push_front(std::move(line));
    return false;
  }
  // A player's attempts would let anybody fill the log, and what the staff do as players is their own affair.
  if (acts && call.role > Role::kPlayer && command.role > Role::kPlayer)
    audited_line_ = loggable_line(command, line, call);
  check_call(command, call);
  writes_ = acts && command.effect != kActs;
  if (writes_) refuse_if_failing(store);

  Progress progress = command.run(call);
  if (auto* task = std::get_if<std::shared_ptr<Task>>(&progress)) {
    rest_ = await(call, std::move(*task));
  } else if (auto* reply = std::get_if<Reply>(&progress)) {
    rest_ = [given = std::move(*reply)] { return given; };
  } else {
    rest_ = std::get<Continuation>(std::move(progress));
  }
  return true;
}

Continuation CommandQueue::await(const Invocation& call, std::shared_ptr<Task> task) {
  call.server.tasks.check_room();
  // The board records how it ends.
  const auto entry = call.server.tasks.start(std::exchange(audited_line_, {}), call.actor, std::move(task));
  audit(call, entry->command, fmt::format("Started as job {}.", entry->id));
  call.server.wakeup.ring();
  return [entry, tell = tell_later, writes = writes_, &store = call.server.game.store]() -> std::optional<Reply> {
    if (entry->finished) return entry->reply;
    if (!tell || seconds_since(entry->started) < kLongestWaitSeconds) return std::nullopt;
    entry->on_finish = [tell, writes, &store, &job = *entry](const Reply& reply) {
      tell(fmt::format("Job {}: {}", job.id,
                       writes && !store.is_saved(job.ticket) ? as_unsaved(reply).text : reply.text));
    };
    return Reply{
        fmt::format("Job {0} goes on in the background. 'jobs' shows it, and 'cancel {0}' ends it.", entry->id)};
  };
}

void CommandQueue::finish(const Invocation& call, Reply reply) {
  Store& store = call.server.game.store;
  if (!audited_line_.empty()) audit(call, audited_line_, (reply.failed ? "Failed: " : "") + reply.text);
  const Ticket ticket = writes_ && !reply.failed ? store.ticket() : 0;
  finished_.emplace_back(std::move(reply), ticket);
  rest_ = nullptr;
  writes_ = false;
  audited_line_.clear();
}

std::vector<Reply> CommandQueue::take_replies(const Store& store) {
  std::vector<Reply> replies;
  for (; !finished_.empty(); finished_.pop_front()) {
    auto& [reply, ticket] = finished_.front();
    const bool saved = store.is_saved(ticket);
    // Waiting on would also hold up the caller's later answers, those to 'status' and 'stop' among them.
    if (!saved && !store.failing()) break;
    replies.push_back(saved ? std::move(reply) : as_unsaved(std::move(reply)));
  }
  return replies;
}

}  // namespace wold
