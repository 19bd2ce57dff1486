#pragma once

#include "client/ui/style.hpp"

namespace wold::ui {

// A sheet of paper under a walnut title, which holds the widgets that are made during its life. It stays inside the
// window, and scrolls where that is too small.
class Sheet {
 public:
  // With no height it is as tall as its content. Its middle is at a share of the screen's height.
  Sheet(std::string title, float width_ems, float height_ems = 0, float from_top = 0.5F);
  Sheet(const Sheet&) = delete;
  ~Sheet();

 private:
  std::string title_;
};

// A scrolling part of a sheet. A size of 0 takes the room that is left, and a negative one leaves that much.
class Pane {
 public:
  explicit Pane(const char* id, ImVec2 size = {0, 0}) { ImGui::BeginChild(id, size); }
  Pane(const Pane&) = delete;
  ~Pane() { ImGui::EndChild(); }
};

// Keeps like widgets of a list apart.
class Scope {
 public:
  explicit Scope(size_t index) { ImGui::PushID(static_cast<int>(index)); }
  explicit Scope(const std::string& name);
  Scope(const Scope&) = delete;
  ~Scope() { ImGui::PopID(); }
};

// Whether this click is on no sheet.
bool clicked_outside();

}  // namespace wold::ui
