#include "lib/gbuffer.glsl"

// What a surface sends to the eye of a unit of light from one direction: Lambert, and a normalised Blinn highlight.
vec3 reflectance(Surface surface, vec3 to_light, vec3 to_eye) {
  float sharpness = exp2(2.0 + 8.0 * surface.gloss);
  float aligned = saturate(dot(surface.normal, normalize(to_light + to_eye)));
  float highlight = (0.01 + 0.04 * surface.gloss) * (sharpness + 8.0) / 8.0 * pow(aligned, sharpness);
  return (surface.albedo + highlight) * saturate(dot(surface.normal, to_light));
}

// The sky from above, and from below what sunlit ground throws back.
vec3 ambient_on(vec3 normal) {
  vec3 sky = mix(ambient, vec3(luminance(ambient)), 0.25);
  vec3 ground = (ambient + light_colour * max(light_direction.y, 0.0)) * vec3(0.15, 0.15, 0.09);
  return mix(ground, sky, 0.55 + 0.45 * normal.y);
}

vec3 daylight_on_water() {
  return ambient + light_colour * max(light_direction.y, 0.0);
}

// What the eye gets of a colour through so many blocks of water.
vec3 through_water(vec3 colour, float distance, vec3 direction) {
  vec3 murk = daylight_on_water() * vec3(0.008, 0.062, 0.095) * (1.0 + 0.7 * direction.y);
  return mix(murk, colour, exp(-distance * vec3(0.2, 0.095, 0.085)));
}
