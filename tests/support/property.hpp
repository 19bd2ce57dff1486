#pragma once

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include "tests/support/test_land.hpp"

namespace wold::test {

// Runs a RapidCheck property from a fixed seed, so that a failure repeats.
template <typename Property>
void check_property(int cases, Property property) {
  const rc::detail::TestParams params{.seed = 20, .maxSuccess = cases};
  const auto result = rc::detail::checkTestable(property, rc::detail::TestMetadata{}, params);
  if (result.template is<rc::detail::SuccessResult>()) return;
  std::ostringstream report;
  rc::detail::printResultMessage(result, report);
  ADD_FAILURE() << report.str();
}

// Within a property: evenly from `least` to `most`, whatever the size of the case.
inline int any_int(int least, int most) {
  return *rc::gen::resize(100, rc::gen::inRange(least, most + 1));
}

inline BlockPos any_place() {
  return kPlaces.at(any_int(0, kPlaces.size() - 1));
}

}  // namespace wold::test
