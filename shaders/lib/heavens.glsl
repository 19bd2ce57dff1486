#include "lib/sky.glsl"

// The axis that the sun, the moon and the stars turn about; client/render/atmosphere.cpp has its tilt.
const vec3 kPole = vec3(0.0, 0.5646, -0.8253);

vec3 scramble(vec3 cell) {
  uvec3 bits = uvec3(ivec3(cell) + 1000);
  uint mixed = bits.x * 0x9E3779B1u ^ bits.y * 0x85EBCA77u ^ bits.z * 0xC2B2AE3Du;
  mixed = (mixed ^ mixed >> 15) * 0x2C1B3C6Du;
  mixed ^= mixed >> 13;
  return vec3(uvec3(mixed, mixed >> 10, mixed >> 20) & 1023u) / 1023.0;
}

// At most one lies in each cell of a grid.
vec3 stars(vec3 direction) {
  const float kCells = 70.0;
  vec3 turned = vec3(dot(direction, sun_direction), dot(direction, cross(kPole, sun_direction)), dot(direction, kPole));
  vec3 cell = floor(turned * kCells);
  vec3 chance = scramble(cell);
  vec3 centre = cell + 0.3 + 0.4 * chance;
  // A pixel takes in less of the sky towards the edge of the picture.
  float pixel_angle = 2.0 * length(ray_up) * pixel_size.y * pow(max(dot(direction, ray_forward), 0.1), 1.5);
  float pixels = length(turned - normalize(centre)) / pixel_angle;
  float rank = fract(dot(chance, vec3(37.0, 59.0, 83.0)));
  float strength = (0.09 * pow(rank, 5.0) + pow(rank, 70.0)) * step(abs(length(centre) - kCells), 0.25);
  return mix(vec3(1.0, 0.85, 0.7), vec3(0.7, 0.85, 1.0), chance.x) * 1.6 * strength * exp(-1.8 * pixels * pixels);
}

// The whole sky in a direction: air, sun, moon, stars and clouds.
vec3 heavens(vec3 direction, vec3 sky) {
  const float kSunRadius = 0.026;
  const float kMoonRadius = 0.036;
  float above_haze = smoothstep(-0.004, 0.05, direction.y);
  float from_sun = distance(direction, sun_direction);
  vec3 lights =
      sun_colour * (14.0 * smooth_below(kSunRadius, kSunRadius * 0.85, from_sun) + 0.9 * exp(-26.0 * from_sun));

#if MOON_IS_UP
  vec3 on_moon = (direction + sun_direction) / kMoonRadius;
  float moon = smooth_below(1.0, 0.93, length(on_moon));
  vec2 moon_place = vec2(dot(on_moon, kPole), dot(on_moon, cross(kPole, sun_direction)));
  float seas = smooth_below(0.62, 0.4, textureLod(finest_noise, moon_place * 0.17, 0.0).b);
  vec3 moonlight = vec3(0.86, 0.92, 1.0) * (moon * (0.8 + 1.3 * seas) + 0.07 * exp(-0.55 * length(on_moon)));
  lights += moonlight * (0.15 + 0.85 * night) + stars(direction) * night * night * (1.0 - moon);
#endif

  vec4 cloud = clouds(direction, sky);
  float clear = 1.0 - cloud.a;
  return (sky + lights * above_haze * clear * clear) * clear + cloud.rgb;
}
