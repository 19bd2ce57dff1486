#include "lib/frame.glsl"

// The air's own light in a direction. Below the horizon it is the horizon's.
vec3 sky_radiance(vec3 direction) {
  float round_from_sun = dot(direction.xz, sun_direction.xz) *
                         inversesqrt(max(dot(direction.xz, direction.xz) * dot(sun_direction.xz, sun_direction.xz), 1e-12));
  vec2 place = sqrt(max(vec2(0.5 - 0.5 * round_from_sun, direction.y), 0.0));
  vec2 size = vec2(textureSize(sky_table, 0));
  return textureLod(sky_table, (place * (size - 1.0) + 0.5) / size, 0.0).rgb;
}

// How much of a point's own light the air replaces with the sky's. It reaches 1 where the land ends.
float haze_at(float distance) {
  float edge = smoothstep(0.72, 1.0, distance / view_blocks);
  return 1.0 - exp(-distance * 0.0011) * (1.0 - edge);
}

// Premultiplied. One layer, with a second sample towards the light for its shaded side.
vec4 clouds(vec3 direction, vec3 sky) {
  float height = max(direction.y, 0.0);
  vec2 place = direction.xz / (height + 0.16) * 0.085 + seconds * vec2(0.0005, 0.00025);
  vec2 towards_light = light_direction.xz * 0.011;
  vec4 here = textureLod(noise_fields, place, 0.0);
  float wisps = textureLod(noise_fields, place * 5.0 + seconds * 0.001, 0.0).g - 0.5;
  float thickness = here.r + 0.16 * wisps - 0.55;
  float beyond = textureLod(noise_fields, place + towards_light, 0.0).r + 0.08 * wisps - 0.55;

  float lit = saturate(0.72 + 2.2 * (thickness - beyond)) * exp(-2.6 * max(thickness, 0.0));
  float lining = pow(saturate(dot(direction, sun_direction)), 10.0) * exp(-9.0 * max(thickness, 0.0));
  vec3 colour = mix(ambient, vec3(luminance(ambient)), 0.45) * 1.1 + cloud_light * (0.55 * lit + 0.7 * lining);
  float cover = smoothstep(0.0, 0.17, thickness) * smoothstep(0.01, 0.16, height);
  return vec4(mix(sky, colour, 0.35 + 0.65 * smoothstep(0.0, 0.35, height)), 1.0) * cover;
}
