#pragma once

#include <gmock/gmock.h>

#include "tests/support/process.hpp"

namespace wold::test {

// A failing program exits non-zero, and all it says is one line.
inline void expect_failure(const Finished& finished, const std::string& said) {
  EXPECT_NE(finished.status, 0);
  EXPECT_THAT(finished.errors, testing::HasSubstr(said));
  EXPECT_EQ(std::count(finished.errors.begin(), finished.errors.end(), '\n'), 1) << finished.errors;
}

}  // namespace wold::test
