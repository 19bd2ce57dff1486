#pragma once

#include <span>

#include "tests/support/live_server.hpp"

namespace wold::test {

// One way past a limit of docs/guarantees.md.
struct Abuse {
  const char* name;
  // Gives what the server said to it. Names of accounts start with `prefix`, which is new each time.
  std::string (*commit)(const Address& server, const std::string& prefix);
  const char* refusal;  // a part of what it should say
};

// They need the normal password cost.
std::span<const Abuse> abuses();

// From now on the kernel gives the server no more memory than it has, plus its password hashes' and `spare_mib`, and
// kills it after that much CPU time. Under a sanitizer, which needs far more of both, this does nothing.
void cap_resources(LiveServer& server, int spare_mib, int cpu_seconds);

}  // namespace wold::test
