#include "tests/support/live_server.hpp"

#include <csignal>

#include "shared/base/error.hpp"
#include "shared/base/log.hpp"
#include "shared/base/text.hpp"

namespace wold::test {

std::vector<std::string> LiveServer::plain(const std::vector<std::string>& more_settings) {
  std::vector<std::string> flags{"--set=generator=flat", "--set=password_cost=minimal", "--set=spawn_radius=0",
                                 "--set=spawn_protection=0", "--set=day_seconds=0"};
  for (const std::string& setting : more_settings) flags.push_back("--set=" + setting);
  return flags;
}

LiveServer::LiveServer(std::vector<std::string> flags) : flags_(std::move(flags)) {
  start();
}

// A server that fails on its way out, as under a sanitizer, fails the test.
LiveServer::~LiveServer() {  // NOLINT(bugprone-exception-escape)
  if (!process_->running() || process_->end_with(SIGTERM) == 0) return;
  log::error("The server did not stop cleanly: {}", process_->errors());
  std::abort();
}

void LiveServer::start() {
  std::vector<std::string> arguments{program("wold-server"), "--world", world(), "--listen", address_.text()};
  arguments.insert(arguments.end(), flags_.begin(), flags_.end());
  process_.emplace(Process::Launch{arguments});
  eventually([this] { return process_->output().ends_with('\n') || !process_->running(); });
  const std::string ready = process_->output();
  if (!ready.starts_with("listening on ")) throw Error("The server did not start: {}", process_->errors());
  address_ = Address::parse(split_words(ready).back());
}

Finished LiveServer::woldctl(const std::vector<std::string>& words, const std::string& input) const {
  std::vector<std::string> arguments{program("woldctl"), "--world", world()};
  arguments.insert(arguments.end(), words.begin(), words.end());
  return run({.arguments = arguments, .input = input});
}

nlohmann::json LiveServer::ask(const std::string& command) const {
  std::vector<std::string> words{"--json"};
  for (const std::string_view word : split_words(command)) words.emplace_back(word);
  const Finished finished = woldctl(words);
  if (finished.status != 0) throw Error("'{}' failed: {}", command, finished.errors);
  return nlohmann::json::parse(finished.output);
}

std::string LiveServer::block(BlockPos at) const {
  return ask(fmt::format("getblock {} {} {}", at.x, at.y, at.z)).at("block");
}

}  // namespace wold::test
