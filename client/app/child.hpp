#pragma once

#include <optional>
#include <string>
#include <vector>

#include "shared/base/files.hpp"

namespace wold {

// Another program, which gets SIGTERM when this is destroyed or if the game dies. For the main thread, since Linux ties
// that signal to the thread that forked.
class Child {
 public:
  // Its errors go to that file if one is named, which is started afresh. Throws an Error.
  Child(std::vector<std::string> arguments, const std::string& input, const std::filesystem::path& log = {});
  Child(const Child&) = delete;
  // Waits until it has ended.
  ~Child();

  // Nothing while it runs; otherwise whether it succeeded.
  std::optional<bool> outcome();
  std::string output() const;
  // Its last line of errors, without the program's name.
  std::string last_words() const;

 private:
  FileDescriptor output_;
  FileDescriptor errors_;
  std::string name_;
  int id_ = 0;
  std::optional<bool> outcome_;
};

}  // namespace wold
