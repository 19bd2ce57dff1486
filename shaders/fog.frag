#include "lib/fog.glsl"

layout(location = 0) out vec4 out_fog;

void main() {
  vec3 position = position_at(gl_FragCoord.xy);
  vec4 light = length(position) < 2.0 * view_blocks ? texel_at(g_light, gl_FragCoord.xy) : vec4(1.0);
  out_fog = fog_before(position, light);
}
