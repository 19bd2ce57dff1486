#pragma once

#include <filesystem>

#include "shared/base/files.hpp"

// The Unix socket in a world's folder. Each line sent to it is a command, and gets one line of JSON in answer.
namespace wold {

inline constexpr size_t kMaxCommandBytes = 4096;
// A caller with this many commands unanswered is not read further.
inline constexpr size_t kMaxUnanswered = 4096;
inline constexpr const char* kControlSocketName = "control.sock";

// Blank lines and those that start with # get no answer.
bool is_command(std::string_view line);

// For the folder's owner alone. The caller holds the world's lock, so an old socket is stale. Both throw an Error.
FileDescriptor listen_for_control(const std::filesystem::path& folder);
FileDescriptor connect_to_control(const std::filesystem::path& folder);

}  // namespace wold
