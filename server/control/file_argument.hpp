#pragma once

#include <filesystem>
#include <string>
#include <vector>

// The server runs in another folder than woldctl, so a command's file is sent by its full name, in quotes.
namespace wold {

// From this process's folder, or after ~/ from its home. Throws an Error for any other name that starts with ~.
std::filesystem::path full_path(const std::string& name);

std::string with_full_file_name(const std::string& line);

// From a shell's words, of which the file's may hold spaces.
std::string line_of_words(std::vector<std::string> words);

}  // namespace wold
