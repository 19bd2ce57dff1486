#pragma once

#include <charconv>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace wold {

// Changes ASCII letters only.
std::string lower_case(std::string_view text);
std::string_view trim(std::string_view text);
std::vector<std::string_view> split_words(std::string_view text);
std::vector<std::string_view> split_lines(std::string_view text);
std::string join(const std::vector<std::string>& parts, std::string_view separator);

// Valid UTF-8 on one line. Broken bytes, control characters and direction overrides become U+FFFD.
std::string printable(std::string_view text);
size_t count_characters(std::string_view utf8);
bool is_utf8(std::string_view text);
std::string to_utf8(int code_point);

// " Did you mean 'x'?" for the candidate that a slip of the fingers could explain, or nothing.
std::string suggest(std::string_view word, const std::vector<std::string>& candidates);

// The whole text as a number, or nothing.
template <typename Number>
std::optional<Number> parse_number(std::string_view text) {
  if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
  Number value{};
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc{} || end != text.data() + text.size()) return std::nullopt;
  return value;
}

}  // namespace wold
