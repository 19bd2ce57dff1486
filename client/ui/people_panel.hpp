#pragma once

#include "client/ui/guide.hpp"

namespace wold::ui {

// Who is in the world, the player's friends, and what can be asked of each. It only gives the commands that a player
// could type.
class PeoplePanel {
 public:
  PeoplePanel(Client& client, Guide& guide) : client_(client), guide_(guide) {}

  // On a sheet. Gives the name of somebody to whom the player wants to write.
  std::optional<std::string> draw();

 private:
  struct Person {
    std::string name;
    std::optional<Colours> colours;  // of one who is in the world
    std::string remark;
  };

  std::vector<Person> people() const;
  void draw_list(const std::vector<Person>& people);
  void draw_requests();
  bool draw_person(const Person& person);
  // A button that gives a command about the chosen person.
  bool offer(const std::string& label, const std::string& command, bool possible = true, const std::string& after = "");

  Client& client_;
  Guide& guide_;
  std::string search_;
  std::string chosen_;
};

}  // namespace wold::ui
