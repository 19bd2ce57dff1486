#include "lib/shading.glsl"
#include "lib/sky.glsl"

// The chunks fade into the horizon or the sky from this share of the view's range to its end.
const float kFadeStart = 0.8;
// The same for the horizon.
const float kHorizonFadeStart = 0.8;

vec3 daylight_on_water(float sky_level) {
  return (ambient + light_colour * max(light_direction.y, 0.0)) * sky_share(sky_level) + kCaveLight;
}

// The share of a point's light that crosses the air, or the water that the camera is in.
vec3 clearness(float distance) {
  return exp(-distance * (under_water > 0.0 ? vec3(0.2, 0.085, 0.075) : haze));
}

// The light that takes the place of the rest.
vec3 veil(vec3 direction, float sky_level) {
  vec3 murk = daylight_on_water(camera_sky) * vec3(0.008, 0.062, 0.09) * (1.0 + 0.75 * direction.y);
  return under_water > 0.0 ? murk : sky_radiance(direction) * sky_share(sky_level);
}

// Underground, what lies beyond the view is more dark.
float seen_from_here(vec3 direction) {
  return mix(saturate(4.0 * camera_sky), 1.0, smoothstep(-0.1, 0.0, direction.y));
}

// The depth of what lies behind the chunks, for a distance ahead. It keeps their order, but is nearer than any chunk
// that has begun to fade, so that it is drawn under those and not under the rest.
float backdrop_depth(float ahead) {
  return near_plane * length(ray_through(vec2(0.0))) / (kFadeStart * view_blocks) * (1.0 + 24.0 / ahead);
}

// How much of a point is left at the end of the view. What no daylight reaches stays dark to the last.
float presence(float distance, float sky_level, float start, float end) {
  return 1.0 - smoothstep(start, end, distance / view_blocks) * saturate(4.0 * max(sky_level, camera_sky));
}

// The sea's floor has to be gone before its water fades, or it would show through.
const float kFloorGone = 0.5 * (kFadeStart + 1.0);

float land_presence(vec3 position, float distance, float sky_level) {
  return presence(distance, sky_level, kFadeStart, position.y + altitude < -0.2 ? kFloorGone : 1.0);
}
