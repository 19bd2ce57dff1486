#include "tests/support/virtual_display.hpp"

#include <X11/Xutil.h>

#include <array>
#include <csignal>

#include "shared/base/error.hpp"
#include "shared/base/files.hpp"
#include "shared/base/text.hpp"

namespace wold::test {

VirtualDisplay::VirtualDisplay(glm::ivec2 size)
    : size_(size),
      server_({{"Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset", "-fbdir", folder_.path(), "-screen", "0",
                fmt::format("{}x{}x24", size.x, size.y)}}) {
  eventually([this] { return server_.output().ends_with('\n') || !server_.running(); });
  if (!server_.running()) throw Error("Xvfb did not start: {}", server_.errors());
  name_ = fmt::format(":{}", trim(server_.output()));
}

// Ended gently, so that it removes its socket.
VirtualDisplay::~VirtualDisplay() {  // NOLINT(bugprone-exception-escape)
  server_.end_with(SIGTERM);
}

Process::Launch VirtualDisplay::client(std::vector<std::string> flags, const std::string& password) const {
  flags.insert(flags.begin(), {program("wold"), "--gl-debug", "--size", fmt::format("{}x{}", size_.x, size_.y)});
  // Mesa keeps some of its memory until exit, which the leak checker would hold against Wold.
  return {flags,
          {"DISPLAY=" + name_, "WOLD_PASSWORD=" + password, "XDG_CONFIG_HOME=" + folder_.path().string(),
           "XDG_DATA_HOME=" + folder_.path().string(), "XDG_CACHE_HOME=" + folder_.path().string(),
           "ASAN_OPTIONS=detect_leaks=0"}};
}

std::string VirtualDisplay::xdotool(const std::string& words) const {
  std::vector<std::string> arguments{"xdotool"};
  for (const std::string_view word : split_words(words)) arguments.emplace_back(word);
  const Finished finished = run({arguments, {"DISPLAY=" + name_}});
  if (finished.status != 0) throw Error("xdotool {} failed: {}", words, finished.errors);
  return finished.output;
}

void VirtualDisplay::set_minimised(const std::string& window, bool minimised) const {
  Display* display = XOpenDisplay(name_.c_str());
  if (display == nullptr) throw Error("Cannot reach {}", name_);
  const Atom property = XInternAtom(display, "WM_STATE", False);
  const std::array<long, 2> state{minimised ? IconicState : NormalState, 0};
  XChangeProperty(display, std::stoul(window), property, property, 32, PropModeReplace,
                  reinterpret_cast<const unsigned char*>(state.data()), state.size());
  XCloseDisplay(display);
}

std::string VirtualDisplay::picture() const {
  // The pixels are the end of an XWD file.
  const std::string file = read_file(folder_ / "Xvfb_screen0", SIZE_MAX);
  return file.substr(file.size() - size_.x * size_.y * 4);
}

double VirtualDisplay::changed(const std::string& before, const std::string& after, glm::vec2 low,
                               glm::vec2 high) const {
  const glm::ivec2 first(low * glm::vec2(size_));
  const glm::ivec2 end(high * glm::vec2(size_));
  int count = 0;
  for (int y = first.y; y < end.y; ++y) {
    for (int x = first.x; x < end.x; ++x) {
      int difference = 0;
      for (int at = (y * size_.x + x) * 4; at % 4 < 3; ++at) {
        difference += std::abs(static_cast<uint8_t>(before[at]) - static_cast<uint8_t>(after[at]));
      }
      count += difference > 36 ? 1 : 0;
    }
  }
  return static_cast<double>(count) / ((end.x - first.x) * (end.y - first.y));
}

}  // namespace wold::test
