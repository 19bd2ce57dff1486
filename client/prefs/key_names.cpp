#include "client/prefs/key_names.hpp"

#include <GLFW/glfw3.h>

#include <map>

#include "client/gl/window.hpp"
#include "shared/base/error.hpp"
#include "shared/base/text.hpp"

namespace wold {
namespace {

std::map<int, std::string> list_keys() {
  std::map<int, std::string> names{{kNoKey, "None"}};
  // GLFW numbers each of these runs without a gap.
  const auto add_run = [&](int key, std::initializer_list<const char*> run) {
    for (const char* name : run) names[key++] = name;
  };
  add_run(GLFW_KEY_SPACE, {"Space"});
  add_run(GLFW_KEY_WORLD_1, {"World 1", "World 2"});
  add_run(GLFW_KEY_ENTER, {"Enter", "Tab", "Backspace", "Insert", "Delete", "Right", "Left", "Down", "Up", "Page Up",
                           "Page Down", "Home", "End"});
  add_run(GLFW_KEY_CAPS_LOCK, {"Caps Lock", "Scroll Lock", "Num Lock", "Print Screen", "Pause"});
  add_run(GLFW_KEY_KP_DECIMAL, {"Pad .", "Pad /", "Pad *", "Pad -", "Pad +", "Pad Enter", "Pad ="});
  add_run(GLFW_KEY_LEFT_SHIFT, {"Left Shift", "Left Ctrl", "Left Alt", "Left Super", "Right Shift", "Right Ctrl",
                                "Right Alt", "Right Super", "Menu"});
  add_run(kFirstButton,
          {"Left click", "Right click", "Middle click", "Mouse 4", "Mouse 5", "Mouse 6", "Mouse 7", "Mouse 8"});
  for (const char sign : std::string_view("',-./0123456789;=ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]`")) names[sign] = sign;
  for (int i = 0; i < 25; ++i) names[GLFW_KEY_F1 + i] = fmt::format("F{}", i + 1);
  for (int i = 0; i < 10; ++i) names[GLFW_KEY_KP_0 + i] = fmt::format("Pad {}", i);
  return names;
}

const std::map<int, std::string>& all_keys() {
  static const std::map<int, std::string> keys = list_keys();
  return keys;
}

std::string plain_form(std::string_view name) {
  std::string plain = lower_case(name);
  std::erase_if(plain, [](char sign) { return sign == ' ' || sign == '_'; });
  return plain;
}

}  // namespace

std::string name_of_key(int key) {
  const auto found = all_keys().find(key);
  return found != all_keys().end() ? found->second : "";
}

int key_named(std::string_view name) {
  std::vector<std::string> long_names;
  for (const auto& [key, known] : all_keys()) {
    if (plain_form(known) == plain_form(name)) return key;
    if (known.size() > 3) long_names.push_back(lower_case(known));
  }
  throw Error(
      "'{}' is not a key that can be bound.{} Name its place on a US keyboard, such as \"W\" or \"Left Shift\".",
      printable(name), suggest(lower_case(name), long_names));
}

}  // namespace wold
