#include "lib/gbuffer.glsl"

flat in vec3 centre;
flat in vec4 shape;  // two radii, and the direction of the second

// Gives how far out in the ellipse this pixel's ground lies, with 1 at the rim, and how well it takes the decal: a
// slope does, but not a figure, a wall or another floor.
float place_in_decal(out float hold) {
  vec3 away = position_at(gl_FragCoord.xy) - centre;
  Surface surface = read_surface(gl_FragCoord.xy);
  hold = is_figure(surface) ? 0.0 : smoothstep(0.1, 0.4, surface.normal.y);
  hold *= smooth_below(0.6, 0.3, abs(away.y) - length(away.xz));
  return length(vec2(dot(away.xz, vec2(shape.w, -shape.z)), dot(away.xz, shape.zw)) / shape.xy);
}
