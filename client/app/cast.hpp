#pragma once

#include "client/app/crowd.hpp"
#include "client/core/client.hpp"
#include "client/ui/overheads.hpp"

// From what the client knows of players and monsters to what is shown of them.
namespace wold {

std::vector<Actor> actors_of(const Client& client);
Actor own_actor(const Client& client, Look look);

// Names and health bars.
std::vector<ui::Overhead> overheads_of(const Client& client, const Crowd& crowd, glm::dvec3 camera, uint64_t selected);
std::optional<Ring> ring_under(const Client& client, const Crowd& crowd, uint64_t selected);

}  // namespace wold
