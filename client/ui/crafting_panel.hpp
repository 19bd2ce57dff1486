#pragma once

#include "client/ui/guide.hpp"
#include "client/ui/slot.hpp"

namespace wold::ui {

// The recipes, each with what it takes and what is missing.
class CraftingPanel {
 public:
  CraftingPanel(Client& client, const Materials& materials, Guide& guide)
      : client_(client), materials_(materials), guide_(guide) {}

  // On a sheet.
  void draw();

 private:
  void draw_recipe(const Recipe& recipe);
  void draw_ingredients(const Recipe& recipe, ImVec2 at);

  Client& client_;
  const Materials& materials_;
  Guide& guide_;
  size_t group_ = 0;
};

}  // namespace wold::ui
