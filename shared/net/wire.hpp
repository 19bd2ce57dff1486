#pragma once

#include <optional>

#include "shared/net/messages.hpp"

// Messages to and from protobuf. Decoding gives nothing for malformed bytes and for numbers out of range.
namespace wold {

std::string encode_from_client(const msg::FromClient& message);
std::optional<msg::FromClient> decode_from_client(std::string_view bytes);

std::string encode_from_server(const msg::FromServer& message);
std::optional<msg::FromServer> decode_from_server(std::string_view bytes);

}  // namespace wold
