#pragma once

#include "client/app/own_world.hpp"
#include "client/app/play_screen.hpp"

namespace wold {

// From the choice of a world until the player leaves it: starting it if it is the player's own, logging in, waiting for
// land, playing, and coming back after a lost connection.
class Trip {
 public:
  struct Ending {
    std::string problem;  // empty if the player chose to go
    bool quits = false;
  };

  Trip(AppContext& context, Destination destination);

  // True if the event was used up.
  bool route(const InputEvent& event);
  void update(double seconds);
  void draw_interface();

  // Null while there is no world to show.
  Visit* shown() { return screen_ ? &*visit_ : nullptr; }
  bool wants_pointer() const { return screen_ && screen_->steering() && !logging_out_; }
  const std::optional<Ending>& ending() const { return ending_; }
  bool had_arrived() const { return had_arrived_; }
  // Without a password or a token that was refused.
  const Destination& destination() const { return destination_; }

 private:
  void advance(double seconds);
  void connect(const Address& address);
  void arrive();
  void keep_login();
  void log_out();
  void forget_token();
  void lose(msg::Goodbye goodbye);
  void draw_waiting();

  AppContext& context_;
  Destination destination_;
  Stance stance_;
  std::optional<OwnWorld> own_world_;
  const OwnWorld::Door* door_ = nullptr;
  std::optional<Visit> visit_;
  std::optional<PlayScreen> screen_;
  bool had_arrived_ = false;
  std::string loss_;  // why the connection ended, until it is back
  bool logging_out_ = false;
  int failed_tries_ = 0;
  double seconds_to_wait_ = 0;
  std::optional<Ending> ending_;
};

}  // namespace wold
