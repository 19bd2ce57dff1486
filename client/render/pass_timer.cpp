#include "client/render/pass_timer.hpp"

#include <algorithm>
#include <ctime>

#include "shared/base/time.hpp"

namespace wold {
namespace {

double finished_at_ms() {
  glFinish();
  return seconds_since(Instant()) * 1000;
}

GLuint64 read_query(const gl::Query& query, GLenum what = GL_QUERY_RESULT) {
  GLuint64 value = 0;
  glGetQueryObjectui64v(query.id(), what, &value);
  return value;
}

bool is_ready(const gl::Query& query) {
  return read_query(query, GL_QUERY_RESULT_AVAILABLE) != 0;
}

}  // namespace

double processor_ms() {
  return 1000.0 * static_cast<double>(std::clock()) / CLOCKS_PER_SEC;
}

void PassTimer::start_frame(Mode mode) {
  mode_ = mode;
  collect();
  if (mode == Mode::kOff) return;
  frames_.push_back({{.draw_calls = gl::draw_calls_so_far()}, gl::begin_query(GL_PRIMITIVES_GENERATED)});
}

void PassTimer::end_frame(size_t lamps, size_t fog_spheres) {
  if (mode_ == Mode::kOff) return;
  glEndQuery(GL_PRIMITIVES_GENERATED);
  FrameFigures& figures = frames_.back().figures;
  figures.draw_calls = gl::draw_calls_so_far() - figures.draw_calls;
  figures.lamps = lamps;
  figures.fog_spheres = fog_spheres;
  if (mode_ != Mode::kFinish) return;
  glFinish();
  collect();
}

void PassTimer::begin(std::string_view name) {
  if (mode_ == Mode::kOff) return;
  frames_.back().figures.passes.push_back(
      {name, mode_ == Mode::kFinish ? finished_at_ms() : 0, mode_ == Mode::kFinish ? processor_ms() : 0});
  if (mode_ == Mode::kQueries) frames_.back().times.push_back(gl::begin_query(GL_TIME_ELAPSED));
}

void PassTimer::end() {
  if (mode_ == Mode::kQueries) glEndQuery(GL_TIME_ELAPSED);
  if (mode_ != Mode::kFinish) return;
  FrameFigures::Pass& pass = frames_.back().figures.passes.back();
  pass.ms = finished_at_ms() - pass.ms;
  pass.processor_ms = processor_ms() - pass.processor_ms;
}

void PassTimer::collect() {
  while (!frames_.empty() && is_ready(frames_.front().triangles) &&
         std::ranges::all_of(frames_.front().times, is_ready)) {
    const Pending& frame = frames_.front();
    figures_ = frame.figures;
    figures_.triangles = read_query(frame.triangles);
    for (size_t i = 0; i < frame.times.size(); ++i) figures_.passes[i].ms = read_query(frame.times[i]) / 1e6;
    frames_.pop_front();
  }
}

}  // namespace wold
