#pragma once

#include <string>
#include <string_view>

#include "shared/voxel/chunk.hpp"

// The one form of a chunk on disk and on the wire; docs/world-format.md gives the layout. Safe on any thread.
namespace wold {

// Equal blocks give equal bytes, whatever the chunk's history.
std::string encode_chunk(const Chunk& chunk);

// Throws an Error that says what is wrong with the bytes.
Chunk decode_chunk(std::string_view bytes);

}  // namespace wold
