#include "lib/frame.glsl"

layout(location = 0) out vec4 out_bright;

// What is brighter than sunlit ground, from sixteen pixels. It is capped, so that one glint does not flash.
void main() {
  vec2 middle = gl_FragCoord.xy / ceil(screen_size / 4.0);
  vec3 sum = vec3(0.0);
  for (int i = 0; i < 4; ++i) {
    vec2 place = middle + (vec2(i & 1, i >> 1) * 2.0 - 1.0) * pixel_size;
    vec4 blend = textureLod(blend_buffer, place, 0.0);
    vec3 colour = textureLod(lit_buffer, place, 0.0).rgb * (1.0 - blend.a) + blend.rgb;
    float peak = largest(vec4(colour, 1e-6));
    sum += colour * smoothstep(0.7, 3.0, peak) * min(1.0, 14.0 / peak);
  }
  out_bright = vec4(sum / 4.0, 1.0);
}
