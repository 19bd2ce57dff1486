#pragma once

#include <functional>
#include <optional>

#include "tests/support/files.hpp"

namespace wold::test {

// Polls until the condition holds. The limit only ends a test that has failed; it is no measure of speed.
bool eventually(const std::function<bool()>& condition);

// One of the project's programs in this build tree.
std::string program(const std::string& name);

// A child whose output goes to files. It is killed when this is destroyed, and if the test itself dies.
class Process {
 public:
  struct Launch {
    std::vector<std::string> arguments;
    std::vector<std::string> environment;  // NAME=VALUE, over the test's own
    std::string input;
  };

  explicit Process(const Launch& launch);
  Process(const Process&) = delete;
  ~Process();

  int id() const { return id_; }
  bool running();
  // The exit status, or 128 and the signal. Throws if it does not end.
  int wait();
  int end_with(int signal);
  std::string output() const;
  std::string errors() const;

 private:
  TempFolder streams_;
  int id_;
  std::optional<int> status_;
};

struct Finished {
  int status;
  std::string output;
  std::string errors;
};

Finished run(const Process::Launch& launch);

}  // namespace wold::test
