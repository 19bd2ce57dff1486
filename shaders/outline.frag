#include "lib/frame.glsl"

in float across;

layout(location = 0) out vec4 out_colour;

// A pale line with a dark rim shows on sand and in a cave alike.
void main() {
  float hidden_by = 1.0 / gl_FragCoord.w - distance_ahead(texel_at(g_depth, gl_FragCoord.xy).r);
  float shown = smooth_below(0.2, 0.08, hidden_by);
  float line = smooth_below(0.65, 0.2, abs(across));
  out_colour =
      vec4(vec3(0.9, 0.88, 0.8) * line, 0.9 * line + 0.35 * (1.0 - line) * smooth_below(1.0, 0.6, abs(across))) * shown;
}
