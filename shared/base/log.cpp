#include "shared/base/log.hpp"

#include <spdlog/details/os.h>
#include <spdlog/logger.h>
#include <spdlog/sinks/base_sink.h>

#include <array>
#include <mutex>

#include "shared/base/program.hpp"
#include "shared/base/text.hpp"

namespace wold::log {
namespace {

// spdlog's own sinks write to the file themselves, and so could not be diverted.
class ErrorStreamSink : public spdlog::sinks::base_sink<std::mutex> {
  void sink_it_(const spdlog::details::log_msg& message) override {
    spdlog::memory_buf_t formatted;
    formatter_->format(message, formatted);
    std::string line(formatted.data(), formatted.size());
    if (coloured_) {
      constexpr std::array kColours{"\x1b[32m", "\x1b[1;33m", "\x1b[1;31m"};  // from info up
      line.insert(message.color_range_end, "\x1b[m");
      line.insert(message.color_range_start, kColours.at(message.level - spdlog::level::info));
    }
    write_lines(Stream::kErrors, line);
  }

  void flush_() override {}  // nothing is held back

  bool coloured_ = spdlog::details::os::in_terminal(stderr) && spdlog::details::os::is_color_terminal();
};

}  // namespace

void write(Level level, std::string_view line) {
  static spdlog::logger logger = [] {
    spdlog::logger made("wold", std::make_shared<ErrorStreamSink>());
    made.set_pattern("%Y-%m-%d %H:%M:%S %^%-7l%$ %v");
    return made;
  }();
  constexpr std::array kLevels{spdlog::level::info, spdlog::level::warn, spdlog::level::err};
  logger.log(kLevels.at(static_cast<size_t>(level)), printable(line));
}

}  // namespace wold::log
