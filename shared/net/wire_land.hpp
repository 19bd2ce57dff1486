#pragma once

#include "shared/net/wire_fields.hpp"

// Both directions of land_messages.hpp.
namespace wold::wire {

void write(const msg::SetView& view, v1::ClientMessage& to);
void write(const msg::Copies& copies, v1::ClientMessage& to);
void write(const msg::WantTile& want, v1::ClientMessage& to);
void write(const msg::View& view, v1::ServerMessage& to);
void write(const msg::ChunkData& chunk, v1::ServerMessage& to);
void write(const msg::BlockChanges& changed, v1::ServerMessage& to);
void write(const msg::SkyHeights& sky, v1::ServerMessage& to);
void write(const msg::Unchanged& unchanged, v1::ServerMessage& to);
void write(const msg::TileData& tile, v1::ServerMessage& to);
void write(const msg::TilesChanged& changed, v1::ServerMessage& to);

msg::SetView read(const v1::SetView& from);
msg::Copies read(const v1::Copies& from);
msg::WantTile read(const v1::WantTile& from);
msg::View read(const v1::View& from);
msg::ChunkData read(const v1::ChunkData& from);
msg::BlockChanges read(const v1::BlockChanges& from);
msg::SkyHeights read(const v1::SkyHeights& from);
msg::Unchanged read(const v1::Unchanged& from);
msg::TileData read(const v1::TileData& from);
msg::TilesChanged read(const v1::TilesChanged& from);

}  // namespace wold::wire
