#pragma once

#include <cstdint>
#include <string>
#include <string_view>

// Little-endian integers in byte strings, for stored formats.
namespace wold {

template <typename Unsigned>
void append_little(std::string& bytes, Unsigned value) {
  for (size_t i = 0; i < sizeof value; ++i) bytes += static_cast<char>(value >> (8 * i));
}

// The caller has checked that the bytes are there.
template <typename Unsigned>
Unsigned read_little(std::string_view bytes, size_t at) {
  uint64_t value = 0;
  for (size_t i = 0; i < sizeof(Unsigned); ++i) value |= uint64_t{static_cast<uint8_t>(bytes[at + i])} << (8 * i);
  return static_cast<Unsigned>(value);
}

}  // namespace wold
