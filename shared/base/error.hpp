#pragma once

#include <fmt/core.h>

#include <stdexcept>
#include <utility>

namespace wold {

// A failure that a person will read: one line that names the cause and, where there is one, the cure.
class Error : public std::runtime_error {
 public:
  template <typename... Args>
  explicit Error(fmt::format_string<Args...> format, Args&&... args)
      : std::runtime_error(fmt::format(format, std::forward<Args>(args)...)) {}
};

}  // namespace wold
