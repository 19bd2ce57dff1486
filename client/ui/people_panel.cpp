#include "client/ui/people_panel.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "client/ui/colours_panel.hpp"
#include "client/ui/land_panel.hpp"
#include "client/ui/transcript.hpp"
#include "client/ui/widgets.hpp"
#include "shared/base/text.hpp"

namespace wold::ui {
namespace {

bool lists(const std::vector<std::string>& names, const std::string& name) {
  return std::ranges::find(names, name) != names.end();
}

}  // namespace

std::optional<std::string> PeoplePanel::draw() {
  client_.ask_players(trim(search_));
  const std::vector<Person> all = people();
  if (chosen_.empty()) {
    const auto other = std::ranges::find_if(all, [&](const Person& person) { return person.name != client_.name(); });
    if (other != all.end()) chosen_ = other->name;
  }
  const auto found = std::ranges::find(all, chosen_, &Person::name);
  const Person chosen = found != all.end() ? *found : Person{chosen_};
  bool writes = false;
  in_two_columns([&] { draw_list(all); }, [&] { draw_requests(), writes = draw_person(chosen); });
  return writes ? std::optional(chosen.name) : std::nullopt;
}

// Those who are in, then the absent ones that the player has to do with.
std::vector<PeoplePanel::Person> PeoplePanel::people() const {
  const msg::Profile& profile = client_.profile();
  std::vector<Person> people;
  const auto add = [&](Person person) {
    if (!lower_case(person.name).starts_with(lower_case(trim(search_))) ||
        std::ranges::find(people, person.name, &Person::name) != people.end())
      return;
    if (lists(profile.friends, person.name)) person.remark = "friend, " + person.remark;
    if (lists(profile.ignored, person.name)) person.remark = "ignored, " + person.remark;
    if (person.name == client_.name()) person.remark = "you, " + person.remark;
    people.push_back(std::move(person));
  };
  for (const auto& [name, colours, level, role] : client_.player_list().players)
    add({name, colours, fmt::format("{}level {}", role == "player" ? "" : role + ", ", level)});
  for (const auto& in : client_.whereabouts().friends) add({in.name, in.colours, "in the world"});
  for (const auto* names : {&profile.friends, &profile.asked, &profile.trusted, &profile.ignored}) {
    for (const std::string& name : *names) add({name, std::nullopt, "away"});
  }
  return people;
}

void PeoplePanel::draw_list(const std::vector<Person>& people) {
  heading(fmt::format("In the world: {}", std::max(client_.player_list().total, 1)));
  const std::string typed(trim(search_));
  if (text_field("Search", search_, {"Find a name", 24}) && !typed.empty())
    chosen_ = people.empty() ? typed : people.front().name;
  if (people.empty()) wrapped_text("Nobody here has that name. Enter chooses one who is away.", kFaintPen);
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 2});
  for (const auto& [name, colours, remark] : people) {
    const Scope scope(name);
    if (ImGui::InvisibleButton("person", {std::max(room(), 1.0F), ImGui::GetFrameHeight()})) chosen_ = name;
    if (!ImGui::IsItemVisible()) continue;
    transcribe_item("button", name);
    const ImVec2 low = ImGui::GetItemRectMin();
    const ImVec2 high = ImGui::GetItemRectMax();
    const float middle = (low.y + high.y) / 2;
    if (name == chosen_ || ImGui::IsItemHovered())
      canvas.AddRectFilled(low, high, faded(kBrass, name == chosen_ ? 0.38F : 0.18F), em(0.35F));
    if (colours) draw_badge(canvas, {low.x + em(0.9F), middle}, em(0.55F), *colours);
    const std::string shown = shortened(name, high.x - low.x - em(5), Face::kBold);
    draw_text(canvas, {low.x + em(1.9F), middle}, {0, 0.5F}, shown, colours ? kPen : kFaintPen, Face::kBold);
    draw_text(canvas, {high.x - em(0.4F), middle}, {1, 0.5F},
              shortened(remark, high.x - low.x - em(3) - measure(shown, Face::kBold).x), kFaintPen);
  }
  ImGui::PopStyleVar();
  ImGui::Spacing();
}

void PeoplePanel::draw_requests() {
  const auto request = [&](const std::string& name, const std::string& words, const char* yes, const char* no) {
    const Scope scope(words);
    wrapped_text(words);
    if (button("Accept", Tone::kPrimary, share_of_line(2))) client_.say(fmt::format("/{} {}", yes, name));
    ImGui::SameLine();
    if (wide_button("Decline")) client_.say(fmt::format("/{} {}", no, name));
  };
  const auto& visitors = client_.whereabouts().visitors;
  const auto& suitors = client_.profile().asked_by;
  if (visitors.empty() && suitors.empty()) return;
  heading("Requests");
  for (const auto& visitor : visitors)
    request(visitor.name, visitor.name + " asks to teleport to you.", "accept", "decline");
  for (const std::string& name : suitors) request(name, name + " wants to be your friend.", "friend", "unfriend");
  ImGui::Spacing();
}

bool PeoplePanel::offer(const std::string& label, const std::string& command, bool possible, const std::string& after) {
  if (!wide_button(label, possible ? Tone::kPlain : Tone::kDisabled)) return false;
  client_.say(fmt::format("/{} {}{}", command, chosen_, after));
  return true;
}

bool PeoplePanel::draw_person(const Person& person) {
  if (person.name.empty() || person.name == client_.name()) {
    heading("Friends");
    wrapped_text(
        "Choose somebody from the list. Friends see each other on the compass and the map, and can ask to "
        "teleport to each other.",
        kFaintPen);
    return false;
  }
  const msg::Profile& profile = client_.profile();
  heading(person.name);
  const bool writes = wide_button("Write to them", person.colours ? Tone::kPlain : Tone::kDisabled);
  if (lists(profile.friends, person.name)) {
    const std::string wait = wait_to_travel(client_.whereabouts());
    offer(wait.empty() ? "Ask to teleport to them" : wait, "visit", person.colours && wait.empty());
    if (offer("Show them the way home", "share", profile.home.has_value(), " home")) guide_.use(Hint::kFriend);
    if (!profile.home) tooltip("Set a home first", "It is under Land.");
    offer("End the friendship", "unfriend");
  } else if (lists(profile.asked, person.name)) {
    offer("Take back the friend request", "unfriend");
  } else {
    offer("Befriend", "friend");
  }
  lists(profile.trusted, person.name) ? offer("Stop trusting", "untrust") : offer("Trust on my land", "trust");
  lists(profile.ignored, person.name) ? offer("Stop ignoring", "unignore") : offer("Ignore", "ignore");
  return writes;
}

}  // namespace wold::ui
