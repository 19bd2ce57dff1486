#pragma once

#include <mutex>
#include <string>
#include <string_view>

#include "shared/base/files.hpp"

namespace wold {

// Lines on their way from any thread to one that may be stuck writing. Past a limit they are counted and dropped.
class Backlog {
 public:
  Backlog();

  void add(std::string_view lines);
  // Tells the reader to finish.
  void close();
  bool closed() const;

  // An eventfd that is readable when there may be something to take.
  int descriptor() const { return news_.get(); }
  // Ends with a line that says how many were dropped, if any were.
  std::string take();

 private:
  FileDescriptor news_;
  mutable std::mutex mutex_;
  std::string text_;
  size_t dropped_ = 0;
  bool closed_ = false;
};

}  // namespace wold
