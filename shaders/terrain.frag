#include "lib/material.glsl"

in vec3 position;
in vec3 normal;
in vec4 blend;
in vec3 variation;
in float openness;
flat in int block;

layout(location = 0) out vec4 out_colour;
layout(location = 1) out vec4 out_normal;

// Noise decides the borders between materials, so that they wander instead of following the blocks.
vec4 material_weights(vec3 facing, vec4 noise) {
  vec4 weights = blend;
  // Turf does not hold on a wall: there the soil under it shows.
  float bare = weights.z * smoothstep(0.62, 0.38, facing.y + 0.3 * (noise.x - 0.5));
  weights += vec4(0.0, bare, -bare, 0.0);
  // The root lifts a lone block's small share enough to be seen.
  weights = sqrt(max(weights, 0.0)) * (0.3 + noise);
  return max(weights - 0.8 * max(max(weights.x, weights.y), max(weights.z, weights.w)), 0.0);
}

// Slow changes of shade and hue, which hide that the textures repeat.
vec3 weathering(int material, vec4 noise) {
  vec3 hue = material == 2 ? vec3(0.8, 0.25, -0.1) : vec3(0.22, 0.12, -0.05);
  float contrast = material == 3 ? 0.35 : 1.0;
  return 1.0 + hue * (variation.x + 0.5 * (noise.w - 0.5)) + contrast * (0.45 * variation.y + 0.3 * (noise.y - 0.5));
}

void main() {
  vec3 facing = normalize(normal);
  vec3 point = position + camera_in_pattern;
  vec3 point_dx = dFdx(position);
  vec3 point_dy = dFdy(position);
  bool natural = block == 0;
  vec4 noise = texture(noise_fields, (point.xz + point.y * vec2(0.75, -0.5)) / 16.0);
  if (natural) point += variation * 2.5;

  vec4 materials = natural ? material_weights(facing, noise) : vec4(1, 0, 0, 0);
  vec3 axes = abs(facing);
  axes = max(axes - 0.8 * max(axes.x, max(axes.y, axes.z)), 0.0);

  // A bit for each pair of material and projection that counts. Most pixels have one, and loop once.
  ivec4 used = ivec4(greaterThan(materials, vec4(0.0))) << ivec4(0, 4, 8, 12);
  ivec3 seen = ivec3(greaterThan(axes, vec3(0.0))) << ivec3(0, 1, 2);
  int pairs = (used.x | used.y | used.z | used.w) * (seen.x | seen.y | seen.z);

  vec3 albedo = vec3(0.0);
  vec3 bump = vec3(0.0);
  vec2 finish = vec2(0.0);
  float total = 1e-12;
  do {
    int pair = findLSB(pairs) & 15;
    int material = pair >> 2;
    int axis = pair & 3;
    pairs &= pairs - 1;
    vec3 place = vec3(project_along(axis, point), natural ? kFirstNaturalLayer + material : block);
    vec2 dx = project_along(axis, point_dx);
    vec2 dy = project_along(axis, point_dy);
    vec4 surface = textureGrad(material_surfaces, place, dx, dy);
    vec3 colour = textureGrad(material_colours, place, dx, dy).rgb;
    float weight = materials[material] * axes[min(axis, 2)];
    albedo += weight * colour * (natural ? weathering(material, noise) : vec3(1.0));
    bump += weight * bump_along(axis, surface.xy);
    finish += weight * surface.zw;
    total += weight;
  } while (pairs != 0);

  pack_surface(Surface(max(albedo / total, 0.0) * openness, finish.y / total, normalize(facing + bump / total), finish.x / total),
               out_colour, out_normal);
}
