#include "client/prefs/bindings.hpp"

#include "client/prefs/key_names.hpp"

namespace wold {

Bindings::Bindings() {
  for (size_t i = 0; i < keys_.size(); ++i) keys_[i] = key_named(kActionKinds[i].first_key);
}

std::vector<Action> Bindings::actions_of(int key) const {
  std::vector<Action> actions;
  for (size_t i = 0; i < keys_.size(); ++i) {
    if (keys_[i] == key && key != kNoKey) actions.push_back(static_cast<Action>(i));
  }
  return actions;
}

std::vector<Action> Bindings::rivals_of(Action action) const {
  std::vector<Action> rivals = actions_of(key_of(action));
  std::erase(rivals, action);
  return rivals;
}

}  // namespace wold
