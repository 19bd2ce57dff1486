#pragma once

#include <functional>
#include <string_view>

namespace wold {

std::string_view version();

// The frame of every main: an exception becomes one line on standard error and exit status 1.
int run_program(std::string_view name, const std::function<int()>& body) noexcept;

// From the first call on, SIGINT, SIGTERM and SIGHUP no longer end the process but make this true.
bool stop_signalled();

// The usual soft limit of 1,024 open files is too few for a thousand connections.
void raise_descriptor_limit();

enum class Stream { kOutput, kErrors };

// Gives what is written to a standard stream to `taker` instead, which must be quick and must not log. Null undoes
// it, and the old taker is not called after that.
void divert(Stream stream, std::function<void(std::string_view lines)> taker);
// From any thread.
void write_lines(Stream stream, std::string_view lines);
// Writes a line to standard output at once.
void print_line(std::string_view line);

}  // namespace wold
