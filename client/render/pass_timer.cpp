#include "client/render/pass_timer.hpp"

#include <algorithm>

#include "shared/base/time.hpp"

namespace wold {
namespace {

double finished_at_ms() {
  glFinish();
  return seconds_since(Instant()) * 1000;
}

GLuint64 read_query(const gl::Query& query, GLenum what) {
  GLuint64 value = 0;
  glGetQueryObjectui64v(query.id(), what, &value);
  return value;
}

}  // namespace

void PassTimer::start_frame(Mode mode) {
  mode_ = mode;
  const auto ready = [](const Pending& pass) { return read_query(pass.query, GL_QUERY_RESULT_AVAILABLE) != 0; };
  for (; !frames_.empty() && std::ranges::all_of(frames_.front(), ready); frames_.pop_front()) {
    times_.clear();
    for (const auto& [name, query] : frames_.front())
      times_.push_back({name, read_query(query, GL_QUERY_RESULT) / 1e6});
  }
  if (mode == Mode::kQueries) frames_.emplace_back();
  if (mode == Mode::kFinish) times_.clear();
}

void PassTimer::begin(std::string_view name) {
  if (mode_ == Mode::kFinish) times_.push_back({name, finished_at_ms()});
  if (mode_ != Mode::kQueries) return;
  frames_.back().push_back({name, gl::make_timer_query()});
  glBeginQuery(GL_TIME_ELAPSED, frames_.back().back().query.id());
}

void PassTimer::end() {
  if (mode_ == Mode::kFinish) times_.back().ms = finished_at_ms() - times_.back().ms;
  if (mode_ == Mode::kQueries) glEndQuery(GL_TIME_ELAPSED);
}

}  // namespace wold
