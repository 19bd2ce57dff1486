#pragma once

#include <cstdint>
#include <glm/vec2.hpp>

#include "tests/support/process.hpp"

namespace wold::test {

// An Xvfb of its own, so that a window on it has the keyboard, the pointer and the whole screen to itself.
class VirtualDisplay {
 public:
  explicit VirtualDisplay(glm::ivec2 size = {640, 360});
  ~VirtualDisplay();

  const std::string& name() const { return name_; }
  // How to start `wold` here, with its own settings folder and with OpenGL's errors fatal.
  Process::Launch client(std::vector<std::string> flags, const std::string& password = "secret") const;
  // Runs xdotool with these words, and gives its output. Throws if it fails.
  std::string xdotool(const std::string& words) const;
  // Sets a window's WM_STATE, by its decimal id.
  void set_minimised(const std::string& window, bool minimised) const;
  // The screen as it is now: blue, green, red and a spare byte for each pixel, from the top left.
  std::string picture() const;

  // The share of a rectangle's pixels that differ clearly between two pictures. Its corners are shares of the screen.
  double changed(const std::string& before, const std::string& after, glm::vec2 low, glm::vec2 high) const;

 private:
  glm::ivec2 size_;
  TempFolder folder_;
  Process server_;
  std::string name_;
};

}  // namespace wold::test
