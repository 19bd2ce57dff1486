#include "client/anim/model_source.hpp"

#include <cstring>
#include <nlohmann/json.hpp>

#include "client/anim/import.hpp"
#include "shared/base/clip.hpp"
#include "shared/base/files.hpp"
#include "shared/base/text.hpp"

namespace wold {
namespace {

using Json = nlohmann::json;

// The start of a .glb file, up to the text of its first chunk.
struct BinaryHeader {
  uint32_t magic;
  uint32_t version;
  uint32_t file_bytes;
  uint32_t text_bytes;
  uint32_t text_type;
};

void name_nodes(Json& nodes) {
  check_limit(nodes.size(), kMostNodes, "nodes");
  for (size_t i = 0; i < nodes.size(); ++i) {
    Json& node = nodes[i];
    node["name"] = fmt::format("{}#{}", i, clipped(node.value("name", ""), 200));
    if (node.contains("matrix")) continue;
    // What is left out Assimp would guess from the matrix, and wrongly for a mirrored node.
    node.emplace("rotation", Json{0, 0, 0, 1});
    node.emplace("scale", Json{1, 1, 1});
  }
}

// Gives the text to use instead, or nothing for the first version of glTF.
std::string rewrite(std::string_view text, ModelSource& source) {
  Json document = Json::parse(text, nullptr, false);
  if (!document.is_object()) throw damaged("its JSON is incomplete or invalid");
  if (!document["nodes"].is_array()) return "";
  name_nodes(document["nodes"]);
  source.numbered = true;
  size_t clip = 0;
  for (const Json& animation : document.value("animations", Json::array())) {
    for (const Json& channel : animation.at("channels")) {
      const Json& sampler = animation.at("samplers").at(channel.at("sampler").get<size_t>());
      const Json& target = channel.at("target");
      if (sampler.value("interpolation", "") != "STEP" || !target.contains("node")) continue;
      source.stepped.emplace(clip, document["nodes"].at(target["node"].get<size_t>())["name"], target.at("path"));
    }
    ++clip;
  }
  return document.dump(-1, ' ', false, Json::error_handler_t::ignore);
}

std::string rewrite_binary(std::string_view bytes, ModelSource& source) {
  BinaryHeader header{};
  if (bytes.size() < sizeof header || !bytes.starts_with("glTF")) throw damaged("it has no GLB header");
  std::memcpy(&header, bytes.data(), sizeof header);
  if (header.file_bytes > bytes.size()) {
    throw Error("it is cut off after {} of {} bytes. Copy or export it again.", bytes.size(), header.file_bytes);
  }
  if (header.version != 2) return "";
  if (header.text_bytes > bytes.size() - sizeof header) throw damaged("its JSON is longer than the file");
  std::string text = rewrite(bytes.substr(sizeof header, header.text_bytes), source);
  if (text.empty()) return "";
  text.resize((text.size() + 3) / 4 * 4, ' ');
  const std::string_view buffers = bytes.substr(sizeof header + header.text_bytes);
  header.text_bytes = text.size();
  header.file_bytes = sizeof header + text.size() + buffers.size();
  return std::string(reinterpret_cast<const char*>(&header), sizeof header).append(text).append(buffers);
}

// Assimp 5.2 refuses a Collada colour that starts with a space.
std::string without_space_after_tags(std::string_view xml) {
  std::string kept;
  for (const char letter : xml) {
    if (!kept.ends_with('>') || std::isspace(static_cast<unsigned char>(letter)) == 0) kept += letter;
  }
  return kept;
}

std::vector<std::string> collada_clip_names(std::string_view xml) {
  constexpr std::string_view kOpening = "<animation_clip ";
  std::vector<std::string> names;
  for (size_t at = xml.find(kOpening); at != std::string_view::npos; at = xml.find(kOpening, at + 1)) {
    const std::string_view tag = xml.substr(at, xml.find('>', at) - at);
    const auto attribute = [&](std::string_view start) {
      const size_t found = tag.find(start);
      const std::string_view rest = found != std::string_view::npos ? tag.substr(found + start.size()) : "";
      return rest.substr(0, rest.find('"'));
    };
    names.emplace_back(attribute(" name=\"").empty() ? attribute(" id=\"") : attribute(" name=\""));
  }
  return names;
}

}  // namespace

ModelSource ModelSource::read(const std::filesystem::path& file) {
  ModelSource source;
  const std::string ending = lower_case(file.extension().string());
  if (ending == ".gltf") source.bytes = rewrite(read_file(file, kMostModelBytes), source);
  if (ending == ".glb") source.bytes = rewrite_binary(read_file(file, kMostModelBytes), source);
  if (ending == ".dae") {
    source.bytes = without_space_after_tags(read_file(file, kMostModelBytes));
    source.clip_names = collada_clip_names(source.bytes);
  }
  return source;
}

std::string_view ModelSource::own_name(std::string_view name) const {
  const size_t mark = name.find('#');
  return !numbered || mark == std::string_view::npos ? name : name.substr(mark + 1);
}

}  // namespace wold
