#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace wold {

// In a usage, such as "KIND|all [X Y Z RADIUS] [--preview]", upper-case words are placeholders, lower-case words and
// flags are literal, and | separates choices.
struct Completions {
  std::map<std::string, std::string> usage_by_command;
  std::map<std::string, std::vector<std::string>> words_by_placeholder;
};

struct Completion {
  std::string stem;                // the part of the word that is typed already
  std::vector<std::string> words;  // sorted; each starts with the stem, in any letter case
  std::string usage;               // the command and its usage, once the command is known
};

// What may stand at the end of `typed`.
Completion complete(const Completions& completions, std::string_view typed);

}  // namespace wold
