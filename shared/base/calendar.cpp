#include "shared/base/calendar.hpp"

#include <fmt/chrono.h>

#include <algorithm>
#include <array>

#include "shared/base/text.hpp"

namespace wold {
namespace {

struct Unit {
  char letter;
  int64_t seconds;
};

constexpr std::array<Unit, 5> kUnits{{{'w', 604'800}, {'d', 86'400}, {'h', 3600}, {'m', 60}, {'s', 1}}};
constexpr int64_t kLongestSeconds = int64_t{36'525} * 86'400;

std::string in_units(int64_t seconds, int most_units) {
  std::string text;
  for (const auto [letter, length] : kUnits) {
    if (letter == 'w' || (text.empty() && seconds < length)) continue;
    if (most_units-- > 0 && seconds >= length) text += fmt::format("{}{}", seconds / length, letter);
    seconds %= length;
  }
  return text.empty() ? "0s" : text;
}

}  // namespace

int64_t unix_ms_now() {
  using namespace std::chrono;
  return duration_cast<milliseconds>(system_clock::now().time_since_epoch()).count();
}

std::string date_text(int64_t unix_ms) {
  return fmt::format("{:%Y-%m-%d %H:%M:%S} UTC", fmt::gmtime(static_cast<std::time_t>(unix_ms / 1000)));
}

std::optional<int64_t> parse_duration(std::string_view text) {
  const std::string lowered = lower_case(text);
  std::optional<int64_t> total;
  for (std::string_view rest = lowered; !rest.empty();) {
    const size_t digits = rest.find_first_not_of("0123456789");
    if (digits == std::string_view::npos) return std::nullopt;
    const auto count = parse_number<uint32_t>(rest.substr(0, digits));
    const auto* unit = std::ranges::find(kUnits, rest[digits], &Unit::letter);
    if (!count || unit == kUnits.end()) return std::nullopt;
    total = total.value_or(0) + *count * unit->seconds;
    if (*total > kLongestSeconds) return std::nullopt;
    rest.remove_prefix(digits + 1);
  }
  return total;
}

std::string duration_text(int64_t seconds) {
  return in_units(seconds, kUnits.size());
}

std::string rough_duration_text(int64_t seconds) {
  return in_units(seconds, 2);
}

}  // namespace wold
