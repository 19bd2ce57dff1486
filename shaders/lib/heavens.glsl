#include "lib/sky.glsl"

vec3 scramble(vec3 cell) {
  uvec3 bits = uvec3(ivec3(cell) + 1000);
  uint mixed = bits.x * 0x9E3779B1u ^ bits.y * 0x85EBCA77u ^ bits.z * 0xC2B2AE3Du;
  mixed = (mixed ^ mixed >> 15) * 0x2C1B3C6Du;
  mixed ^= mixed >> 13;
  return vec3(uvec3(mixed, mixed >> 10, mixed >> 20) & 1023u) / 1023.0;
}

// They turn with the sun, about the pole that it circles. At most one lies in each cell of a grid.
vec3 stars(vec3 direction) {
  const vec3 kPole = vec3(0.0, 0.5646, -0.8253);
  const float kCells = 70.0;
  vec3 turned = vec3(dot(direction, sun_direction), dot(direction, cross(kPole, sun_direction)), dot(direction, kPole));
  vec3 cell = floor(turned * kCells);
  vec3 chance = scramble(cell);
  vec3 centre = cell + 0.3 + 0.4 * chance;
  float pixels = length(turned - normalize(centre)) / (2.0 * length(ray_up) * pixel_size.y);
  float strength = pow(fract(dot(chance, vec3(37.0, 59.0, 83.0))), 14.0) * step(abs(length(centre) - kCells), 0.25);
  return mix(vec3(1.0, 0.85, 0.7), vec3(0.7, 0.85, 1.0), chance.x) * 1.6 * strength * exp(-1.3 * pixels * pixels);
}

// The whole sky in a direction: air, sun, moon, stars and clouds.
vec3 heavens(vec3 direction, vec3 sky) {
  const float kSunRadius = 0.02;
  const float kMoonRadius = 0.032;
  float above_haze = smoothstep(-0.004, 0.05, direction.y);
  float from_sun = distance(direction, sun_direction);
  vec3 lights = sun_colour * (22.0 * smoothstep(kSunRadius, kSunRadius * 0.85, from_sun) + 0.7 * exp(-38.0 * from_sun));

  vec3 on_moon = (direction + sun_direction) / kMoonRadius;
  float moon = smoothstep(1.0, 0.93, length(on_moon));
  vec2 moon_place = vec2(dot(on_moon, vec3(0.0, 0.5646, -0.8253)), dot(on_moon, cross(vec3(0.0, 0.5646, -0.8253), sun_direction)));
  float seas = smoothstep(0.62, 0.4, textureLod(noise_fields, moon_place * 0.17, 0.0).b);
  vec3 moonlight = vec3(0.86, 0.92, 1.0) * (moon * (0.8 + 1.3 * seas) + 0.07 * exp(-0.55 * length(on_moon)));
  lights += moonlight * (0.15 + 0.85 * night) + stars(direction) * night * night * (1.0 - moon);

  vec4 cloud = clouds(direction, sky);
  float clear = 1.0 - cloud.a;
  return (sky + lights * above_haze * clear * clear) * clear + cloud.rgb;
}
