#include "server/control/completion.hpp"

#include <algorithm>
#include <set>

#include "shared/base/text.hpp"

namespace wold {
namespace {

// The words that a usage allows after `given`. Flags may stand anywhere, and so take no position.
std::set<std::string> arguments_after(const Completions& completions, std::string usage,
                                      const std::vector<std::string_view>& given, bool wants_flag) {
  const bool last_repeats = usage.find("...") != std::string::npos;
  std::erase_if(usage, [](char letter) { return letter == '[' || letter == ']' || letter == '.'; });
  const auto is_flag = [](std::string_view word) { return word.starts_with("--"); };
  std::vector<std::string_view> slots = split_words(usage);
  std::set<std::string> flags;
  for (const std::string_view slot : slots) {
    if (is_flag(slot) && std::ranges::count(given, slot) == 0) flags.emplace(slot);
  }
  std::erase_if(slots, is_flag);
  const size_t position = given.size() - std::ranges::count_if(given, is_flag);
  if (wants_flag || slots.empty() || (position >= slots.size() && !last_repeats)) return flags;

  std::string choices(slots[std::min(position, slots.size() - 1)]);
  std::ranges::replace(choices, '|', ' ');
  std::set<std::string> words;
  for (const std::string_view choice : split_words(choices)) {
    const auto listed = completions.words_by_placeholder.find(std::string(choice));
    if (listed != completions.words_by_placeholder.end()) {
      words.insert(listed->second.begin(), listed->second.end());
    } else if (choice == lower_case(choice)) {
      words.emplace(choice);
    }
  }
  return words;
}

}  // namespace

Completion complete(const Completions& completions, std::string_view typed) {
  if (typed.starts_with('/')) typed.remove_prefix(1);
  const size_t stem_start = typed.rfind(' ') + 1;
  Completion result{.stem = std::string(typed.substr(stem_start))};
  const std::vector<std::string_view> before = split_words(typed.substr(0, stem_start));

  std::set<std::string> allowed;
  if (before.empty()) {
    for (const auto& [command, usage] : completions.usage_by_command) allowed.insert(command);
  } else if (const auto found = completions.usage_by_command.find(lower_case(before[0]));
             found != completions.usage_by_command.end()) {
    result.usage = trim(found->first + " " + found->second);
    allowed =
        arguments_after(completions, found->second, {before.begin() + 1, before.end()}, result.stem.starts_with('-'));
  }
  for (const std::string& word : allowed) {
    if (lower_case(word).starts_with(lower_case(result.stem))) result.words.push_back(printable(word));
  }
  return result;
}

}  // namespace wold
