#include "client/ui/host_screen.hpp"

#include <fmt/core.h>

#include "shared/net/address.hpp"

namespace wold::ui {
namespace {

void copyable_row(const std::string& label, const std::string& shown, const std::string& copied) {
  const float width = button_width("Copied");
  const float right = ImGui::GetCursorPosX() + room();
  const Scope scope(label + copied);
  row_label(label, 6, kFaintPen);
  ImGui::PushTextWrapPos(right - width - em(0.5F));
  ImGui::AlignTextToFramePadding();
  ImGui::TextUnformatted(shown.c_str());
  ImGui::PopTextWrapPos();
  ImGui::SameLine(right - width);
  copy_button("Copy", copied, width);
}

std::string in_groups(const std::string& digits) {
  std::string grouped;
  for (size_t at = 0; at < digits.size(); at += 8) grouped += digits.substr(at, 8) + (at == 24 ? "\n" : " ");
  return grouped;
}

}  // namespace

Answer draw_host_screen(HostForm& form) {
  const Sheet sheet("Host for friends", 28);
  wrapped_text("Friends join your own world while you play in it. You are its admin.");
  row_label("Your name", 6);
  bool entered = text_field("Your name", form.name, {.most_characters = 24, .takes_focus = ImGui::IsWindowAppearing()});
  row_label("Listen on", 6);
  entered |= text_field("Listen on", form.listen);
  wrapped_text("Each name is a player of its own. 0.0.0.0 lets in anybody who can reach this machine.", kFaintPen);
  if (!form.problem.empty()) wrapped_text(form.problem, kRedPen);
  return back_or("Open my world", entered);
}

bool draw_invitation(const Invitation& invitation) {
  const Sheet sheet("Tell your friends", 36);
  const auto address_at = [&](const std::string& host) {
    return Address{host, static_cast<uint16_t>(invitation.port)}.text();
  };
  const bool open = !invitation.hosts.empty();
  const std::vector<std::string> hosts = open ? invitation.hosts : std::vector<std::string>{"127.0.0.1"};
  if (open) {
    wrapped_text("They choose Join a world, and paste the invitation or type the address.");
  } else {
    wrapped_text("Only this machine can join now. To let others in, leave, and choose Host for friends with 0.0.0.0.",
                 kRedPen);
  }
  for (const std::string& host : hosts) copyable_row("Address", address_at(host), address_at(host));
  copyable_row("Port", fmt::format("{} (TCP)", invitation.port), std::to_string(invitation.port));
  copyable_row("Fingerprint", in_groups(invitation.fingerprint), invitation.fingerprint);
  wrapped_text(
      "The invitation is the address with the fingerprint, which proves that the world is yours. For friends beyond "
      "your own network, forward the port on your router and give them its public address.",
      kFaintPen);
  copy_button("Copy the invitation", address_at(hosts.front()) + "#" + invitation.fingerprint, share_of_line(2));
  ImGui::SameLine();
  return wide_button("Done", Tone::kPrimary);
}

}  // namespace wold::ui
