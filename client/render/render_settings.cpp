#include "client/render/render_settings.hpp"

namespace wold {

std::vector<std::string> QualityProfile::definitions(std::vector<std::string> others) const {
  others.insert(others.end(), {"CASCADES " + std::to_string(cascades), "SHADOW_TAPS " + std::to_string(shadow_taps),
                               "SHADOW_TEXELS " + std::to_string(shadow_texels),
                               "TEXTURE_TAPS " + std::to_string(texture_taps()), rich ? "RICH 1" : "RICH 0"});
  return others;
}

std::vector<std::string> QualityProfile::screen_definitions(std::vector<std::string> others) const {
  if (software) others.emplace_back("FRAME_BY_VERTEX");
  return definitions(std::move(others));
}

}  // namespace wold
