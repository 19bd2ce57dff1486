#include "lib/far.glsl"

layout(location = 0) in vec3 in_foot;
layout(location = 1) in vec4 in_tree;  // size in hundredths, foliage, corner, chance

out vec2 place;  // across from -1 to 1, and up from 0 to 1
out vec3 radiance;
flat out vec3 shade;
flat out vec3 form;  // how much of a cone it is, where its crown starts, and a chance

const float kNeedles = 30.0, kAutumnLeaves = 31.0;

void main() {
  bool conifer = in_tree.y == kNeedles;
  float chance = in_tree.w / 255.0;
  vec2 size = (conifer ? vec2(4.2, 15.0) : vec2(in_tree.y == kAutumnLeaves ? 3.2 : 5.4, 11.5)) * in_tree.x / 100.0;
  place = vec2(mod(in_tree.z, 2.0) * 2.0 - 1.0, floor(in_tree.z / 2.0));

  // The card faces the camera, also from above, where the crown hides the trunk.
  vec3 middle = settled(in_foot) + vec3(0.0, 0.5 * size.y, 0.0);
  float distance = length(middle);
  vec3 direction = middle / distance;
  vec3 across = normalize(vec3(-direction.z, 0.0, direction.x) + vec3(1e-6, 0.0, 0.0));
  vec3 up = cross(across, direction);
  float above = abs(direction.y);
  form = vec3(conifer ? 1.0 - above * above : 0.0, 0.26 * (1.0 - above), chance);
  vec3 point = middle + across * place.x * size.x + up * (place.y - 0.5) * mix(size.y, 2.0 * size.x, above);

  vec3 albedo = textureLod(material_colours, vec3(0.5, 0.5, in_tree.y), 8.0).rgb * (0.85 + 0.5 * chance);
  albedo.r *= 0.8 + 0.5 * fract(chance * 7.0);
  vec3 clear = far_clearness(distance, in_foot.y);
  float seen = seen_from_here(direction);
  vec3 air = veil(direction, 1.0) * (1.0 - clear);
  vec3 normal = normalize(across * place.x * 0.7 + up * (1.8 * place.y - 0.7) - 0.7 * direction);
  radiance = (far_light(albedo, normal) * (0.6 + 0.4 * place.y) * clear + air) * seen;
  shade = (0.6 * albedo * ambient * clear + air) * seen;
  gl_Position = backdrop_position(point);
}
