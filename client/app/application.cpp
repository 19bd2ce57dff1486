#include "client/app/application.hpp"

#include <thread>

#include "client/app/frame_benchmark.hpp"
#include "client/app/visit.hpp"
#include "client/core/known_servers.hpp"
#include "client/gl/image.hpp"
#include "client/ui/login_screen.hpp"
#include "shared/base/error.hpp"
#include "shared/base/files.hpp"
#include "shared/base/log.hpp"
#include "shared/base/program.hpp"
#include "shared/base/text.hpp"

namespace wold {
namespace {

using namespace std::chrono_literals;

// For displays without vsync, and for a minimised window.
constexpr auto kShortestFrame = 4ms;
constexpr auto kUnseenFrame = 10ms;

class Application {
 public:
  explicit Application(const Options& options)
      : options_(options), window_(options.size, options.gl_debug), interface_(window_) {
    renderer_.settings = options.render;
    window_.set_vsync(!options.unattended());
    login_.form = {options.address.empty() ? Address{"127.0.0.1"}.text() : options.address, options.name,
                   options.password};
    if (!options.address.empty() && !options.name.empty() && !options.password.empty()) join();
  }

  void run() {
    for (Instant last = SteadyClock::now(); !done_;) {
      const Instant start = SteadyClock::now();
      const bool drawn = frame(seconds_between(std::exchange(last, start), start));
      if (!benchmark_) std::this_thread::sleep_until(start + (drawn ? kShortestFrame : kUnseenFrame));
      if (!window_.wants_to_close() && !stop_signalled()) continue;
      if (options_.unattended() && !done_) throw Error("Stopped before the view was complete. Run it again.");
      done_ = true;
    }
    if (const int errors = window_.context().errors()) throw Error("OpenGL reported {} errors; see above.", errors);
  }

 private:
  bool frame(double seconds) {
    const std::vector<InputEvent> events = window_.poll();
    if (visit_) {
      visit_->update(seconds, window_, events);
      if (const auto& ending = visit_->client().connection().ending()) {
        if (ending->reason == msg::Goodbye::Reason::kLoginRefused) login_.form.password.clear();
        leave(ending->text);
      }
    }
    const glm::ivec2 pixels = window_.pixels();
    const bool complete = options_.unattended() && (benchmark_ || visit_->fully_drawn());
    // Pictures that nobody will see would only take the processor from the meshing.
    if (pixels.x == 0 || pixels.y == 0 || (options_.unattended() && !complete)) return false;

    draw(pixels, events);
    if (complete && !benchmark_ && !options_.screenshot.empty()) {
      gl::Image::read_framebuffer(0, pixels).save_png(options_.screenshot);
    }
    window_.present();
    if (complete) measure();
    return true;
  }

  void draw(glm::ivec2 pixels, const std::vector<InputEvent>& events) {
    const bool playing = visit_ && visit_->client().playing();
    if (playing) {
      visit_->draw_world(pixels);
    } else {
      draw_backdrop(pixels);
    }
    interface_.begin_frame(events);
    playing ? draw_visit_interface(pixels) : draw_login();
    interface_.end_frame();
  }

  void draw_backdrop(glm::ivec2 pixels) {
    const Scene evening{.camera = {.yaw_degrees = 250, .pitch_degrees = 30},
                        .time_of_day = 17.6 / 24,
                        .seconds = seconds_since(options_.launched)};
    renderer_.draw(evening, no_land_, pixels);
  }

  void draw_visit_interface(glm::ivec2 pixels) {
    const Visit::Wish wish = visit_->draw_interface(pixels);
    if (wish == Visit::Wish::kLeave) leave("");
    if (wish == Visit::Wish::kQuit) done_ = true;
  }

  void draw_login() {
    const ui::LoginScreen::Choice choice = login_.draw(visit_.has_value());
    if (choice == ui::LoginScreen::Choice::kJoin) join();
    if (choice == ui::LoginScreen::Choice::kCancel) leave("");
  }

  void measure() {
    if (!options_.bench_seconds) {
      done_ = true;
    } else if (!benchmark_) {
      glFinish();
      benchmark_.emplace(*options_.bench_seconds, seconds_since(options_.launched));
    } else if (const auto figures = benchmark_->frame_ended(renderer_)) {
      print_line(*figures);
      done_ = true;
    }
  }

  void join() {
    try {
      const Address address = Address::parse(login_.form.address);
      // A fingerprint on the command line vouches for that address alone.
      const bool promised = !options_.fingerprint.empty() && address == Address::parse(options_.address);
      const auto check = [address, fingerprint = promised ? options_.fingerprint : ""](const std::string& found) {
        KnownServers(user_config_folder() / "known_servers").check(address, found, fingerprint);
      };
      const msg::Login login{printable(trim(login_.form.name)), login_.form.password, options_.view_blocks};
      JoinRequest request{address, login, check};
      if (options_.cache_mib > 0)
        request.cache = {user_cache_folder(), static_cast<uintmax_t>(options_.cache_mib) << 20};
      visit_.emplace(hub_, std::move(request), options_, renderer_);
    } catch (const Error& failure) {
      leave(failure.what());
    }
  }

  void leave(std::string problem) {
    if (options_.unattended()) throw Error("{}", problem);
    if (!problem.empty()) log::error("{}", problem);
    visit_.reset();
    renderer_.settings.view = BufferView::kPicture;
    renderer_.timing = PassTimer::Mode::kOff;
    window_.capture_pointer(false);
    login_.report(std::move(problem));
  }

  const Options& options_;
  Window window_;
  ui::Interface interface_;
  Renderer renderer_;
  Terrain no_land_;
  Hub hub_;
  ui::LoginScreen login_;
  std::optional<Visit> visit_;
  std::optional<FrameBenchmark> benchmark_;
  bool done_ = false;
};

}  // namespace

void run_application(const Options& options) {
  stop_signalled();
  Application(options).run();
}

}  // namespace wold
