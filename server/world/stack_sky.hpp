#pragma once

#include <map>

#include "server/worldgen/generator.hpp"
#include "shared/light/skyline.hpp"

namespace wold {

// The skyline of one stack of chunks, without having to load them: the generator's ground, except in chunks that
// have been edited, whose opaque_tops() are stored.
class StackSky {
 public:
  using TopsByLevel = std::map<int, std::string>;

  StackSky(const Generator& generator, ChunkPos stack, TopsByLevel edited);

  // Gives the columns whose height changed.
  std::vector<uint16_t> set_tops(int chunk_y, std::string tops);

  const Skyline& heights() const { return heights_; }
  const std::string& encoded() const;

 private:
  int16_t height_of(int column) const;

  Skyline ground_{};
  TopsByLevel edited_;
  Skyline heights_{};
  mutable std::string encoded_;  // made when it is first asked for
};

}  // namespace wold
