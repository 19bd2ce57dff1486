#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

// The colours by which players are told apart.
namespace wold {

struct Dye {
  std::string_view name;
  uint32_t srgb;  // 0xRRGGBB, light enough to be read on a dark panel
};

// Worlds and the wire hold each one's place in this list: add at the end. Neighbours differ clearly, because
// newcomers get them in turn.
inline constexpr auto kDyes = std::to_array<Dye>({
    {"red", 0xD9453A},
    {"blue", 0x4682E0},
    {"yellow", 0xEBCB3F},
    {"violet", 0x9A63DB},
    {"teal", 0x2BB0A8},
    {"orange", 0xEE8A2B},
    {"pink", 0xF08FB8},
    {"green", 0x46A546},
    {"white", 0xECEAE2},
    {"magenta", 0xCF45AE},
    {"sky", 0x8FCDF2},
    {"brown", 0xA9744A},
    {"lime", 0xA8DB4A},
    {"slate", 0x7C8899},
    {"peach", 0xF6BE98},
    {"mint", 0x96E6BE},
});

inline std::vector<std::string> dye_names() {
  std::vector<std::string> names;
  names.reserve(kDyes.size());
  for (const Dye& dye : kDyes) names.emplace_back(dye.name);
  return names;
}

// Places in kDyes. One from a newer server wraps around.
struct Colours {
  uint8_t tunic = 0;
  uint8_t trim = 0;

  constexpr const Dye& tunic_dye() const { return kDyes[tunic % kDyes.size()]; }
  constexpr const Dye& trim_dye() const { return kDyes[trim % kDyes.size()]; }
  bool operator==(const Colours&) const = default;
};

// For a world's nth player. The first 16 differ in the tunic, and the first 240 in the pair.
constexpr Colours nth_colours(size_t n) {
  const size_t tunic = n % kDyes.size();
  const size_t onward = 1 + (n / kDyes.size() + 7) % (kDyes.size() - 1);
  return {static_cast<uint8_t>(tunic), static_cast<uint8_t>((tunic + onward) % kDyes.size())};
}

}  // namespace wold
