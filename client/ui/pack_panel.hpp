#pragma once

#include "client/core/client.hpp"
#include "client/ui/slot.hpp"

namespace wold::ui {

// The player's slots. A stack is dragged, or picked up by one click and put down by the next. It stays in its slot
// until then, so closing the panel can lose nothing.
class PackPanel {
 public:
  PackPanel(Client& client, const Materials& materials) : client_(client), materials_(materials) {}

  // On a sheet.
  void draw();
  // Takes an item of the creative palette in the hand, to be put in a slot.
  void offer(Item item) { grip_ = {std::nullopt, {item, 1}}; }
  void let_go() { grip_.reset(); }

 private:
  struct Grip {
    std::optional<size_t> from;  // nothing for the palette
    Stack stack;
  };

  void draw_place(size_t slot, float size);
  void draw_bin(float size);
  void press(size_t slot, bool right);
  void put(size_t slot, int count);
  void send_across(size_t slot);

  Client& client_;
  const Materials& materials_;
  std::optional<Grip> grip_;
};

}  // namespace wold::ui
