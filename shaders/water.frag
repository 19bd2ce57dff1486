#include "lib/transparent.glsl"

in vec3 variation;
in vec4 blend;  // of flowing water: its velocity, from 0 to 1 on each axis, and 1

const float kFastestFlow = 4.0;

vec2 ripple(vec2 place) {
  return texture(material_surfaces, vec3(place, kWaterLayer)).xy;
}

// Two layers of ripples that drift through each other.
vec3 rippled(vec3 facing, vec3 point, float distance) {
  int axis = main_axis(abs(facing));
  vec2 place = project_along(axis, point);
  // Alone, one layer would show its repeats as a grid, unless it is bent.
  vec2 bent = RICH != 0 ? place : place + variation.xy * 9.0;
  vec2 tilt = ripple((bent + bent.yx * vec2(1, -1)) / 2.0 - seconds * vec2(0.031, 0.045));
#if RICH
  tilt = mix(tilt, ripple((place + variation.xy * 9.0) / 8.0 + seconds * vec2(0.005, 0.012)), 0.5);
#endif
  return normalize(facing + bump_along(axis, tilt) * (0.6 + 0.7 * variation.z) / (1.0 + distance * 0.02));
}

// From below, the sky shows only within the critical angle; outside it the surface mirrors the depths.
vec4 from_below(vec3 direction, vec3 facing, float head_on) {
  vec3 bent = refract(direction, facing, 1.33);
  float window = smoothstep(0.6, 0.78, head_on);
  vec3 above =
      sky_radiance(bent + vec3(0.0, 0.01, 0.0)) + light_colour * 3.0 * pow(saturate(dot(bent, light_direction)), 60.0);
  vec3 depths = veil(direction, light.a) * (1.0 + 3.5 * head_on);
  return vec4(mix(depths, above * sky_share(light.a), window), 1.0);
}

void main() {
  float distance = length(position);
  vec3 direction = position / distance;
  vec3 flow = (blend.xyz * 255.0 - 128.0) / 127.0 * blend.w;
  vec3 point = position + camera_in_pattern - flow * kFastestFlow * seconds;
  vec3 facing = rippled(FROM_BELOW == 0 ? normal : -normal, point, distance);
  float head_on = saturate(-dot(direction, facing));
  vec3 mirrored = reflect(direction, facing);
  mirrored.y = abs(mirrored.y);

  // The ground behind gives the length of the ray in the water, and from that its depth.
  float behind = distance_ahead(texel_at(g_depth, gl_FragCoord.xy).r) * gl_FragCoord.w;
  float inside = max(behind - 1.0, 0.0) * distance;
  float deep = inside * (0.03 + 0.97 * abs(dot(direction, normal)));
  // A stream is too thin to show by its depth alone.
  deep = mix(deep, clamp(deep * 4.0, 0.0, 0.5) + 0.15 * min(deep, 2.0), blend.w);
  vec3 sun = sunlight();
  vec3 falling = ambient * sky_share(light.a) + sun * max(light_direction.y, 0.0) + lamplight() + kCaveLight;
  vec3 tint = mix(vec3(0.018, 0.2, 0.19), vec3(0.003, 0.036, 0.085), 1.0 - exp(-deep * 0.28));
  vec4 water = vec4(tint * falling, 1.0) * (1.0 - exp(-deep * 1.25 - inside * 0.04));

  float shore = smoothstep(0.0, 0.07, deep);
  float fresnel = 0.02 + 0.8 * fifth_power(1.0 - head_on);
  water = mix(water, vec4(sky_radiance(mirrored) * sky_share(light.a) + 0.3 * lamplight(), 1.0), fresnel * shore);
  float glint = pow(saturate(dot(mirrored, light_direction)), 60.0);
  water.rgb += sun * shore * (0.1 + fresnel) * (24.0 * fifth_power(glint * glint * glint) + 0.5 * glint);

  if (blend.w > 0.0) {
    vec2 across = abs(normal.y) > 0.7 ? point.xz : vec2(point.x + point.z, 0.2 * point.y);
    float churn = textureLod(finest_noise, across / 2.0, 0.0).g + 0.15 * length(flow);
    water = mix(water, vec4(falling * mix(vec3(0.03, 0.15, 0.27), vec3(0.5), smoothstep(0.6, 1.1, churn)), 1.0), 0.45 * shore);
  }
#if RICH
  float lace = textureLod(finest_noise, point.xz / 8.0 + seconds * 0.004, 0.0).r;
  float foam =
      smooth_below(0.05, 0.0, abs(deep - 0.08 - 0.035 * sin(seconds * 1.1 + 6.0 * lace)) + 0.12 * (0.6 - lace));
  water = mix(water, vec4(0.7 * falling, 1.0), 0.4 * foam * shore);
#endif
  write_blend(FROM_BELOW == 0 ? water : from_below(direction, facing, head_on));
}
