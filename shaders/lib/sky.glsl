#include "lib/frame.glsl"

// As in client/render/atmosphere.hpp.
const vec2 kSkyTableSize = vec2(32.0, 24.0);

// The air's own light in a direction. Below the horizon it darkens and cools, like far land in haze.
vec3 sky_radiance(vec3 direction) {
  // From high up, the haze follows the planet's rim down.
  direction.y += dip * (1.0 - max(direction.y, 0.0));
  float round_from_sun =
      dot(direction.xz, sun_direction.xz) *
      inversesqrt(max(dot(direction.xz, direction.xz) * dot(sun_direction.xz, sun_direction.xz), 1e-12));
  vec2 place = sqrt(max(vec2(0.5 - 0.5 * round_from_sun, direction.y), 0.0));
  vec3 sky = textureLod(sky_table, (place * (kSkyTableSize - 1.0) + 0.5) / kSkyTableSize, 0.0).rgb;
  float below = max(-direction.y, 0.0);
  return mix(sky, sky * vec3(0.2, 0.25, 0.28) + ambient * (0.8 - 0.6 * night), below / (below + 0.035));
}

// Premultiplied. One layer, with a second sample towards the light for its shaded side.
vec4 clouds(vec3 direction, vec3 sky) {
  float height = max(direction.y, 0.0);
  vec2 place = direction.xz / (height + 0.14) * 0.125 + seconds * vec2(0.0005, 0.00025);
  vec2 towards_light = light_direction.xz * 0.011;
  vec4 here = textureLod(finest_noise, place, 0.0);
#if RICH
  float wisps = textureLod(finest_noise, place * 5.0 + seconds * 0.001, 0.0).g - 0.5;
#else
  float wisps = 0.0;
#endif
  float thickness = here.r + 0.2 * wisps - 0.52;
  float beyond = textureLod(finest_noise, place + towards_light, 0.0).r + 0.08 * wisps - 0.52;

  float through = exp(-3.2 * max(thickness, 0.0));
  float lit = saturate(0.62 + 3.2 * (thickness - beyond)) * through;
  float lining = squared(fifth_power(saturate(dot(direction, sun_direction)))) * through * through * through;
  vec3 colour =
      mix(ambient, vec3(luminance(ambient)), 0.3) * (1.5 - 1.25 * night) + cloud_light * (1.05 * lit + 0.9 * lining);
  float cover = smoothstep(0.0, 0.17, thickness) * smoothstep(0.0, 0.12, height);
  return vec4(mix(sky, colour, 0.35 + 0.65 * smoothstep(0.0, 0.35, height)), 1.0) * cover;
}
