#include "lib/fog.glsl"

out vec4 out_fog;

void main() {
  out_fog = fog_before(position_at(gl_FragCoord.xy));
}
