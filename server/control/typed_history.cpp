#include "server/control/typed_history.hpp"

#include <algorithm>

#include "server/control/control_socket.hpp"
#include "shared/base/error.hpp"
#include "shared/base/log.hpp"
#include "shared/base/text.hpp"

namespace wold {
namespace {

bool may_hold_password(std::string_view line, const Completions& commands) {
  const std::vector<std::string> secret{"register", "password"};
  std::string command = lower_case(split_words(line).at(0));
  std::erase(command, '/');
  return std::ranges::count(secret, command) > 0 ||
         (!commands.usage_by_command.contains(command) && !suggest(command, secret).empty());
}

}  // namespace

TypedHistory::TypedHistory(std::filesystem::path file) : file_(std::move(file)) {
  std::error_code unreachable;
  if (!exists(file_, unreachable)) return;
  try {
    const std::string text = read_file(file_, kMaxLines * (kMaxCommandBytes + 1));
    for (const std::string_view line : split_lines(text)) {
      if (is_command(line)) lines_.push_back(printable(line));
    }
  } catch (const Error& failure) {
    warn(failure);
  }
}

bool TypedHistory::add(const std::string& line, const Completions& commands) {
  if (!is_command(line) || line.size() > kMaxCommandBytes || may_hold_password(line, commands)) return false;
  if (!lines_.empty() && lines_.back() == line) return false;
  lines_.push_back(line);
  while (lines_.size() > kMaxLines) lines_.pop_front();
  changed_ = true;
  return true;
}

void TypedHistory::save_if_changed() {
  if (!std::exchange(changed_, false)) return;
  try {
    write_private_file(file_, join({lines_.begin(), lines_.end()}, "\n") + "\n");
  } catch (const Error& failure) {
    warn(failure);
  }
}

void TypedHistory::warn(const std::exception& failure) {
  if (!std::exchange(warned_, true)) log::warning("{}", failure.what());
}

}  // namespace wold
