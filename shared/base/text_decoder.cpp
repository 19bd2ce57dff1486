#include "shared/base/text_decoder.hpp"

#include <cstdint>
#include <utility>

#include "shared/base/text.hpp"

namespace wold {

std::string TextDecoder::feed(std::string_view bytes) {
  held_ += bytes;
  if (encoding_ == Encoding::kUnknown) detect_encoding();
  if (encoding_ == Encoding::kUnknown) return {};
  return unify_line_ends(encoding_ == Encoding::kUtf8 ? std::exchange(held_, {}) : take_utf16());
}

std::string TextDecoder::finish() {
  return unify_line_ends(std::exchange(held_, {}));
}

void TextDecoder::detect_encoding() {
  if (held_.size() < 2 || held_ == "\xEF\xBB") return;
  if (held_.starts_with("\xFF\xFE") || held_[1] == '\0') {
    encoding_ = Encoding::kUtf16Little;
  } else if (held_.starts_with("\xFE\xFF") || held_[0] == '\0') {
    encoding_ = Encoding::kUtf16Big;
  } else {
    encoding_ = Encoding::kUtf8;
  }
  for (const std::string_view mark : {"\xEF\xBB\xBF", "\xFF\xFE", "\xFE\xFF"}) {
    if (held_.starts_with(mark)) held_.erase(0, mark.size());
  }
}

std::string TextDecoder::take_utf16() {
  const size_t high = encoding_ == Encoding::kUtf16Big ? 0 : 1;
  const auto unit = [&](size_t at) {
    return static_cast<uint8_t>(held_[at + high]) << 8 | static_cast<uint8_t>(held_[at + 1 - high]);
  };
  std::string text;
  size_t at = 0;
  for (; at + 2 <= held_.size(); at += 2) {
    int code = unit(at);
    if ((code & 0xFC00) == 0xD800) {
      if (at + 4 > held_.size()) break;
      if ((unit(at + 2) & 0xFC00) == 0xDC00) {
        at += 2;
        code = 0x10000 + ((code & 0x3FF) << 10 | (unit(at) & 0x3FF));
      }
    }
    text += to_utf8(code);
  }
  held_.erase(0, at);
  return text;
}

std::string TextDecoder::unify_line_ends(std::string_view text) {
  std::string unified;
  for (const char letter : text) {
    if (letter != '\n' || !after_return_) unified += letter == '\r' ? '\n' : letter;
    after_return_ = letter == '\r';
  }
  return unified;
}

}  // namespace wold
