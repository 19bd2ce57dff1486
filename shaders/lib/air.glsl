#include "lib/shading.glsl"
#include "lib/sky.glsl"

// The land fades into the sky from this share of the view's range to its end.
const float kFadeStart = 0.76;

vec3 daylight_on_water(float sky_level) {
  return (ambient + light_colour * max(light_direction.y, 0.0)) * sky_share(sky_level) + kCaveLight;
}

// The share of a point's light that crosses the air, or the water that the camera is in.
vec3 clearness(float distance) {
  return exp(-distance * (under_water > 0.0 ? vec3(0.2, 0.085, 0.075) : vec3(0.0006, 0.0007, 0.001)));
}

// The light that takes the place of the rest.
vec3 veil(vec3 direction, float sky_level) {
  vec3 murk = daylight_on_water(camera_sky) * vec3(0.008, 0.062, 0.09) * (1.0 + 0.75 * direction.y);
  return under_water > 0.0 ? murk : sky_radiance(direction) * sky_share(sky_level);
}

// How much of a point is left at the end of the view. What no daylight reaches stays dark to the last.
float presence(float distance, float sky_level) {
  return 1.0 - smoothstep(kFadeStart, 1.0, distance / view_blocks) * saturate(4.0 * max(sky_level, camera_sky));
}
