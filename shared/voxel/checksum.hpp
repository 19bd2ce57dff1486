#pragma once

#include <cstdint>
#include <string_view>

namespace wold {

// XXH3-64.
uint64_t checksum_of(std::string_view bytes);

}  // namespace wold
