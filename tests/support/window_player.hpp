#pragma once

#include "tests/support/virtual_display.hpp"

namespace wold::test {

// The real `wold` on a display of its own, driven by key and mouse, and read through its transcript. Every wait is for
// something that it shows. A wait that fails throws an Error with what it showed instead.
class WindowPlayer {
 public:
  static constexpr glm::ivec2 kSize{800, 520};

  // With the lightest picture, and at a low frame rate, which leaves the processor to the other programs.
  WindowPlayer();

  // Again too, once it has ended, with the same files.
  void start(std::vector<std::string> flags = {}, const std::string& password = "");
  Process& process() { return *process_; }
  const VirtualDisplay& display() const { return display_; }
  // It holds the settings, the saved servers and the player's own world.
  std::filesystem::path folder() const { return files_ / "wold"; }

  // Whether there is a line of that kind whose text holds this.
  bool shows(std::string_view kind, std::string_view text) const { return find(kind, text, false).has_value(); }
  void wait_for(std::string_view kind, std::string_view text = "") const { place_of(kind, text, false); }
  void wait_for_play() const { wait_for("hotbar"); }

  // Each waits first for a control with just that text.
  void click(std::string_view label, std::string_view kind = "button", int button = 1) const;
  void drag(std::string_view from_slot, std::string_view to_slot) const;
  void press(const std::string& keys) const { display_.xdotool("key " + keys); }
  // A line break is Enter, and a tab is Tab.
  void type(std::string text) const;
  void say(const std::string& line) const;

 private:
  std::string transcript() const;
  std::optional<glm::ivec2> find(std::string_view kind, std::string_view text, bool whole) const;
  glm::ivec2 place_of(std::string_view kind, std::string_view text, bool whole = true) const;

  TempFolder files_;
  VirtualDisplay display_{kSize};
  std::optional<Process> process_;
};

}  // namespace wold::test
