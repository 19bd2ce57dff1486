#pragma once

#include "client/ui/crafting_panel.hpp"
#include "client/ui/land_panel.hpp"
#include "client/ui/pack_panel.hpp"
#include "client/ui/people_panel.hpp"

namespace wold::ui {

// The one sheet whose pages are the pack, the land, the people and the player's colours.
class Journal {
 public:
  enum class Page { kPack, kLand, kPeople, kColours };
  struct Outcome {
    bool closes = false;
    std::optional<std::string> writes_to;
  };

  Journal(Client& client, const Materials& materials, Guide& guide)
      : client_(client),
        materials_(materials),
        guide_(guide),
        pack_(client, materials),
        crafting_(client, materials, guide),
        land_(client),
        people_(client, guide) {}

  void open(Page page);
  Page page() const { return page_; }
  Outcome draw();

 private:
  void draw_pack();

  Client& client_;
  const Materials& materials_;
  Guide& guide_;
  PackPanel pack_;
  CraftingPanel crafting_;
  LandPanel land_;
  PeoplePanel people_;
  Page page_ = Page::kPack;
};

}  // namespace wold::ui
