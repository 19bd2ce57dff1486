// Paints every texture into a folder. The build runs it; docs/rendering.md describes the files.
#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/vec4.hpp>

#include "assets/textures/recipes.hpp"
#include "client/gl/image.hpp"
#include "shared/base/error.hpp"
#include "shared/base/program.hpp"

namespace wold::paint {
namespace {

constexpr int kSize = 256;

template <typename Shade>
void save(const std::filesystem::path& file, Shade shade) {
  gl::Image image{{kSize, kSize}};
  for (int i = 0; i < kSize * kSize; ++i) {
    const glm::vec4 value = glm::clamp(shade(i % kSize, i / kSize), 0.0F, 1.0F);
    for (int channel = 0; channel < 4; ++channel) image.bytes.push_back(std::lround(value[channel] * 255));
  }
  image.save_png(file);
}

void save_block(const std::filesystem::path& folder, Block block) {
  // Four samples to a texel.
  std::vector<Texel> texels(kSize * kSize, Texel{.opacity = 0});
  for (int i = 0; i < 4 * kSize * kSize; ++i) {
    const glm::ivec2 sample(i % (2 * kSize), i / (2 * kSize));
    const Texel part = paint_block(block, (glm::vec2(sample) + 0.5F) / (2.0F * kSize));
    Texel& sum = texels[sample.y / 2 * kSize + sample.x / 2];
    sum = {sum.colour + part.colour / 4.0F, sum.height + part.height / 4, sum.gloss + part.gloss / 4,
           sum.glow + part.glow / 4, sum.opacity + part.opacity / 4};
  }
  const auto at = [&](int x, int y) { return texels[(y + kSize) % kSize * kSize + (x + kSize) % kSize]; };
  const std::string name(kind_of(block).name);
  save(folder / (name + ".png"), [&](int x, int y) { return glm::vec4(at(x, y).colour, at(x, y).opacity); });
  save(folder / (name + ".surface.png"), [&](int x, int y) {
    const glm::vec3 normal =
        glm::normalize(glm::vec3(at(x - 1, y).height - at(x + 1, y).height, at(x, y - 1).height - at(x, y + 1).height,
                                 2 * kTextureMetres / kSize));
    return glm::vec4(0.5F + 0.5F * normal.x, 0.5F + 0.5F * normal.y, at(x, y).gloss, at(x, y).glow);
  });
}

int run(int argc, char** argv) {
  if (argc != 2) throw Error("Give the folder to paint into.");
  const std::filesystem::path folder = argv[1];
  for (size_t id = 0; id < kBlockKinds.size(); ++id) save_block(folder, static_cast<Block>(id));
  save(folder / "noise.png", [](int x, int y) {
    const glm::vec2 at = (glm::vec2(x, y) + 0.5F) / float{kSize};
    const auto field = [&](uint32_t seed) { return 0.5F + 0.42F * waves(seed, at, 4, 6, 0.55F); };
    return glm::vec4(field(301), field(302), field(303), field(304));
  });
  return 0;
}

}  // namespace
}  // namespace wold::paint

int main(int argc, char** argv) {
  return wold::run_program("paint-textures", [&] { return wold::paint::run(argc, argv); });
}
