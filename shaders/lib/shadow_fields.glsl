#include "lib/frame.glsl"

// Filled by client/render/shadow_pass.cpp, which explains the two sets. A placement is a map's centre in the light's
// axes, and one over its width.
#define SHADOW_FIELDS(FIELD)                                                                                \
  FIELD(mat3, even_to_light) FIELD(mat3, odd_to_light)                                                      \
  FIELD(vec4, even_placement0) FIELD(vec4, even_placement1) FIELD(vec4, even_placement2) FIELD(vec4, even_placement3) \
  FIELD(vec4, odd_placement0) FIELD(vec4, odd_placement1) FIELD(vec4, odd_placement2) FIELD(vec4, odd_placement3)     \
  FIELD(vec4, cascade_radii) FIELD(vec4, odd_shares)

#if CASCADES > 0 && defined(FRAME_BY_VERTEX) && defined(FRAGMENT)
in PassedShadows {
  SHADOW_FIELDS(DECLARE_FLAT)
};
#elif CASCADES > 0
layout(std140, binding = 1) uniform Shadows {
  SHADOW_FIELDS(DECLARE)
};
#endif
