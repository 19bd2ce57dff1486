#pragma once

#include <deque>

#include "server/admin/command.hpp"

namespace wold {

// One caller's commands, which run and are answered in order. None waits for the disk before the next starts.
class CommandQueue {
 public:
  // Set for a person who types. A task that takes long is then left to the background, and tells this its end.
  std::function<void(const std::string&)> tell_later;

  void push(std::string line) { lines_.push_back(std::move(line)); }
  size_t waiting() const { return lines_.size(); }
  bool idle() const { return lines_.empty() && !rest_ && finished_.empty(); }

  // False when there is nothing more to do in this pass.
  bool advance(Invocation call);
  // The replies whose changes are on disk. While saving fails the others come too, as failures.
  std::vector<Reply> take_replies(const Store& store);

 private:
  // False if the command has to wait for the writer.
  bool start(Invocation& call);
  Continuation await(const Invocation& call, std::shared_ptr<Task> task);
  void finish(const Invocation& call, Reply reply);

  std::deque<std::string> lines_;
  Continuation rest_;
  bool writes_ = false;
  std::string audited_line_;
  std::deque<std::pair<Reply, Ticket>> finished_;
};

}  // namespace wold
