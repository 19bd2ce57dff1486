#pragma once

#include <string_view>

namespace wold {

// The start of a text, of at most so many bytes, without half a UTF-8 character at its end. The default suits a word
// that an error message quotes.
inline std::string_view clipped(std::string_view text, size_t most_bytes = 40) {
  if (text.size() <= most_bytes) return text;
  while (most_bytes > 0 && (text[most_bytes] & 0xC0) == 0x80) --most_bytes;
  return text.substr(0, most_bytes);
}

}  // namespace wold
