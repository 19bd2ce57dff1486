#pragma once

#include "shared/net/wire_fields.hpp"

// The part of wire_from_server.cpp that is about players and monsters.
namespace wold::wire {

void write(const msg::Entities& entities, v1::ServerMessage& to);
void write(const msg::Vitals& vitals, v1::ServerMessage& to);
void write(const msg::Reward& reward, v1::ServerMessage& to);

msg::Entities read(const v1::Entities& from);
msg::Vitals read(const v1::Vitals& from);
msg::Reward read(const v1::Reward& from);

}  // namespace wold::wire
