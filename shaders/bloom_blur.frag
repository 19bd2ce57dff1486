#include "lib/frame.glsl"

layout(location = 0) uniform vec2 stride;

layout(location = 0) out vec4 out_blurred;

// One direction of a Gaussian. Each tap lies between two texels and so reads both.
void main() {
  vec2 place = gl_FragCoord.xy / vec2(textureSize(pass_input, 0));
  out_blurred = 0.26 * textureLod(pass_input, place, 0.0);
  for (int side = -1; side <= 1; side += 2) {
    out_blurred += 0.27 * textureLod(pass_input, place + side * 1.4 * stride, 0.0) +
                   0.1 * textureLod(pass_input, place + side * 3.2 * stride, 0.0);
  }
}
