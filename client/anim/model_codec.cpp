#include "client/anim/model_codec.hpp"

#include <cstring>
#include <tuple>

#include "shared/base/error.hpp"

namespace wold {
namespace {

auto fields(Node& node) {
  return std::tie(node.name, node.parent, node.rest, node.bind);
}

template <typename Value>
auto fields(Track<Value>& track) {
  return std::tie(track.seconds, track.values, track.stepped);
}

auto fields(Channel& channel) {
  return std::tie(channel.node, channel.translation, channel.rotation, channel.scale);
}

auto fields(Clip& clip) {
  return std::tie(clip.name, clip.seconds, clip.channels);
}

auto fields(ModelTexture& texture) {
  return std::tie(texture.size, texture.texels);
}

auto fields(ModelPart& part) {
  return std::tie(part.texture, part.two_sided, part.indices);
}

auto fields(Model& model) {
  return std::tie(model.nodes, model.joints, model.vertices, model.parts, model.textures, model.clips, model.gear,
                  model.warnings);
}

// One walk serves both ways: `copy` either takes the bytes at a place or fills them.
template <typename Value, typename Copy>
void walk(Value& value, Copy& copy) {
  if constexpr (std::is_trivially_copyable_v<Value>) {
    copy(&value, sizeof value);
  } else if constexpr (requires { value.resize(0); }) {
    size_t count = value.size();
    walk(count, copy);
    value.resize(count);
    if constexpr (std::is_trivially_copyable_v<typename Value::value_type>) {
      if (count > 0) copy(value.data(), count * sizeof(typename Value::value_type));
    } else {
      for (auto& element : value) walk(element, copy);
    }
  } else {
    std::apply([&](auto&... field) { (walk(field, copy), ...); }, fields(value));
  }
}

}  // namespace

std::string encode_model(Model model) {
  std::string bytes;
  auto take = [&](const void* from, size_t count) { bytes.append(static_cast<const char*>(from), count); };
  walk(model, take);
  return bytes;
}

Model decode_model(std::string_view bytes) {
  Model model;
  auto fill = [&](void* to, size_t count) {
    if (count > bytes.size()) throw Error("the importer's answer ends early. Try again.");
    std::memcpy(to, bytes.data(), count);
    bytes.remove_prefix(count);
  };
  walk(model, fill);
  return model;
}

}  // namespace wold
