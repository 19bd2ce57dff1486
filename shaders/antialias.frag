// Finds the stair of pixels that an edge makes, measures how far it runs each way, and blends across the edge by as
// much as the true line covers this pixel.
#include "lib/frame.glsl"

layout(location = 0) out vec4 out_colour;

const int kSearchSteps = 6;

float shade_at(ivec2 offset) {
  return texelFetch(pass_input, clamp(ivec2(gl_FragCoord.xy) + offset, ivec2(0), ivec2(screen_size) - 1), 0).a;
}

void main() {
  float middle = shade_at(ivec2(0));
  vec4 beside = vec4(shade_at(ivec2(-1, 0)), shade_at(ivec2(1, 0)), shade_at(ivec2(0, -1)), shade_at(ivec2(0, 1)));
  vec4 contrast = abs(beside - middle);
  bool level = abs(beside.z + beside.w - 2.0 * middle) >= abs(beside.x + beside.y - 2.0 * middle);
  vec2 sides = level ? beside.zw : beside.xy;
  bool lower = abs(sides.x - middle) > abs(sides.y - middle);
  float step_up = (lower ? sides.x : sides.y) - middle;
  bool is_edge = largest(contrast) > 0.045 + 0.05 * middle;

  vec2 across = (level ? vec2(0, 1) : vec2(1, 0)) * (lower ? -1.0 : 1.0) * pixel_size;
  vec2 along = (level ? vec2(1, 0) : vec2(0, 1)) * pixel_size;
  vec2 place = gl_FragCoord.xy * pixel_size;
  vec2 reach = vec2(0.0);
  vec2 drift = vec2(0.0);
  vec2 going = vec2(1.0);
  int steps = 0;
  do {
    reach += going * (1.0 + 0.6 * steps);
    vec2 on_edge = place + 0.5 * across;
    drift = vec2(textureLod(pass_input, on_edge - along * reach.x, 0.0).a,
                 textureLod(pass_input, on_edge + along * reach.y, 0.0).a) -
            (middle + 0.5 * step_up);
    going = vec2(lessThan(abs(drift), vec2(0.25 * abs(step_up))));
  } while (is_edge && going.x + going.y > 0.0 && ++steps < kSearchSteps);

  // Only the end where the other side takes over this row says that the line crosses this pixel.
  bool crosses = (reach.x < reach.y ? drift.x : drift.y) * step_up > 0.0;
  float covered = crosses ? 0.5 - (min(reach.x, reach.y) - 0.5) / (reach.x + reach.y - 1.0) : 0.0;
  float lone = 0.3 * saturate(abs(dot(beside, vec4(0.25)) - middle) / (largest(contrast) + 1e-4));
  out_colour = vec4(textureLod(pass_input, place + across * (is_edge ? max(covered, lone) : 0.0), 0.0).rgb, 1.0);
}
