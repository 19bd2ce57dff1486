#include "shared/base/log.hpp"

#include <spdlog/logger.h>
#include <spdlog/sinks/ansicolor_sink.h>

#include <array>

#include "shared/base/text.hpp"

namespace wold::log {

void write(Level level, std::string_view line) {
  static spdlog::logger logger = [] {
    spdlog::logger made("wold", std::make_shared<spdlog::sinks::ansicolor_stderr_sink_mt>());
    made.set_pattern("%Y-%m-%d %H:%M:%S %^%-7l%$ %v");
    return made;
  }();
  constexpr std::array kLevels{spdlog::level::info, spdlog::level::warn, spdlog::level::err};
  logger.log(kLevels.at(static_cast<size_t>(level)), printable(line));
}

}  // namespace wold::log
