#pragma once

#include <sys/resource.h>

#include <csignal>
#include <ctime>

#include "tests/support/process.hpp"

namespace wold::test {

// Of all its threads, so far.
inline double cpu_seconds(const Process& process) {
  clockid_t clock = 0;
  timespec used{};
  ::clock_getcpuclockid(process.id(), &clock);
  ::clock_gettime(clock, &used);
  return used.tv_sec + used.tv_nsec / 1e9;
}

// Stops it, and gives the time of its whole life.
inline double cpu_seconds_until_stopped(Process& process) {
  const auto of_ended_children = [] {
    rusage used{};
    ::getrusage(RUSAGE_CHILDREN, &used);
    return used.ru_utime.tv_sec + used.ru_stime.tv_sec + (used.ru_utime.tv_usec + used.ru_stime.tv_usec) / 1e6;
  };
  const double before = of_ended_children();
  process.end_with(SIGTERM);
  return of_ended_children() - before;
}

}  // namespace wold::test
