#include "tests/support/stage.hpp"

#include <dlfcn.h>
#include <link.h>

#include <cstdlib>
#include <glm/geometric.hpp>
#include <glm/trigonometric.hpp>
#include <random>

#include "client/anim/stand_in.hpp"
#include "client/mesh/calm_water.hpp"
#include "client/render/place_figure.hpp"
#include "shared/base/error.hpp"

namespace wold::test {
namespace {

// What the driver's statics point to would look leaked once it was unloaded, with no name left to suppress it by.
void keep_libraries_loaded() {
  std::vector<std::string> names;
  const auto note = [](dl_phdr_info* library, size_t /*size*/, void* list) {
    static_cast<std::vector<std::string>*>(list)->emplace_back(library->dlpi_name);
    return 0;
  };
  ::dl_iterate_phdr(note, &names);
  for (const std::string& name : names) ::dlopen(name.c_str(), RTLD_LAZY | RTLD_NOLOAD | RTLD_NODELETE);
}

}  // namespace

float luminance(glm::vec3 colour) {
  return glm::dot(colour, glm::vec3(0.2126F, 0.7152F, 0.0722F));
}

float Radiance::mean() const {
  double sum = 0;
  for (const glm::vec4 pixel : pixels) sum += luminance(pixel);
  return static_cast<float>(sum / pixels.size());
}

float Radiance::brightest() const {
  return luminance(std::ranges::max(pixels, {}, luminance));
}

std::pair<float, float> difference(const Radiance& a, const Radiance& b) {
  float largest = 0;
  double sum = 0;
  for (size_t i = 0; i < a.pixels.size(); ++i) {
    const glm::vec3 apart = glm::abs(a.pixels[i] - b.pixels.at(i)) / (0.02F + glm::max(a.pixels[i], b.pixels[i]));
    const float most = std::max({apart.r, apart.g, apart.b});
    if (std::isnan(apart.r + apart.g + apart.b)) throw Error("Pixel {} is not a number", i);
    largest = std::max(largest, most);
    sum += most;
  }
  return {largest, static_cast<float>(sum / a.pixels.size())};
}

// NOLINTBEGIN(concurrency-mt-unsafe): no other thread runs yet
Stage::OnDisplay::OnDisplay() {
  ::setenv("DISPLAY", display.name().c_str(), 1);
  ::setenv("LIBGL_ALWAYS_SOFTWARE", "1", 1);
}
// NOLINTEND(concurrency-mt-unsafe)

Stage::Stage(glm::ivec2 pixels)
    : picture_(gl::make_texture(pixels, GL_RGBA8)), target_(gl::make_framebuffer({&picture_})), size(pixels) {
  keep_libraries_loaded();
  // A test judges a single frame.
  renderer.settings.spreads_shadows = false;
}

void Stage::build(const MeshStyle& style) {
  terrain = Terrain();
  for (const auto& [position, chunk] : land.chunks) {
    ChunkMesh mesh = mesh_chunk(land, position, style);
    ChunkLights lights = light_chunk(land, position, mesh);
    join_calm_water(mesh);
    terrain.set(position, mesh, std::move(lights));
  }
}

void Stage::draw() {
  renderer.draw(scene, terrain, size, target_.id());
  if (context_.errors() > 0) throw Error("OpenGL reported an error");
}

Radiance Stage::lit() {
  draw();
  return read(renderer.targets().lit);
}

Radiance Stage::read(const gl::Texture& texture) const {
  Radiance buffer{size, std::vector<glm::vec4>(size.x * size.y)};
  glGetTextureImage(texture.id(), 0, GL_RGBA, GL_FLOAT, buffer.pixels.size() * sizeof(glm::vec4), buffer.pixels.data());
  const auto row = [&](int y) { return buffer.pixels.begin() + y * size.x; };
  for (int y = 0; y < size.y / 2; ++y) std::swap_ranges(row(y), row(y + 1), row(size.y - 1 - y));
  return buffer;
}

gl::Image Stage::picture() const {
  return gl::Image::read_framebuffer(target_.id(), size);
}

glm::ivec2 Stage::pixel_of(glm::dvec3 point) const {
  const glm::ivec2 pixel = glm::floor(View(scene.camera, size).project(point).value());
  if (glm::clamp(pixel, glm::ivec2(0), size - 1) != pixel)
    throw Error("{} {} {} is out of sight", point.x, point.y, point.z);
  return pixel;
}

void Stage::look_at(glm::dvec3 from, glm::dvec3 at) {
  const glm::dvec3 ahead = glm::normalize(at - from);
  scene.camera = {from, glm::degrees(std::atan2(ahead.x, -ahead.z)), glm::degrees(std::asin(ahead.y))};
}

Figure standing_figure(glm::dvec3 feet) {
  const Rig rig(make_stand_in());
  return place_figure(rig, std::make_shared<const std::vector<glm::mat4>>(skin_of(*rig.model, rig.idle)), feet,
                      glm::mat3(1.8F / rig.height));
}

void set_lamp_field(Stage& stage) {
  stage.land.fill({-110, -2, -110}, {110, -1, 110}, Block::kStone);
  constexpr std::array kLamps{Block::kLamp,      Block::kSmallLamp, Block::kLargeLamp, Block::kRedLamp,
                              Block::kGreenLamp, Block::kBlueLamp,  Block::kVioletLamp};
  std::minstd_rand chance(3);
  const auto below = [&](int limit) { return static_cast<int>(chance() % limit); };
  BlockBox{{0, 0, 0}, {31, 0, 31}}.for_each_block([&](glm::ivec3 cell) {
    stage.land.set(cell * 25 / 4 + BlockPos{below(6) - 100, below(3), below(6) - 100}, kLamps[below(kLamps.size())]);
  });
  stage.build();
  stage.scene.time_of_day = 0;
  stage.scene.view_blocks = 400;
  stage.look_at({0, 95, 105}, {0, 0, 30});
}

}  // namespace wold::test
