#include "lib/gbuffer.glsl"

layout(location = 0) uniform vec3 centre;
layout(location = 1) uniform vec3 half_size;
layout(location = 2) uniform float progress;

layout(location = 0) out vec4 out_share;

// The surface is cut by the borders between the cells of scattered points. They spread from the middle of each face.
void main() {
  vec3 within = (position_at(gl_FragCoord.xy) - centre) / half_size;
  vec3 apart = abs(within);
  float outermost = largest(vec4(apart, 0.0));
  if (outermost > 1.0 || is_figure(read_surface(gl_FragCoord.xy))) discard;
  vec3 place = 1.9 * within + 0.5 * textureLod(finest_noise, 0.2 * (within.xz + 0.7 * within.y), 0.0).xyz;

  vec2 nearest = vec2(9.0);
  for (int corner = 0; corner < 8; ++corner) {
    vec3 cell = floor(place - 0.5) + vec3(corner & 1, corner >> 1 & 1, corner >> 2);
    vec3 chance = fract(cell.yzx * cell.zxy * 0.377 + dot(cell, vec3(0.7549, 0.5698, 0.3247)) * vec3(1.0, 2.3, 3.7));
    float away = distance(place, cell + 0.2 + 0.6 * chance);
    nearest = vec2(min(nearest.x, away), clamp(away, nearest.x, nearest.y));
  }
  float from_middle = sqrt(max(dot(within, within) - outermost * outermost, 0.0));
  float width = 0.11 * saturate(0.35 + 1.3 * progress - from_middle) + 1e-4;
  float crack = smooth_below(width, 0.4 * width, nearest.y - nearest.x);
  out_share = vec4(vec3((1.0 - 0.85 * crack) * (1.0 - 0.2 * progress)), 1.0);
}
