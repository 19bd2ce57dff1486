#pragma once

#include "shared/net/wire_fields.hpp"

// The part of the wire that carries player_messages.hpp.
namespace wold::wire {

void write(const msg::Digging& digging, v1::ClientMessage& to);
void write(const msg::MoveStack& move, v1::ClientMessage& to);
void write(const msg::Discard& discard, v1::ClientMessage& to);
void write(const msg::Craft& craft, v1::ClientMessage& to);
void write(const msg::Conjure& conjure, v1::ClientMessage& to);
void write(const msg::ChangePassword& change, v1::ClientMessage& to);
void write(const msg::LogOut& empty, v1::ClientMessage& to);
void write(const msg::AskPlayers& question, v1::ClientMessage& to);
void write(const msg::AskCompletions& question, v1::ClientMessage& to);

msg::Digging read(const v1::Digging& from);
msg::MoveStack read(const v1::MoveStack& from);
msg::Discard read(const v1::Discard& from);
msg::Craft read(const v1::Craft& from);
msg::Conjure read(const v1::Conjure& from);
msg::ChangePassword read(const v1::ChangePassword& from);

void write(const msg::Token& token, v1::ServerMessage& to);
void write(const msg::Chat& chat, v1::ServerMessage& to);
void write(const msg::Profile& profile, v1::ServerMessage& to);
void write(const msg::Whereabouts& whereabouts, v1::ServerMessage& to);
void write(const msg::Claims& claims, v1::ServerMessage& to);
void write(const msg::PlayerList& list, v1::ServerMessage& to);
void write(const msg::Completions& completions, v1::ServerMessage& to);

// These make every name and title printable and short, so that the interface can show them as they are.
msg::Chat read(const v1::Chat& from);
msg::Profile read(const v1::Profile& from);
msg::Whereabouts read(const v1::Whereabouts& from);
msg::Claims read(const v1::Claims& from);
msg::PlayerList read(const v1::PlayerList& from);
msg::Completions read(const v1::Completions& from);

}  // namespace wold::wire
