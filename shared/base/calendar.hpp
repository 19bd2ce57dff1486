#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

// Dates and durations, as hosts read and write them.
namespace wold {

int64_t unix_ms_now();
// As 2026-03-01 14:05:09 UTC.
std::string date_text(int64_t unix_ms);

// Seconds, from such as 90s, 10m, 1h30m, 7d or 2w, in any letter case, up to a hundred years.
std::optional<int64_t> parse_duration(std::string_view text);
// Exactly, in the form that parse_duration reads.
std::string duration_text(int64_t seconds);
// To two units, as 3h20m.
std::string rough_duration_text(int64_t seconds);

}  // namespace wold
