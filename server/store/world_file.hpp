#pragma once

#include "server/store/records.hpp"
#include "server/store/sqlite.hpp"

namespace wold {

// Opens a world's file for writing, in today's format, and makes it only if there is none. One that is not a whole
// world of this Wold's, or that `vet` throws on, is left byte for byte as it is, with an Error that names the cause.
// The caller holds the world's lock, and this process has no other connection to the file.
sql::Database open_world_file(const std::filesystem::path& file, const std::function<void(const WorldRecord&)>& vet);

}  // namespace wold
