#pragma once

#include <deque>
#include <filesystem>
#include <string>

#include "server/control/completion.hpp"

namespace wold {

inline constexpr const char* kTypedHistoryName = "console.history";

// The last lines typed at the console, oldest first, kept in a file for the owner alone.
class TypedHistory {
 public:
  static constexpr size_t kMaxLines = 500;

  explicit TypedHistory(std::filesystem::path file);

  const std::deque<std::string>& lines() const { return lines_; }
  // Refuses a repeat, and a line that may hold a password: `register`, `password`, or a slip for one of them.
  bool add(const std::string& line, const Completions& commands);
  // A failure is logged once; the console works without the file.
  void save_if_changed();

 private:
  void warn(const std::exception& failure);

  std::filesystem::path file_;
  std::deque<std::string> lines_;
  bool changed_ = false;
  bool warned_ = false;
};

}  // namespace wold
