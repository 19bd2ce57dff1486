#pragma once

#include <string>
#include <string_view>

// One zstd frame. Safe on any thread; failure throws an Error.
namespace wold {

std::string compress(std::string_view plain);
// The size is known beforehand, so a hostile frame cannot ask for more memory.
std::string decompress(std::string_view packed, size_t size);

}  // namespace wold
