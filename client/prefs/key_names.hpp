#pragma once

#include <string>
#include <string_view>

// Keys are InputEvent's codes. Their names are those of the same positions on a US keyboard, whatever the layout.
namespace wold {

inline constexpr int kNoKey = 0;

// Empty for a key that cannot be bound.
std::string name_of_key(int key);
// In any letter case, and with or without spaces and underscores. Throws an Error.
int key_named(std::string_view name);

}  // namespace wold
