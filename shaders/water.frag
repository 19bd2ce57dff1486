#include "lib/material.glsl"
#include "lib/shading.glsl"
#include "lib/sky.glsl"

in vec3 position;
in vec3 normal;

out vec4 out_blend;

// Two layers of ripples that drift through each other.
vec3 rippled(vec3 facing, vec3 point, float distance) {
  int axis = main_axis(abs(facing));
  vec2 place = project_along(axis, point);
  vec2 broad = texture(material_surfaces, vec3(place / 8.0 + seconds * vec2(0.004, 0.011), kWaterLayer)).xy;
  vec2 fine = texture(material_surfaces, vec3((place + place.yx * vec2(1, -1)) / 4.0 - seconds * vec2(0.021, 0.03), kWaterLayer)).xy;
  return normalize(facing + bump_along(axis, mix(broad, fine, 0.45)) * 0.75 / (1.0 + distance * 0.015));
}

void main() {
  float distance = length(position);
  vec3 direction = position / distance;
  vec3 point = position + camera_in_pattern;
  vec3 facing = rippled(gl_FrontFacing ? normal : -normal, point, distance);
  float head_on = saturate(-dot(direction, facing));
  vec3 mirrored = reflect(direction, facing);
  mirrored.y = abs(mirrored.y);

  // The ground behind gives the length of the ray in the water.
  float behind = distance_ahead(texelFetch(g_depth, ivec2(gl_FragCoord.xy), 0).r) * gl_FragCoord.w;
  float inside = max(behind - 1.0, 0.0) * distance;
  float deep = inside * (0.12 + 0.88 * abs(dot(direction, normal)));
  vec3 light = daylight_on_water();
  vec3 tint = mix(vec3(0.03, 0.21, 0.2), vec3(0.004, 0.04, 0.095), 1.0 - exp(-deep * 0.3));
  vec4 water = vec4(tint * light, 1.0) * (1.0 - exp(-deep * 0.6 - inside * 0.03));

  float shore = smoothstep(0.0, 0.07, deep);
  float fresnel = 0.02 + 0.8 * pow(1.0 - head_on, 5.0);
  water = mix(water, vec4(sky_radiance(mirrored), 1.0), fresnel * shore);
  float glint = saturate(dot(mirrored, light_direction));
  water.rgb += light_colour * shore * (0.1 + fresnel) * (28.0 * pow(glint, 700.0) + 0.6 * pow(glint, 50.0));

  float lace = texture(noise_fields, point.xz / 4.0 + seconds * 0.008).r;
  float foam = smoothstep(0.06, 0.0, abs(deep - 0.09 - 0.04 * sin(seconds * 1.1 + 5.0 * lace)) + 0.1 * (0.6 - lace));
  water = mix(water, vec4(0.75 * light, 1.0), 0.4 * foam * shore);
  water = mix(water, vec4(sky_radiance(direction), 1.0) * water.a, haze_at(distance));

  if (!gl_FrontFacing) {
    // From below, the sky shows only within the critical angle; outside it the surface mirrors the depths.
    vec3 bent = refract(direction, facing, 1.33);
    float window = smoothstep(0.6, 0.75, head_on);
    vec3 above = sky_radiance(bent + vec3(0.0, 0.01, 0.0)) + light_colour * 3.0 * pow(saturate(dot(bent, light_direction)), 60.0);
    vec3 colour = mix(through_water(vec3(0.0), 40.0, direction) * (1.0 + 3.0 * head_on), above, window);
    water = vec4(through_water(colour, distance, direction), 1.0) * (under_water > 0.0 ? 1.0 - 0.2 * window : 0.0);
  }
  out_blend = water;
}
