#pragma once

#include <filesystem>
#include <functional>
#include <memory>

namespace wold::test {

// SQLite's default file system for as long as it lives, over the real one. It must outlive the connections that are
// opened meanwhile. Its calls are safe on any thread.
class FaultyDisk {
 public:
  struct Operation {
    enum class Kind { kRead, kWrite, kSync };  // cutting a file's length counts as a write
    Kind kind;
    bool on_log;
  };
  // Runs before each operation on the thread that does it, and gives SQLite's code for how it is to fail, or 0.
  using Fault = std::function<int(Operation)>;

  FaultyDisk();
  FaultyDisk(const FaultyDisk&) = delete;
  ~FaultyDisk();

  void set_fault(Fault fault);
  // Copies a folder's database files as a power cut would leave them now: with what was synced, and with each later
  // write for which `survives` is true. Making, renaming and deleting a file count as synced at once.
  void copy_after_power_cut(const std::filesystem::path& from, const std::filesystem::path& to,
                            const std::function<bool()>& survives);

  struct State;

 private:
  std::unique_ptr<State> state_;
};

}  // namespace wold::test
