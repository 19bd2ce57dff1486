#pragma once

#include <array>
#include <string>
#include <vector>

namespace wold {

enum class Quality { kLow, kMedium, kHigh };
inline constexpr std::array kQualityNames{"low", "medium", "high"};

// shaders/debug.frag has the same order.
enum class BufferView { kPicture, kColour, kNormals, kDepth, kLight, kLampsPerTile, kCascades, kBlend };
inline constexpr std::array kBufferViewNames{"picture", "colour",         "normals",  "depth",
                                             "light",   "lamps per tile", "cascades", "blend"};

// Any of these may change between two frames.
struct RenderSettings {
  static constexpr float kDimmest = 0.5F;
  static constexpr float kBrightest = 3;

  Quality quality = Quality::kMedium;
  float brightness = 1;
  BufferView view = BufferView::kPicture;
  // Off, each gives the same picture more slowly: what tests and benchmarks compare against.
  bool tiled_lamps = true;
  bool occlusion_culling = true;
};

struct QualityProfile {
  int cascades;  // with none, figures get blob shadows
  int shadow_texels;
  int shadow_taps;  // along each axis
  float anisotropy;
  bool rich;  // bloom, anti-aliasing, blended materials, finer clouds and ripples

  int texture_taps = 1;  // along the direction in which a texture is foreshortened

  // A software renderer's anisotropic sampler takes ten times as long as the rest of the frame. There the shader
  // takes the samples itself.
  QualityProfile for_software() const {
    return {cascades, shadow_texels, shadow_taps, 1, rich, anisotropy > 8 ? 4 : (anisotropy > 1 ? 2 : 1)};
  }

  // The same, for shaders.
  std::vector<std::string> definitions() const {
    return {"CASCADES " + std::to_string(cascades), "SHADOW_TAPS " + std::to_string(shadow_taps),
            "TEXTURE_TAPS " + std::to_string(texture_taps), rich ? "RICH 1" : "RICH 0"};
  }
};

inline constexpr std::array<QualityProfile, 3> kQualityProfiles{{
    {0, 1, 0, 1, false},
    {3, 1536, 2, 8, true},
    {4, 2048, 3, 16, true},
}};

}  // namespace wold
