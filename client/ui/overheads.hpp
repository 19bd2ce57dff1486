#pragma once

#include <deque>
#include <optional>
#include <vector>

#include "client/render/view.hpp"
#include "client/ui/style.hpp"
#include "shared/content/colours.hpp"

namespace wold::ui {

// What floats over a player or a monster.
struct Overhead {
  glm::dvec3 place;
  std::string label;  // may be empty
  ImU32 colour = kInk;
  std::optional<float> health;  // a share
  float opacity = 1;
  std::optional<Colours> colours;  // a player's
};

void draw_overheads(const View& view, std::vector<Overhead> overheads);

// Each rises from where a blow fell, and fades.
class DamageNumbers {
 public:
  void add(glm::dvec3 place, int damage, ImU32 colour);
  void draw(const View& view);

 private:
  struct Number {
    glm::dvec3 place;
    std::string text;
    ImU32 colour;
    float drift;
    float age = 0;
  };

  std::deque<Number> numbers_;
  int added_ = 0;
};

}  // namespace wold::ui
