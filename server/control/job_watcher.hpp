#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "shared/base/files.hpp"

namespace wold {

// woldctl's second connection, which follows the job of a command while the first waits for its answer.
class JobWatcher {
 public:
  explicit JobWatcher(std::filesystem::path world) : world_(std::move(world)) {}
  JobWatcher(const JobWatcher&) = delete;
  ~JobWatcher() { hide_progress(); }

  // One line on standard error, which must be a terminal. Nothing for a command that is no job.
  void show_progress(const std::string& command);
  void hide_progress();
  // False if the command is no job, or cannot be cancelled.
  bool cancel(const std::string& command);

 private:
  struct Job;
  std::optional<Job> find(const std::string& command);
  // Empty if the server does not answer soon.
  std::string ask(const std::string& question);

  std::filesystem::path world_;
  FileDescriptor socket_;
  std::optional<uint64_t> followed_;
  bool shown_ = false;
};

}  // namespace wold
