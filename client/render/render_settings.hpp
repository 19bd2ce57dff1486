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
  // Off, a software renderer is given just what a GPU would be.
  bool suits_software = true;
  // Off, no shadow map is ever left for a later frame.
  bool spreads_shadows = true;
};

struct QualityProfile {
  int cascades;  // with none, figures get blob shadows
  int shadow_texels;
  int shadow_taps;  // along each axis
  float anisotropy;
  bool rich;  // bloom, anti-aliasing, blended materials, finer clouds and ripples

  bool software = false;

  // For shaders, after any others.
  std::vector<std::string> definitions(std::vector<std::string> others = {}) const;
  // The same for those whose triangles are large, and whose vertex shader calls pass_frame().
  std::vector<std::string> screen_definitions(std::vector<std::string> others = {}) const;
  // A software renderer's anisotropic sampler takes ten times as long as the rest of the frame. There the shader
  // takes this many samples itself, along the direction in which a texture is foreshortened.
  int texture_taps() const { return software && rich ? static_cast<int>(anisotropy) / 4 : 1; }
};

inline constexpr std::array<QualityProfile, 3> kQualityProfiles{{
    {0, 1, 0, 1, false},
    {3, 1536, 2, 8, true},
    {4, 2048, 3, 16, true},
}};

}  // namespace wold
