#pragma once

#include <string>
#include <vector>

// The server runs in another folder than woldctl, so a command's file is sent by its full name, in quotes.
namespace wold {

std::string with_full_file_name(const std::string& line);

// From a shell's words, of which the file's may hold spaces.
std::string line_of_words(std::vector<std::string> words);

}  // namespace wold
