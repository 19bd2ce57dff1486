#pragma once

// CLI11 is slow to compile: include this from a main.cpp only.
#include <CLI/CLI.hpp>

#include "shared/base/error.hpp"
#include "shared/base/program.hpp"
#include "shared/base/text.hpp"

namespace wold {

// Unlike CLI::Range, it also refuses "nan".
inline CLI::Validator number_between(float least, float most) {
  const auto fault = [least, most](const std::string& text) {
    const float number = parse_number<float>(text).value_or(least - 1);
    return number >= least && number <= most ? ""
                                             : fmt::format("'{}' is not a number from {} to {}", text, least, most);
  };
  return {fault, ""};
}

// Adds --version and parses. False means that help or the version was printed, and the program is done.
inline bool parse_flags(CLI::App& app, int argc, char** argv) {
  app.set_version_flag("--version", fmt::format("{} {}", app.get_name(), version()));
  try {
    app.parse(argc, argv);
  } catch (const CLI::Success& request) {
    app.exit(request);
    return false;
  } catch (const CLI::ParseError& failure) {
    throw Error("{}. See '{} --help'.", failure.what(), app.get_name());
  }
  return true;
}

}  // namespace wold
