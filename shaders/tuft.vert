#include "lib/material.glsl"

// A Tuft, placed from the camera.
layout(location = 0) in vec3 in_place;
layout(location = 1) in vec4 in_normal;
layout(location = 2) in vec4 in_light;
layout(location = 3) in vec4 in_traits;  // turf, flower, size, chance

out vec3 albedo;
out vec3 petals;  // a point on a flower's head, and 1 for a head
flat out vec3 normal;
flat out vec4 light;

const vec3 kPetals[4] = {vec3(0.8, 0.8, 0.72), vec3(0.85, 0.6, 0.03), vec3(0.25, 0.2, 0.8), vec3(0.75, 0.05, 0.03)};
const vec2 kHeadCorners[3] = {vec2(0.0, 2.0), vec2(-1.74, -1.0), vec2(1.74, -1.0)};

// Each triangle is a blade. In a tuft that flowers, the last three are heads on the tips of the first three.
void main() {
  int triangle = gl_VertexID / 3;
  int corner = gl_VertexID % 3;
  int flower = int(in_traits.y);
  bool head = flower > 0 && triangle >= 6;
  int blade = head ? triangle - 6 : triangle;
  bool stalk = flower > 0 && blade < 3;
  vec3 chance = fract(vec3(0.618, 0.755, 0.57) * (in_traits.w * 3.0 + blade * (1.0 + blade)));
  float size = in_traits.z / 255.0;

  float angle = 2.4 * blade + in_traits.w;
  vec3 outward = vec3(cos(angle), 0.0, sin(angle));
  vec3 root = in_place + outward * (0.05 + 0.3 * chance.x) - vec3(0.0, 0.06, 0.0);
  root.y -= dot(root.xz - in_place.xz, in_normal.xz);

  // Gusts cross the land as waves. Their rates are whole turns for each wrap of the pattern and of the clock.
  vec3 pattern = in_place + camera_in_pattern;
  float gust = sin(6.2832 * (dot(pattern.xz, vec2(56.0, 33.0)) / 1024.0 - 0.25 * seconds));
  float flutter = sin(6.2832 * (0.6 * seconds + chance.y));
  vec3 wind = vec3(0.86, 0.0, 0.5) * (0.08 + 0.11 * gust + 0.035 * flutter);
  vec3 tip = root + size * (vec3(0.0, (stalk ? 0.55 : 0.36) + 0.32 * chance.y, 0.0) + outward * 0.24 * chance.z + wind);

  // Far blades are wider, so that they stay about a pixel across.
  float away = length(in_place);
  vec3 across = normalize(vec3(-root.z, 0.0, root.x) + 1e-4);
  float width = (stalk ? 0.6 : 1.0) * (0.02 + 0.0016 * away);
  vec3 position = corner == 0 ? tip : root + across * width * (corner == 1 ? 1.0 : -1.0);

  vec3 variation = textureLod(finest_noise, (pattern.xz + pattern.y * vec2(1.0, -1.0)) / 256.0, 0.0).gba - 0.5;
  albedo = textureLod(material_colours, vec3(0.5, 0.5, in_traits.x), 8.0).rgb *
           (1.0 + vec3(0.95, 0.3, -0.1) * variation.x) * (1.0 + 0.6 * variation.y) *
           (corner == 0 ? vec3(1.75, 1.5, 1.3) + 0.5 * chance.z : vec3(0.72));
  petals = vec3(0.0);
  if (head) {
    vec3 up = normalize(cross(across, normalize(tip) - vec3(0.0, 0.7, 0.0)));
    position = tip + (across * kHeadCorners[corner].x + up * kHeadCorners[corner].y) * size * (0.065 + 0.0012 * away);
    petals = vec3(kHeadCorners[corner], 1.0);
    albedo = kPetals[flower - 1];
  }
  normal = in_normal.xyz;
  light = in_light;
  gl_Position = to_clip * vec4(position, 1.0);
}
