#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace wold::test {

class TempFolder {
 public:
  TempFolder();
  TempFolder(const TempFolder&) = delete;
  ~TempFolder();

  const std::filesystem::path& path() const { return path_; }
  std::filesystem::path operator/(const std::string& name) const { return path_ / name; }

 private:
  std::filesystem::path path_;
};

// One ASCII text in each of the ways that editors save it.
std::vector<std::string> saved_forms(const std::string& text);

// What an action's Error says, or nothing if it throws none.
template <typename Action>
std::string error_of(Action action) {
  try {
    action();
  } catch (const std::runtime_error& failure) {
    return failure.what();
  }
  return "";
}

}  // namespace wold::test
