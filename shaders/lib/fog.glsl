#include "lib/fog_spheres.glsl"
#include "lib/lamps.glsl"
#include "lib/shading.glsl"
#include "lib/tiles.glsl"

layout(std430, binding = 3) readonly buffer TileLists {
  uint tile_lists[];
};

// A lamp's mean light on the stretch of a ray between two distances. Its falloff is one that integrates in closed
// form, and is sharper than on surfaces, so that the lamp wears a halo.
vec3 glow_along(Lamp lamp, vec3 direction, float from, float to) {
  float along = dot(lamp.centre, direction);
  float aside = max(dot(lamp.centre, lamp.centre) - along * along, 0.0);
  vec2 ends = vec2(from, to) - along;
  vec2 integral = ends * inversesqrt(aside + 2.0 + ends * ends) / (aside + 2.0);
  float nearest = clamp(0.0, ends.x, ends.y);
  float mean = (integral.y - integral.x) / max(to - from, 1e-3);
  return lamp.colour * lamp_window(lamp, aside + nearest * nearest) * lamp.radius * (0.85 * mean + 0.008);
}

// The fog between the camera and a point, premultiplied. A sphere's opacity is the length of the ray inside it over
// its diameter, and the strongest counts. Colours mix where two are nearly as strong, so that no seam shows.
//
// A sphere reaches through walls, but its light must not. So it is no brighter than the brighter end of the ray:
// `light` is the G-buffer's at the point.
vec4 fog_before(vec3 position, vec4 light) {
  float brightest_sky = 1.5 * max(light.a, camera_sky);
  float lamps_seen = smoothstep(0.0, 0.03, largest(vec4(light.rgb, camera_lamps)));
  float distance = length(position);
  vec3 direction = position / distance;
  vec3 sunlight = light_colour * (0.17 + 0.3 * squared(squared(saturate(dot(direction, light_direction)))));
  int first = first_word_at(gl_FragCoord.xy);
  int count = int(tile_lists[first + 1]);
  float opacity = 0.0;
  vec4 mixed = vec4(0.0);
  int entry = 0;
  do {
    uint index = entry < count ? tile_lists[first + kFirstFogWord + entry] : 0u;
    vec3 centre = fog_spheres[index].centre;
    float radius = fog_spheres[index].radius;
    float along = dot(centre, direction);
    vec3 aside = centre - along * direction;
    float half_chord = sqrt(max(radius * radius - dot(aside, aside), 0.0));
    float from = clamp(along - half_chord, 0.0, distance);
    float to = clamp(along + half_chord, 0.0, distance);
    float fade = 1.0 - smoothstep(0.8, 1.0, (length(centre) - radius) / view_blocks);
    float share = entry < count ? fade * (to - from) / (2.0 * radius) : 0.0;

    float sky = min(fog_spheres[index].sky, brightest_sky);
    vec3 colour =
        (0.75 * mix(ambient, vec3(luminance(ambient)), 0.4) + sunlight * sky * sky) * sky_share(sky) + 1.5 * kCaveLight;
    uint lamps = share > 0.0 ? fog_spheres[index].lamp_count : 0u;
    // Against the dark, a glow that ran to the very rim would show the sphere as a hard ball.
    float rim = smoothstep(0.0, 1.0, half_chord * half_chord / (radius * radius));
    vec3 middle = direction * (0.5 * (from + to)) + camera_in_pattern;
    float wisp =
        textureLod(finest_noise, vec2(middle.x + middle.z, 4.0 * middle.y + middle.z) / 64.0 + seconds * 0.002, 0.0).a;
    rim *= 0.45 + 1.1 * wisp;
    colour *= 0.88 + 0.24 * wisp;
    uint lamp = 0u;
    do {
      Lamp source = unpack_lamp(fog_spheres[index].lamps[lamp]);
      // Only a point within a lamp's reach can tell that it is shut out.
      float beyond = smoothstep(0.85, 1.0, length(position - source.centre) / (source.radius + 1e-3));
      colour += rim * max(lamps_seen, beyond) * glow_along(source, direction, from, to);
    } while (++lamp < lamps);

    opacity = max(opacity, share);
    mixed += vec4(colour, 1.0) * share * share * share;
  } while (++entry < count);
  return vec4(mixed.rgb / max(mixed.a, 1e-20), 1.0) * opacity;
}
