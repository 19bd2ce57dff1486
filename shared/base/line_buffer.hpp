#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace wold {

// Cuts a stream into lines. A line past the limit is cut to one byte over it, so its reader can refuse it
// while memory stays bounded.
class LineBuffer {
 public:
  explicit LineBuffer(size_t limit) : limit_(limit) {}

  std::vector<std::string> feed(std::string_view text) {
    std::vector<std::string> lines;
    for (const char letter : text) {
      if (letter == '\n') {
        lines.push_back(std::exchange(partial_, {}));
      } else if (partial_.size() <= limit_) {
        partial_ += letter;
      }
    }
    return lines;
  }

 private:
  size_t limit_;
  std::string partial_;
};

}  // namespace wold
