#include "shared/voxel/checksum.hpp"

#include <xxhash.h>

namespace wold {

uint64_t checksum_of(std::string_view bytes) {
  return XXH3_64bits(bytes.data(), bytes.size());
}

}  // namespace wold
