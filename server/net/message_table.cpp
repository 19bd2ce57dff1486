#include "server/net/message_table.hpp"

#include "server/game/combat.hpp"
#include "server/net/gateway.hpp"
#include "shared/base/log.hpp"
#include "shared/base/text.hpp"

namespace wold {
namespace {

using Reason = msg::Goodbye::Reason;
using Stage = Session::Stage;

// A message over its rate is still handed to its handler, which knows how to turn it down.
struct Delivery {
  Gateway& gateway;
  Game& game;
  Session& session;
  bool too_fast;
};

void handle(const Delivery& /*delivery*/, const msg::Unknown& /*from_a_later_version*/) {}

void handle(const Delivery& in, const msg::Hello& hello) {
  if (const auto& refusal = in.session.refusal) return in.session.end(refusal->reason, refusal->text);
  if (hello.protocol_version != msg::kProtocolVersion) {
    return in.session.end(
        Reason::kVersion,
        fmt::format("The server speaks protocol version {} and the client {}. Upgrade the {}.", msg::kProtocolVersion,
                    hello.protocol_version, hello.protocol_version < msg::kProtocolVersion ? "client" : "server"));
  }
  in.session.send(msg::Greeting{msg::kProtocolVersion, printable(in.game.settings.motd),
                                static_cast<uint32_t>(in.game.players.all().size()),
                                static_cast<uint32_t>(in.game.settings.max_players)});
  in.session.stage = Stage::kAwaitingLogin;
}

void handle(const Delivery& in, const msg::Login& login) {
  in.session.terrain.emplace(login);
  in.session.sign_in.emplace(in.game, login.name, login.password);
  in.session.stage = Stage::kSigningIn;
}

void handle(const Delivery& in, const msg::Input& input) {
  if (!in.too_fast) in.game.players.apply_input(*in.session.player, input);
}

template <typename Request>
requires requires(Request edit) {
  edit.request;
}
void handle(const Delivery& in, const Request& edit) {
  if (edit.request <= in.session.last_request) {
    return in.session.end(Reason::kBadMessage, "The client repeated a request number.");
  }
  in.session.last_request = edit.request;
  const auto attempt = [&]() -> Refusal {
    if (in.too_fast) return "You are building too fast.";
    return in.session.player->dead() ? "You are dead." : apply(in.game, *in.session.player, edit);
  };
  if (Refusal refusal = attempt()) {
    in.session.send(msg::Outcome{edit.request, std::move(*refusal)});
  } else {
    in.session.unsaved.push_back({edit.request, in.game.store.ticket()});
  }
}

void handle(const Delivery& in, const msg::Say& say) {
  const std::string text = printable(trim(say.text));
  if (in.too_fast) {
    in.session.send(msg::Chat{"", "You are typing too fast. Wait a moment."});
  } else if (count_characters(text) > msg::kMaxChatCharacters) {
    in.session.send(msg::Chat{"", fmt::format("A message is at most {} characters.", msg::kMaxChatCharacters)});
  } else if (text.starts_with('/')) {
    in.gateway.typed_commands.push_back({in.session.player->id, text});
  } else if (const Restriction* mute = in.game.restrictions.find(Restriction::Kind::kMute, in.session.player->name())) {
    in.session.send(msg::Chat{"", "You are muted" + terms_of(*mute)});
  } else if (!text.empty()) {
    log::info("<{}> {}", in.session.player->name(), text);
    in.gateway.broadcast(msg::Chat{in.session.player->name(), text});
  }
}

void handle(const Delivery& in, const msg::Respawn& /*wish*/) {
  if (!in.session.player->dead() || in.session.placement) return;
  in.session.placement.emplace(in.game, std::nullopt, std::random_device()());
}

void handle(const Delivery& in, const msg::SetView& view) {
  if (!in.too_fast) in.session.terrain->set_view(view.blocks);
}

void handle(const Delivery& in, const msg::Copies& copies) {
  in.session.terrain->add(copies);
}

void handle(const Delivery& in, const msg::WantTile& want) {
  in.session.tiles.ask(want, in.session.player->body.feet, in.too_fast ? 0 : in.game.settings.max_horizon,
                       in.session.link);
}

struct Row {
  std::string_view name;
  Stage stage;
  RateGroup group;
};

// In the order of msg::FromClient. Each type's handler is its overload of handle().
constexpr std::array<Row, std::variant_size_v<msg::FromClient>> kRows{{
    {"an unknown message", Stage::kPlaying, RateGroup::kOther},
    {"Hello", Stage::kAwaitingHello, RateGroup::kOther},
    {"Login", Stage::kAwaitingLogin, RateGroup::kOther},
    {"Input", Stage::kPlaying, RateGroup::kInput},
    {"Dig", Stage::kPlaying, RateGroup::kEdit},
    {"Place", Stage::kPlaying, RateGroup::kEdit},
    {"SwapSlots", Stage::kPlaying, RateGroup::kEdit},
    {"Say", Stage::kPlaying, RateGroup::kChat},
    {"Strike", Stage::kPlaying, RateGroup::kEdit},
    {"Drink", Stage::kPlaying, RateGroup::kEdit},
    {"Respawn", Stage::kPlaying, RateGroup::kOther},
    {"SetView", Stage::kPlaying, RateGroup::kOther},
    {"Copies", Stage::kPlaying, RateGroup::kOther},
    {"WantTile", Stage::kPlaying, RateGroup::kLand},
}};
static_assert(!kRows.back().name.empty(), "every message needs its row");

// In the order of RateGroup. Inputs get 1% for a clock that runs fast, and a burst for a stall of two seconds.
// Going over the last, which counts every message, ends the connection.
constexpr std::array<Rate, static_cast<size_t>(RateGroup::kCount)> kRates{{
    {10, 10},
    {kStepsPerSecond * 1.01, kStepsPerSecond * 2.5},
    {12, 30},
    {2, 10},
    {100, 700},
    {250, 1500},
}};

}  // namespace

void dispatch(Gateway& gateway, Session& session, const msg::FromClient& message) {
  const auto allows = [&](RateGroup group) {
    const auto index = static_cast<size_t>(group);
    return session.rates[index].allow(kRates[index], session.last_heard);
  };
  const Row& row = kRows[message.index()];
  if (session.stage != row.stage) {
    return session.end(Reason::kBadMessage, fmt::format("The client sent {} out of turn.", row.name));
  }
  if (!allows(RateGroup::kAny)) return session.end(Reason::kBadMessage, "The client sent too many messages.");
  const Delivery delivery{gateway, gateway.game(), session, !allows(row.group)};
  std::visit([&](const auto& body) { handle(delivery, body); }, message);
}

}  // namespace wold
