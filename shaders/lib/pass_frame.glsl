#include "lib/shadow_fields.glsl"

// A vertex shader calls pass_frame() if its fragment shader may be compiled with FRAME_BY_VERTEX; see frame.glsl.
#ifdef FRAME_BY_VERTEX
out PassedFrame {
  FRAME_FIELDS(DECLARE_FLAT)
} passed;

#define PASS(type, name) passed.name = name;
#define PASS_SHADOW(type, name) passed_shadows.name = name;

#if CASCADES > 0
out PassedShadows {
  SHADOW_FIELDS(DECLARE_FLAT)
} passed_shadows;
#endif

void pass_frame() {
  FRAME_FIELDS(PASS)
#if CASCADES > 0
  SHADOW_FIELDS(PASS_SHADOW)
#endif
}
#else
void pass_frame() {}
#endif
