#include "lib/gbuffer.glsl"

// Enough to find a wall by, where no light reaches.
const vec3 kCaveLight = vec3(0.008, 0.009, 0.012);

// What a surface sends to the eye of a unit of light from one direction: Lambert, and a normalised Blinn highlight.
vec3 reflectance(Surface surface, vec3 to_light, vec3 to_eye) {
  float sharpness = exp2(2.0 + 8.0 * surface.gloss);
  float aligned = saturate(dot(surface.normal, to_light + to_eye) * inversesqrt(2.0001 + 2.0 * dot(to_light, to_eye)));
  // Schlick's stand-in for aligned to the power of sharpness, twice over for a shorter tail.
  float peak = aligned / (0.5 * sharpness * (1.0 - aligned) + aligned + 1e-6);
  float highlight = (0.004 + 0.04 * surface.gloss) * (sharpness + 8.0) / 8.0 * peak * peak;
  return (surface.albedo + highlight) * saturate(dot(surface.normal, to_light));
}

// A level of the sky field as a share of daylight.
float sky_share(float level) {
  return level * level * (0.3 + 0.7 * level);
}

// Shadow maps end with the view, and low quality has none; the sky field keeps the sun out of caves regardless.
float sun_share(float level) {
#if CASCADES > 0
  return smoothstep(0.0, 0.3, level);
#else
  return smoothstep(0.86, 0.99, level);
#endif
}

// The sky from above, and from below what sunlit ground throws back.
vec3 ambient_on(vec3 normal, float sky_level) {
  vec3 ground = (ambient + light_colour * max(light_direction.y, 0.0)) * vec3(0.15, 0.14, 0.085);
  // The sky is brighter on the side of a low sun.
  vec3 sky =
      mix(ambient, vec3(luminance(ambient)), 0.3) + 0.035 * cloud_light * saturate(0.4 + dot(normal, light_direction));
  return mix(ground, sky, 0.6 + 0.4 * normal.y) * sky_share(sky_level) + kCaveLight * (1.0 + 0.3 * normal.y);
}
