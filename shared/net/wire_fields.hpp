#pragma once

#include <google/protobuf/stubs/logging.h>

#include "shared/net/wire.hpp"
#include "wold/v1/envelope.pb.h"

// What the two directions of wire.hpp share. For the wire's own sources only.
namespace wold::wire {

// Thrown while reading a message whose numbers are out of range.
struct Malformed {};

inline void require(bool holds) {
  if (!holds) throw Malformed{};
}

template <typename Vector, typename Proto>
void write_xyz(const Vector& from, Proto* to) {
  to->set_x(from.x);
  to->set_y(from.y);
  to->set_z(from.z);
}

template <typename Vector, typename Proto>
Vector read_xyz(const Proto& from) {
  return {from.x(), from.y(), from.z()};
}

// Twice the world's size leaves room for the chunks in view from its edge. A NaN fails too.
template <typename Vector, typename Proto>
Vector read_near_world(const Proto& from, double blocks_per_unit) {
  for (const double value : {from.x(), from.y(), from.z()}) {
    require(std::abs(value * blocks_per_unit) <= 2.0 * kWorldRadius);
  }
  return read_xyz<Vector>(from);
}

template <typename Proto>
void write_look(Look look, Proto* to) {
  to->set_yaw(look.yaw);
  to->set_pitch(look.pitch);
}

template <typename Proto>
Look read_look(const Proto& from) {
  return {static_cast<uint16_t>(from.yaw()), static_cast<int16_t>(std::clamp(from.pitch(), -16384, 16384))};
}

inline int read_amount(uint32_t value) {
  return static_cast<int>(std::min<uint32_t>(value, 1 << 24));
}

inline uint32_t pack_colours(Colours colours) {
  return uint32_t{colours.trim} << 8 | colours.tunic;
}

inline Colours unpack_colours(uint32_t packed) {
  return {static_cast<uint8_t>(packed), static_cast<uint8_t>(packed >> 8)};
}

inline uint32_t pack_stack(Stack stack) {
  return uint32_t{stack.count} << 16 | stack.item.id();
}

inline Stack unpack_stack(uint32_t packed) {
  return {Item::with_id(packed & 0xFFFF), static_cast<uint16_t>(packed >> 16)};
}

template <typename Proto, typename Read>
auto decode(std::string_view bytes, Read read) -> std::optional<decltype(read(Proto{}))> {
  // Otherwise a peer could fill the log with protobuf's complaints about its text.
  [[maybe_unused]] static auto* const silenced = google::protobuf::SetLogHandler(nullptr);
  Proto proto;
  if (bytes.empty() || !proto.ParseFromArray(bytes.data(), static_cast<int>(bytes.size()))) return std::nullopt;
  try {
    return read(proto);
  } catch (const Malformed&) {
    return std::nullopt;
  }
}

}  // namespace wold::wire
