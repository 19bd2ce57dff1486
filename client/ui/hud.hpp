#pragma once

#include "client/ui/slot.hpp"

// What lies over the world during play.
namespace wold::ui {

// The top right corner is the minimap's, as far as this from both edges.
inline constexpr float kMinimapEms = 11.5F;

// Below 1, a ring round it shows how far a dig, or the wait for the next blow, has come.
void draw_crosshair(double progress);
void draw_hotbar(const Inventory& inventory, size_t chosen_slot, const Materials& materials);
// Under the minimap: something that waits for an answer, and the key that leads to it.
void draw_reminder(const std::string& key, const std::string& text);
// From the bottom of the screen to the top of the hotbar.
float hotbar_height();
float hotbar_width();

// Words that show for a few seconds.
class Notices {
 public:
  void notify(std::string text, ImU32 colour = kInk, double seconds = 4);
  // In large letters, as the name of a place that is entered.
  void proclaim(std::string title, std::string line);
  // Over the hotbar, or in front of a sheet.
  void draw(bool sheet_open) const;

 private:
  std::string notice_;
  ImU32 notice_colour_ = kInk;
  double notice_until_ = 0;
  std::string title_;
  std::string line_;
  double proclaimed_at_ = 0;
};

}  // namespace wold::ui
