#pragma once

#include <string>
#include <string_view>

namespace wold {

// Turns text as editors save it (UTF-8 or UTF-16, with or without a byte-order mark, any line ending) into UTF-8
// with \n line endings. The bytes may arrive in pieces of any size.
class TextDecoder {
 public:
  std::string feed(std::string_view bytes);
  // What was held back, at the end of the input.
  std::string finish();

 private:
  enum class Encoding { kUnknown, kUtf8, kUtf16Little, kUtf16Big };

  void detect_encoding();
  std::string take_utf16();
  std::string unify_line_ends(std::string_view text);

  Encoding encoding_ = Encoding::kUnknown;
  std::string held_;
  bool after_return_ = false;
};

}  // namespace wold
