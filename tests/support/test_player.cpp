#include "tests/support/test_player.hpp"

#include "shared/base/error.hpp"
#include "tests/support/process.hpp"

namespace wold::test {

TestPlayer::TestPlayer(const Address& address, const std::string& name, const std::string& password)
    : client_(hub_, {address, {name, password, kMinViewBlocks}, [](const std::string&) {}}) {
  const auto settled = [this] {
    return client_.connection().ending() || (client_.playing() && client_.land().complete());
  };
  if (!until(settled)) throw Error("{} was neither let in nor turned away", name);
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
