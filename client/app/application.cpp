#include "client/app/application.hpp"

#include <thread>

#include "client/app/frame_benchmark.hpp"
#include "client/app/lobby.hpp"
#include "client/app/trip.hpp"
#include "client/gl/snapshot.hpp"
#include "client/ui/interface.hpp"
#include "shared/base/error.hpp"
#include "shared/base/log.hpp"
#include "shared/base/program.hpp"

namespace wold {
namespace {

constexpr glm::ivec2 kWindowSize(1280, 720);
// For a minimised window, and for the menus outside a world.
constexpr int kUnseenFramesPerSecond = 100;
constexpr int kMenuFramesPerSecond = 30;
// So that a slider is not written at each step of its way.
constexpr double kSavePauseSeconds = 1;

Preferences starting_preferences(const Options& options, SettingsFile& file) {
  // A picture or a measurement is the same on every account.
  Preferences preferences = options.unattended() ? Preferences{} : file.read();
  if (options.unattended()) {
    preferences.vsync = false;
    preferences.hints_used.set();
  }
  if (!file.problem().empty()) log::warning("{}", file.problem());
  if (options.size) preferences.full_screen = false;
  preferences.view_blocks = options.view_blocks.value_or(preferences.view_blocks);
  preferences.horizon_metres = static_cast<int>(options.horizon_metres.value_or(preferences.horizon_metres));
  preferences.quality = options.quality.value_or(preferences.quality);
  preferences.brightness = options.brightness.value_or(preferences.brightness);
  return preferences;
}

class Application {
 public:
  explicit Application(const Options& options) : options_(options) {
    if (!options.size && !options.unattended()) window_.grow_to_scale();
  }

  void run() {
    for (Instant last = SteadyClock::now(); !done_;) {
      const Instant start = SteadyClock::now();
      const int most_per_second = frame(seconds_between(std::exchange(last, start), start));
      if (seconds_since(saved_at_) > kSavePauseSeconds) save_preferences();
      const Instant next = start + std::chrono::nanoseconds(1'000'000'000 / most_per_second);
      lobby_.listen_until(next);
      if (!benchmark_) std::this_thread::sleep_until(next);
      if (!window_.wants_to_close() && !stop_signalled()) continue;
      if (options_.unattended() && !done_) throw Error("Stopped before the view was complete. Run it again.");
      done_ = true;
    }
    save_preferences();
    if (const int errors = window_.context().errors()) throw Error("OpenGL reported {} errors; see above.", errors);
  }

 private:
  // Gives the frame rate to keep under.
  int frame(double seconds) {
    const auto route = [this](const InputEvent& event) { return trip_ ? trip_->route(event) : lobby_.route(event); };
    const auto lay_out = [this] { trip_ ? trip_->draw_interface() : lobby_.draw(); };
    apply_preferences();
    interface_.take(window_.poll(), route, [&] {
      follow_choices();
      lay_out();
    });
    if (trip_) trip_->update(seconds);
    follow_choices();

    const glm::ivec2 pixels = window_.pixels();
    Visit* visit = trip_ ? trip_->shown() : nullptr;
    const bool complete = options_.unattended() && visit != nullptr && (benchmark_ || visit->fully_drawn());
    // Pictures that nobody will see would only take the processor from the meshing.
    if (pixels.x == 0 || pixels.y == 0 || (options_.unattended() && !complete)) return kUnseenFramesPerSecond;

    std::optional<gl::Snapshot> snapshot;
    if (complete && !benchmark_ && !options_.screenshot.empty()) snapshot.emplace(pixels);
    visit != nullptr ? visit->draw_world(pixels, snapshot ? snapshot->framebuffer() : 0) : gl::draw_to(0, pixels);
    const auto draw_interface = [&] { interface_.draw(seconds, lay_out); };
    benchmark_ ? benchmark_->time_interface(renderer_, draw_interface) : draw_interface();
    snapshot ? snapshot->read().save_png(options_.screenshot) : window_.present();
    keep_transcript();
    if (complete) measure(*visit);
    return visit != nullptr ? preferences_.frame_cap : std::min(preferences_.frame_cap, kMenuFramesPerSecond);
  }

  void follow_choices() {
    if (trip_ && trip_->ending()) {
      const auto [problem, quits] = *trip_->ending();
      if (options_.unattended()) throw Error("{}", problem);
      if (!problem.empty()) log::error("{}", problem);
      lobby_.come_back(trip_->destination(), trip_->had_arrived(), problem);
      trip_.reset();
      done_ |= quits;
    }
    if (std::optional<Destination> chosen = lobby_.take_choice()) trip_.emplace(context_, std::move(*chosen));
    done_ |= lobby_.wants_to_quit();
    window_.capture_pointer(trip_ && trip_->wants_pointer());
  }

  void apply_preferences() {
    renderer_.settings.quality = preferences_.quality;
    renderer_.settings.brightness = static_cast<float>(preferences_.brightness);
    interface_.scale = preferences_.interface_scale;
    window_.set_full_screen(preferences_.full_screen);
    if (std::exchange(vsync_, preferences_.vsync) != preferences_.vsync) window_.set_vsync(preferences_.vsync);
  }

  void save_preferences() {
    if (preferences_ == saved_ || options_.unattended()) return;
    settings_file_.save_changes(saved_, preferences_);
    saved_ = preferences_;
    saved_at_ = SteadyClock::now();
  }

  void keep_transcript() {
    if (options_.transcript.empty() || transcript_ == interface_.transcript()) return;
    transcript_ = interface_.transcript();
    write_private_file(options_.transcript, *transcript_);
  }

  void measure(Visit& visit) {
    if (!options_.bench_seconds) {
      done_ = true;
    } else if (!benchmark_) {
      glFinish();
      benchmark_.emplace(*options_.bench_seconds, seconds_since(options_.launched), options_.bench_action);
    } else if (const auto figures = benchmark_->frame_ended(renderer_, visit)) {
      print_line(*figures);
      done_ = true;
    }
  }

  const Options& options_;
  SettingsFile settings_file_{settings_path()};
  Preferences preferences_ = starting_preferences(options_, settings_file_);
  Preferences saved_ = preferences_;  // as they were at the last save
  Instant saved_at_;
  ServerList servers_{servers_path()};
  Window window_{options_.size.value_or(kWindowSize), options_.gl_debug};
  std::optional<bool> vsync_;
  ui::Interface interface_{window_, !options_.transcript.empty()};
  std::optional<std::string> transcript_;
  Renderer renderer_;
  Hub hub_;
  AppContext context_{options_, preferences_, settings_file_, servers_, window_, renderer_, hub_};
  Lobby lobby_{context_};
  std::optional<Trip> trip_;
  std::optional<FrameBenchmark> benchmark_;
  bool done_ = false;
};

}  // namespace

void run_application(const Options& options) {
  stop_signalled();
  Application(options).run();
}

}  // namespace wold
