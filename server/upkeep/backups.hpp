#pragma once

#include <filesystem>
#include <optional>
#include <vector>

#include "server/upkeep/meter.hpp"

// Copies of a world. These wait for the disk, and throw an Error.
namespace wold {

inline constexpr const char* kBackupFolderName = "backups";

// Of a world that may be live. The file appears whole or not at all, and never takes another's place.
void write_backup(const std::filesystem::path& world, const std::filesystem::path& file, Meter& meter);

// In the world's backups folder, named after the present moment.
std::filesystem::path dated_backup_path(const std::filesystem::path& world, std::string_view prefix,
                                        std::string_view ending = ".sqlite");

inline constexpr const char* kScheduledPrefix = "scheduled";
// Oldest first.
std::vector<std::filesystem::path> scheduled_backups(const std::filesystem::path& world);

// Makes a backup the world's file. Gives the folder in which the one that it replaces is kept, if there was one.
std::optional<std::filesystem::path> restore_backup(const std::filesystem::path& world,
                                                    const std::filesystem::path& file);

}  // namespace wold
