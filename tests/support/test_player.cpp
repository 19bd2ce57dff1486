#include "tests/support/test_player.hpp"

#include "shared/base/error.hpp"
#include "tests/support/process.hpp"

namespace wold::test {

TestPlayer::TestPlayer(const Address& address, const std::string& name, const std::string& password)
    : TestPlayer(address, {name, password, kMinViewBlocks}) {}

TestPlayer::TestPlayer(const Address& address, msg::Login login)
    : client_(hub_, {address, std::move(login), [](const std::string&) {}}) {
  const auto settled = [this] {
    return client_.connection().ending() || (client_.playing() && client_.land().complete());
  };
  if (!until(settled)) throw Error("{} was neither let in nor turned away", client_.connection().request().login.name);
}

void TestPlayer::update(Controls controls) {
  const Instant now = SteadyClock::now();
  client_.update(seconds_between(std::exchange(last_update_, now), now), controls);
  for (msg::Chat& chat : client_.take_chat()) heard.push_back(std::move(chat));
  for (const Client::Answer& answer : client_.take_answers()) answers_[answer.request] = answer.refusal;
}

bool TestPlayer::until(const std::function<bool()>& condition, Controls controls) {
  return eventually([&] {
    update(controls);
    return condition();
  });
}

std::string TestPlayer::answer_to(uint32_t request) {
  until([&] { return answers_.contains(request) || client_.connection().ending(); });
  return answers_.contains(request) ? answers_[request] : "no answer came";
}

std::string TestPlayer::dig(BlockPos at) {
  // A refusal that the client foresees has the number 0.
  answers_.erase(0);
  client_.take_dug();
  client_.hold_dig(at);
  std::vector<Client::Dug> dug;
  until([&] { return !(dug = client_.take_dug()).empty() || answers_.contains(0); });
  client_.cancel_dig();
  return answer_to(dug.empty() ? 0 : dug[0].request);
}

std::string TestPlayer::command(const std::string& line) {
  const auto answers = [](const msg::Chat& chat) { return chat.kind >= msg::Chat::Kind::kAnswer; };
  std::erase_if(heard, answers);
  client_.say(line);
  const bool answered = until([&] { return std::ranges::any_of(heard, answers); });
  return answered ? std::ranges::find_if(heard, answers)->text : "no answer came";
}

bool TestPlayer::hears(const std::string& text) {
  return until([&] {
    return std::ranges::any_of(heard, [&](const msg::Chat& chat) { return chat.text.find(text) != std::string::npos; });
  });
}

msg::Goodbye TestPlayer::ending() {
  until([this] { return client_.connection().ending().has_value(); });
  return client_.connection().ending().value_or(msg::Goodbye{.text = "the connection did not end"});
}

}  // namespace wold::test
