#include "tests/support/files.hpp"

#include <unistd.h>

#include <cstdlib>

#include "shared/base/error.hpp"

namespace wold::test {

TempFolder::TempFolder() {
  std::string name = std::filesystem::temp_directory_path() / "wold-test-XXXXXX";
  if (::mkdtemp(name.data()) == nullptr) throw Error("Cannot make {}", name);
  path_ = name;
}

TempFolder::~TempFolder() {
  std::error_code ignored;
  remove_all(path_, ignored);
}

std::vector<std::string> saved_forms(const std::string& text) {
  std::string windows;
  for (const char letter : text) windows += letter == '\n' ? "\r\n" : std::string(1, letter);
  std::string little;
  std::string big;
  for (const char letter : windows) {
    little += {letter, '\0'};
    big += {'\0', letter};
  }
  return {text, windows, "\xEF\xBB\xBF" + windows, "\xFF\xFE" + little, "\xFE\xFF" + big, little, big};
}

}  // namespace wold::test
