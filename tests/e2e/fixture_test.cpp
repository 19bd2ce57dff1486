#include <fmt/core.h>
#include <gmock/gmock.h>

#include <set>
#include <thread>

#include "shared/base/files.hpp"
#include "shared/base/text.hpp"
#include "shared/net/hub.hpp"
#include "shared/net/wire.hpp"
#include "shared/voxel/chunk_codec.hpp"
#include "tests/support/live_server.hpp"

namespace wold::test {
namespace {

namespace fs = std::filesystem;

std::vector<std::string> fixture_names() {
  std::vector<std::string> names;
  for (const auto& entry : fs::directory_iterator(WOLD_FIXTURE_FOLDER)) {
    if (entry.is_directory()) names.push_back(entry.path().filename());
  }
  std::ranges::sort(names);
  return names;
}

std::string from_hex(std::string_view digits) {
  std::string bytes;
  for (size_t at = 0; at < digits.size(); at += 2) {
    bytes += static_cast<char>(std::stoi(std::string(digits.substr(at, 2)), nullptr, 16));
  }
  return bytes;
}

// The gist of a message that must come again. Empty for one that depends on timing, or whose wording may change.
std::string gist_of(const msg::FromServer& message) {
  if (const auto* greeting = std::get_if<msg::Greeting>(&message)) {
    return fmt::format("greeting {}", greeting->protocol_version);
  }
  if (const auto* welcome = std::get_if<msg::Welcome>(&message)) return "welcome " + welcome->name;
  if (const auto* outcome = std::get_if<msg::Outcome>(&message)) {
    return fmt::format("outcome {} {}", outcome->request, outcome->refusal);
  }
  if (const auto* data = std::get_if<msg::ChunkData>(&message)) {
    // Through today's codec, so that the same blocks compare equal.
    return fmt::format("chunk {} {} {} {}", data->position.x, data->position.y, data->position.z,
                       std::hash<std::string>()(encode_chunk(decode_chunk(data->encoded))));
  }
  if (const auto* news = std::get_if<msg::BlockChanges>(&message); news != nullptr && !news->changes.empty()) {
    return fmt::format("change {} {}", news->changes[0].index, kind_of(news->changes[0].block).name);
  }
  if (const auto* chat = std::get_if<msg::Chat>(&message)) {
    if (chat->kind == msg::Chat::Kind::kAnswer) return "answer";
    if (chat->kind == msg::Chat::Kind::kPublic) return fmt::format("chat {} {}", chat->speaker, chat->text);
  }
  if (const auto* holdings = std::get_if<msg::Holdings>(&message); holdings != nullptr && holdings->last_request == 0) {
    std::string gist = "holdings";
    for (const Stack stack : holdings->inventory.slots) gist += fmt::format(" {}x{}", stack.count, stack.item.id());
    return gist;
  }
  return "";
}

class Fixture : public testing::TestWithParam<std::string> {
 protected:
  Fixture() {
    server_.ask("stop");
    server_.process().wait();
    write_private_file(server_.world() / "world.sqlite", read_file(folder_ / "world.sqlite", SIZE_MAX));
    server_.start();
  }

  fs::path folder_ = fs::path(WOLD_FIXTURE_FOLDER) / GetParam();
  LiveServer server_{LiveServer::plain({"history_kept=forever"})};
};

TEST_P(Fixture, ItsWorldIsSoundAndGivesTheSameAnswers) {
  EXPECT_TRUE(server_.ask("check").at("damaged").empty());
  const std::string then = read_text_file(folder_ / "answers.jsonl");
  const std::string now = server_.woldctl({"--json"}, read_text_file(folder_ / "questions.txt")).output;
  const std::vector<std::string_view> wanted = split_lines(trim(then));
  const std::vector<std::string_view> given = split_lines(trim(now));
  ASSERT_EQ(given.size(), wanted.size());
  for (size_t i = 0; i < wanted.size(); ++i) {
    // Keys may be added and wording may change.
    const nlohmann::json answer = nlohmann::json::parse(given[i]).flatten();
    const nlohmann::json recorded = nlohmann::json::parse(wanted[i]).flatten();
    for (const auto& item : recorded.items()) {
      if (item.key() == "/message") continue;
      EXPECT_EQ(answer.value(item.key(), nlohmann::json()), item.value()) << item.key() << " in " << given[i];
    }
  }
}

TEST_P(Fixture, ItsClientIsAnsweredAsItWas) {
  Hub hub;
  Link link = hub.connect(server_.address(), msg::kMaxServerFrameBytes);
  ASSERT_TRUE(eventually([&] { return !link.fingerprint().empty(); }));
  std::set<std::string> heard;
  const auto hears = [&](const std::string& gist) {
    for (const std::string& frame : link.receive().frames) heard.insert(gist_of(decode_from_server(frame).value()));
    return heard.contains(gist);
  };
  std::set<std::string> kinds;
  const std::string exchange = read_text_file(folder_ / "exchange.txt");
  for (const std::string_view line : split_lines(trim(exchange))) {
    const std::string frame = from_hex(split_words(line).at(1));
    if (line.starts_with("client")) {
      // Inputs that come faster than they were made would be passed over.
      if (std::holds_alternative<msg::Input>(decode_from_client(frame).value())) {
        std::this_thread::sleep_for(std::chrono::duration<double>(kStepSeconds));
      }
      link.send(frame);
      link.flush();
    } else if (const std::string gist = gist_of(decode_from_server(frame).value()); !gist.empty()) {
      ASSERT_TRUE(eventually([&] { return hears(gist); })) << gist;
      kinds.emplace(split_words(gist)[0]);
    }
  }
  EXPECT_THAT(kinds,
              testing::ElementsAre("answer", "change", "chat", "chunk", "greeting", "holdings", "outcome", "welcome"));
}

INSTANTIATE_TEST_SUITE_P(Kept, Fixture, testing::ValuesIn(fixture_names()));

}  // namespace
}  // namespace wold::test
