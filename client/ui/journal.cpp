#include "client/ui/journal.hpp"

#include <array>

#include "client/ui/colours_panel.hpp"
#include "client/ui/palette_panel.hpp"
#include "client/ui/widgets.hpp"

namespace wold::ui {

void Journal::open(Page page) {
  page_ = page;
  pack_.let_go();
}

Journal::Outcome Journal::draw() {
  Outcome outcome;
  // In a narrow window the columns go under each other.
  const Sheet sheet("Journal", 53, screen_size().x < em(46) ? 50 : 28);
  auto tab = static_cast<size_t>(page_);
  if (choice(std::array<std::string, 4>{"Pack", "Land", "People", "Colours"}, tab)) open(static_cast<Page>(tab));
  ImGui::Spacing();
  const Scope scope(tab);
  switch (page_) {
    case Page::kPack:
      draw_pack();
      break;
    case Page::kLand:
      outcome.closes = land_.draw();
      break;
    case Page::kPeople:
      outcome.writes_to = people_.draw();
      break;
    case Page::kColours:
      draw_colours_panel(client_);
      break;
  }
  return outcome;
}

void Journal::draw_pack() {
  const bool creative = client_.rules().creative;
  in_two_columns(
      [&] {
        pack_.draw();
        ImGui::Spacing();
        wrapped_text(creative ? "Drag any block to the bottom row, which is the hotbar. It never runs out."
                              : "Drag a stack, or click it and then a slot. Right click takes half, or puts down one. "
                                "Shift sends a stack across, and makes ten.",
                     kFaintPen);
      },
      [&] {
        if (!creative) return crafting_.draw();
        const std::optional<Item> item = draw_palette(materials_);
        if (!item) return;
        pack_.offer(*item);
        guide_.use(Hint::kCraft);
      });
}

}  // namespace wold::ui
