#include "server/admin/command_desk.hpp"

#include "server/admin/vocabulary.hpp"
#include "shared/base/log.hpp"
#include "shared/base/text.hpp"

namespace wold {
namespace {

using Kind = msg::Chat::Kind;

constexpr auto kPassBudget = std::chrono::milliseconds(4);
constexpr size_t kMaxWaitingPerPlayer = 16;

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

void log_lines(const std::string& text) {
  for (const std::string_view line : split_lines(text)) log::info("{}", line);
}

}  // namespace

void CommandDesk::take_lines() {
  for (auto& [caller, line] : switchboard_.take_requests()) {
    CommandQueue& queue = operators_[caller];
    if (caller == Switchboard::kConsole && switchboard_.console_is_terminal()) queue.tell_later = log_lines;
    queue.push(std::move(line));
  }
  for (Gateway::TypedCommand& typed : std::exchange(server_.gateway.typed_commands, {})) {
    const Session* session = server_.gateway.session_of(typed.player);
    if (session == nullptr) continue;
    auto& [account, queue] = players_[typed.player];
    account = session->account;
    queue.tell_later = [this, id = typed.player](const std::string& text) { tell_player(id, text, Kind::kAnswer); };
    if (queue.waiting() < kMaxWaitingPerPlayer) {
      queue.push(std::move(typed.line));
    } else {
      tell_player(typed.player, "Your earlier commands are still running. Wait for them.", Kind::kRefusal);
    }
  }
}

void CommandDesk::run() {
  take_lines();
  complete_for_players();
  server_.archive.collect();
  server_.tasks.advance();
  // Past the deadline every caller still gets one turn, so a long script cannot starve the others.
  const Instant deadline = SteadyClock::now() + kPassBudget;
  const auto work = [&](CommandQueue& queue, std::string_view actor, Role role) {
    while (!server_.stop.due() && queue.advance({server_, std::string(actor), role})) {
      if (SteadyClock::now() > deadline) return server_.wakeup.ring();
    }
  };
  for (auto& [caller, queue] : operators_) work(queue, kConsoleName, Role::kAdmin);
  for (auto& [id, player] : players_) work(player.queue, player.account->record.name, player.account->record.role);
  server_.stop.announce(server_.gateway);
}

void CommandDesk::answer() {
  for (auto& [caller, queue] : operators_) {
    for (Reply& reply : queue.take_replies(server_.game.store)) {
      switchboard_.answer(caller, caller == Switchboard::kConsole ? reply.text : as_json(reply));
    }
  }
  for (auto& [id, player] : players_) {
    for (const Reply& reply : player.queue.take_replies(server_.game.store)) {
      tell_player(id, reply.text, reply.failed ? Kind::kRefusal : Kind::kAnswer);
    }
  }
  std::erase_if(operators_, [](const auto& entry) { return entry.second.idle(); });
  std::erase_if(players_, [](const auto& entry) { return entry.second.queue.idle(); });
}

void CommandDesk::tell_player(EntityId id, const std::string& text, msg::Chat::Kind kind) const {
  Session* session = server_.gateway.session_of(id);
  if (session == nullptr) return;
  for (const std::string_view line : split_lines(text)) session->send(msg::Chat{"", without_columns(line), kind});
}

void CommandDesk::complete_for_players() {
  Game& game = server_.game;
  for (const auto& [id, typed] : std::exchange(server_.gateway.typed_beginnings, {})) {
    Player* player = game.players.with_id(id);
    if (player == nullptr) continue;
    const Role role = player->account->record.role;
    if (!vocabularies_.contains(role)) vocabularies_[role] = vocabulary_for(game, role);
    player->news.emplace_back(complete_for(game, *player, vocabularies_[role], typed));
  }
}

void CommandDesk::offer_completions() {
  vocabularies_.clear();
  if (switchboard_.console_is_terminal()) switchboard_.set_completions(console_vocabulary(server_.game));
}

}  // namespace wold
