#include "lib/gbuffer.glsl"

layout(location = 0) uniform vec3 centre;
layout(location = 1) uniform vec3 half_size;
layout(location = 2) uniform vec4 colour_and_range;

layout(location = 0) out vec4 out_radiance;

// A dashed line on whatever the border crosses, and a faint lattice in the air where the camera is close to it.
void main() {
  vec3 position = position_at(gl_FragCoord.xy);
  bool along_x = half_size.x > half_size.z;
  vec3 across = along_x ? vec3(0, 0, 1) : vec3(1, 0, 0);
  vec3 along = across.zyx;
  float half_length = dot(half_size, along);

  float distance = length(position);
  Surface surface = read_surface(gl_FragCoord.xy);
  // A slope would widen it, and a wall along the border would be covered.
  float crosswise = abs(dot(surface.normal, across));
  float width = min(0.04 + 1.5 * distance * pixel_size.y, dot(half_size, across)) * (1.0 - 0.7 * crosswise);
  float on_line = dot(position - centre, along);
  float line = smooth_below(width, 0.6 * width, abs(dot(position - centre, across))) * step(abs(on_line), half_length) *
               step(abs(fract(on_line) - 0.5), 0.36) * smooth_below(1.0, 0.6, distance / colour_and_range.a);
  line *= is_figure(surface) ? 0.0 : smooth_below(0.9, 0.75, crosswise);

  float ahead = dot(position, across);
  float share = dot(centre, across) / (abs(ahead) < 1e-5 ? 1e-5 : ahead);
  vec3 crossing = position * share;
  vec2 on_wall = vec2(dot(crossing - centre, along), crossing.y + camera_in_pattern.y);
  vec2 mesh = abs(fract(vec2(on_wall.x + on_wall.y, on_wall.x - on_wall.y)) - 0.5);
  float lattice = smooth_below(0.022, 0.008, min(mesh.x, mesh.y)) * smooth_below(5.0, 2.0, length(crossing)) *
                  smoothstep(0.2, 0.8, abs(dot(centre, across)));
  if (share < 0.0 || share > 1.0 || abs(on_wall.x) > half_length) lattice = 0.0;

  out_radiance = vec4(colour_and_range.rgb * mix(1.3, 0.2, max(night, 1.0 - camera_sky)), 1.0) * max(0.85 * line, 0.3 * lattice);
}
